export { parsePermutation } from "./parse-permutation";
export { readText } from "./read-text";
export { readWords } from "./read-words";
export { sequenceText } from "./sequence-text";
export type { IntegerOptions, IntegerRecord } from "./types";
export type {
  ByteSource,
  InputFormat,
  ReadOptions,
  ReadTextOptions,
  Topology,
  WordRecord,
} from "./types";
