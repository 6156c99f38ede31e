// Words and errors, for the other @lyndon packages. Not public: it may change in any release.
export { allocate, LENGTH_LIMIT, newTable, temporary } from "./allocate";
export { describe, wrongType } from "./errors";
export * from "./escape";
export { lazyPattern } from "./lazy-pattern";
export { leastRotationOf } from "./least-rotation";
export { lyndonArrayOf } from "./lyndon-array";
export { plainSuffixTable } from "./lyndon-suffix-table";
export { notLyndon } from "./lyndon-word-prefix";
export { nextSmallerSuffixes, type SuffixLinks } from "./next-smaller-suffixes";
export { readOptions, readWholeNumber } from "./options";
export { TableBuilder } from "./table-builder";
export { codePoints, hasSurrogates, lettersOf, unitsAt } from "./word/code-points";
export { cut } from "./word/cut";
export { isWord, typedArrayKind } from "./word/kinds";
export type { Letters } from "./word/letters";
export { narrowestCopy } from "./word/natural-order";
export { checkWord, readWord } from "./word/read-word";
export { textFromCodes } from "./word/text";
