import { Fault } from "./fault";
import { BytesParser } from "./formats/bytes";
import { detectFormat } from "./formats/detect";
import { FastaParser } from "./formats/fasta";
import { FastqParser } from "./formats/fastq";
import type { Parser } from "./formats/parser";
import { TextParser } from "./formats/text";
import { openText } from "./layers/open-text";
import { Source } from "./layers/source";
import { withLineFeeds } from "./layers/tidy";
import { checkOptions, type Settings } from "./options";
import type { ByteSource, Chunks, ReadOptions, WordRecord } from "./types";

/**
 * The words of a file, one at a time: each record of FASTA or FASTQ, or each non-empty line of
 * text. Gzip, byte-order marks, line ends and the format are found from the content.
 *
 * @remarks O(n) time. Memory follows the largest record, and a record stays valid after the next is
 * read. Once reading has begun, stopping early or failing closes the source. A fault in the file
 * throws `PARSE_ERROR`, `INVALID_ENCODING`, `UNSUPPORTED_FORMAT` or `TOO_LARGE`, after the records
 * before it. The message names the file, line and record, and `position` is the line counted from
 * 0. An error of the source itself is thrown as it is.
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
export function readWords(source: ByteSource, options?: ReadOptions): AsyncGenerator<WordRecord> {
  return recordsOf(new Source(source), checkOptions(options));
}

async function* recordsOf(source: Source, settings: Settings): AsyncGenerator<WordRecord> {
  let parser: Parser | undefined;
  try {
    let chunks: Chunks;
    [parser, chunks] = await open(source, settings);
    for await (const records of batches(parser, chunks)) {
      // Popped, so that no finished record is kept alive from here while the next is read.
      records.reverse();
      while (records.length > 0) yield records.pop() as WordRecord;
    }
  } catch (error) {
    throw error instanceof Fault ? error.at(settings.fileName, parser?.place()) : error;
  } finally {
    await source.close();
  }
}

async function open(source: Chunks, settings: Settings): Promise<[Parser, Chunks]> {
  const { input } = settings;
  if (input === "bytes") return [new BytesParser(settings.fileName), source];
  const text = withLineFeeds(await openText(source, settings, "refuse"));
  const [format, chunks] = input === undefined ? await detectFormat(text) : [input, text];
  if (format === "fasta") return [new FastaParser(settings), chunks];
  if (format === "fastq") return [new FastqParser(settings), chunks];
  return [new TextParser(input !== undefined), chunks];
}

/** The records that each chunk finishes, those just before a fault included. */
async function* batches(parser: Parser, chunks: Chunks): AsyncGenerator<WordRecord[]> {
  try {
    for await (const chunk of chunks) {
      parser.push(chunk);
      yield parser.records;
    }
    parser.finish();
  } catch (error) {
    yield parser.records;
    throw error;
  }
  yield parser.records;
}
