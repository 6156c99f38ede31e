import { recordsOf } from "./blocks/records-of";
import { checkOptions } from "./options";
import { readBlocks } from "./read-blocks";
import type {
  BlobLike,
  ByteSource,
  IntegerOptions,
  IntegerRecord,
  ReadOptions,
  RecordBlock,
  WordRecord,
} from "./types";

/** Reads each line that is not blank as a word of integers. */
export function readWords(
  source: ByteSource | BlobLike,
  options: IntegerOptions,
): AsyncGenerator<IntegerRecord>;
/**
 * The words of a file, one at a time: each record of FASTA, FASTQ, GenBank or EMBL, or each
 * non-empty line of text. Gzip, byte-order marks, line endings and the format are detected from the
 * content. Pass `onWarning` to be warned about text that looks like something else.
 *
 * @remarks O(n) time. Memory use is proportional to the largest record. A record stays valid after
 * the next is read. Once reading has begun, stopping early or failing closes the source. An error
 * in the file throws `PARSE_ERROR`, `INVALID_ENCODING`, `UNSUPPORTED_FORMAT` or `TOO_LARGE`, after
 * the earlier records have been yielded. The message names the file, line and record, and
 * `position` is the line counted from 0. An error of the source itself is rethrown unchanged.
 * @example
 * ```js
 * import { createReadStream } from "node:fs";
 * import { readWords } from "@lyndon/reader";
 *
 * for await (const { name, word } of readWords(createReadStream("examples/lambda.fa"))) {
 *   name; // => "gi|9626243|ref|NC_001416.1|"
 *   word.length; // => 48502
 * }
 * ```
 */
export function readWords(
  source: ByteSource | BlobLike,
  options?: ReadOptions,
): AsyncGenerator<WordRecord>;
export function readWords(
  source: ByteSource | BlobLike,
  options?: unknown,
): AsyncGenerator<WordRecord | IntegerRecord> {
  return wordsIn(readBlocks(source, { ...checkOptions(options), reuse: false }));
}

export async function* wordsIn(
  blocks: AsyncIterable<RecordBlock>,
): AsyncGenerator<WordRecord | IntegerRecord> {
  for await (const block of blocks) for (const record of recordsOf(block)) yield record;
}
