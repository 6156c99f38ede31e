// What the other @lyndon packages build on. Not public: it may change in any release.
export { allocate, LENGTH_LIMIT, newTable } from "./allocate";
export { describe, wrongType } from "./errors";
export { WINDOW } from "./kernels/layout";
export { nodesKernel } from "./kernels/nodes";
export { isWorthAKernel, scanInWindows } from "./kernels/scan-in-windows";
export type { ScanLimits, ScanOutput } from "./kernels/scan-in-windows";
export { lyndonArrayOf } from "./lyndon-array";
export { boundariesOf } from "./lyndon-factorisation";
export { plainSuffixTable } from "./lyndon-suffix-table";
export { notLyndon } from "./lyndon-word-prefix";
export { nextSmallerSuffixes, type SuffixLinks } from "./next-smaller-suffixes";
export { TableBuilder } from "./table-builder";
export { codePoints, hasSurrogates, lettersOf } from "./word/code-points";
export { isWord, typedArrayKind } from "./word/kinds";
export type { Letters } from "./word/letters";
export { narrowestCopy } from "./word/natural-order";
export { readWord } from "./word/read-word";
export { textFromCodes } from "./word/text";
