/**
 * This package has the algorithms on words, and no dependencies. Start with these calls:
 *
 * - {@link lyndonFactors} splits any word into Lyndon words.
 * - {@link lyndonSuffixTable} gives the table from which the left Lyndon tree is built.
 * - {@link prefixStandardPermutation} sorts the prefixes of a Lyndon word in the infinite order.
 * - {@link leastRotation} gives the index at which a circular word should start.
 *
 * @packageDocumentation
 */
export { blockBoundaries, type BlockBoundaryOptions } from "./block/block-boundaries";
export { nameAt, wordBlock } from "./block/word-block";
export type { JoinedStrings, WordBlock, WordBlockOptions } from "./block/word-block";
export { compareInfinite } from "./compare-infinite";
export { LyndonError, type LyndonErrorCode } from "./errors";
export { inverseLyndonBoundaries, inverseLyndonFactors } from "./inverse-lyndon-factorisation";
export { binaryWordFromPsp } from "./inverse-psp";
export { leastRotation } from "./least-rotation";
export { lyndonArray } from "./lyndon-array";
export { lyndonBoundaries, lyndonFactors } from "./lyndon-factorisation";
export { lyndonSuffixTable } from "./lyndon-suffix-table";
export { isLyndon, isLyndonPrefix } from "./lyndon-word-prefix";
export { periodsFromPsp } from "./periods-from-psp";
export { invertPermutation } from "./permutation";
export { prefixPeriods } from "./prefix-periods";
export { prefixRanks, prefixStandardPermutation } from "./prefix-standard-permutation";
export { rotationFactorCounts } from "./rotation-factor-counts";
export { sortPrefixes } from "./sort-prefixes";
export { leftStandardSplit, rightStandardSplit } from "./standard-split";
export { isPsp, wordFromPsp } from "./word-from-psp";
export type { LetterOf, OrderOptions, PieceOf, TableOptions, TypedArray, Word } from "./word/types";
