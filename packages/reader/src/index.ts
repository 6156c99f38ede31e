/**
 * This package reads words from files, in Node or in a browser. Start with these calls:
 *
 * - {@link readWords} gives the records or lines of a file, one at a time.
 * - {@link sequenceText} turns a record's bytes into a string.
 * - {@link readText} gives a whole file as a string.
 *
 * @packageDocumentation
 */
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
  RecordSource,
  Topology,
  WordRecord,
} from "./types";
