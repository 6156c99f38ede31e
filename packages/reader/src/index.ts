/**
 * This package reads words from files, in Node or in a browser. Start with these calls:
 *
 * - {@link readWords} gives the records or lines of a file, one at a time.
 * - {@link readBlocks} gives many of them at a time, which is faster for short ones.
 * - {@link sequenceText} turns a record's bytes into a string.
 * - {@link readText} gives a whole file as a string.
 * - {@link readPaths} gives the paths in a table of numbers.
 *
 * @packageDocumentation
 */
export { reword, type Notice, type OptionAdvice, type WarningOptions } from "./advice";
export { recordsOf } from "./blocks/records-of";
export { noticeAbout } from "./notice-about";
export { parseIntegers } from "./parse-integers";
export { parsePermutation } from "./parse-permutation";
export { readBlocks } from "./read-blocks";
export { readPermutations, type ListedPermutation } from "./read-permutations";
export { readText, readTextChunks } from "./read-text";
export { readWords } from "./read-words";
export { sequenceText } from "./sequence-text";
export { headerAt } from "./sequences/header";
export type { ReadPathsOptions } from "./tables/options";
export { readPaths, type PathTable } from "./tables/read-paths";
export type { BlockOptions, IntegerOptions, IntegerRecord, RecordBlock } from "./types";
export type {
  BlobLike,
  ByteSource,
  InputFormat,
  ReadOptions,
  ReadTextOptions,
  RecordSource,
  Topology,
  WordRecord,
} from "./types";
