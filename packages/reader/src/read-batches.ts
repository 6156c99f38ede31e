import { detectFormat } from "./detection/detect";
import { Fault, placed, type Warn } from "./fault";
import { BareSequenceParser } from "./formats/bare-sequence";
import { BytesParser } from "./formats/bytes";
import { FastaParser } from "./formats/fasta";
import { FastqParser } from "./formats/fastq";
import { FlatFileParser } from "./formats/flat-file";
import { IntegersParser } from "./formats/integers";
import type { Parser } from "./formats/parser";
import { TextParser, WaryTextParser } from "./formats/text";
import { openText } from "./layers/open-text";
import { Source } from "./layers/source";
import { withLineFeeds } from "./layers/tidy";
import { checkOptions, type Settings } from "./options";
import type { ByteSource, Chunks } from "./types";
import { LINE_FEED } from "./utf8";

/** The garbage collector copies every record that is waiting, so chunks of short lines are split. */
const MOST_RECORDS = 1024;

export type BatchOptions = Partial<Settings>;

/** The records that each chunk finishes, those just before a fault included. Empty each list. */
export function readBatches(
  source: ByteSource,
  options: BatchOptions,
): AsyncGenerator<Parser["records"]> {
  return batchesOf(new Source(source), { ...options, ...checkOptions(options) });
}

export async function* batchesOf(
  source: Source,
  settings: Settings,
): AsyncGenerator<Parser["records"]> {
  let parser: Parser | undefined;
  try {
    let chunks: Chunks;
    [parser, chunks] = await open(source, settings);
    let step = Infinity;
    for await (const chunk of chunks) {
      for (let start = 0, end; start < chunk.length; start = end) {
        end = chunk.indexOf(LINE_FEED, start + step) + 1 || chunk.length;
        parser.push(chunk.subarray(start, end));
        if (parser.records.length > MOST_RECORDS) step = (end - start) >> 1;
        yield parser.records;
        if (settings.isDoneWith?.()) parser.recycle?.();
      }
    }
    parser.finish();
    yield parser.records;
  } catch (error) {
    if (parser) yield parser.records;
    throw error instanceof Fault ? error.at(settings.fileName, parser?.place()) : error;
  } finally {
    await source.close();
  }
}

async function open(source: Chunks, settings: Settings): Promise<[Parser, Chunks]> {
  const { input, fileName, onWarning } = settings;
  if (input === "bytes") return [new BytesParser(fileName), source];
  const text = withLineFeeds(await openText(source, settings, "refuse"));
  if (input === "text") return [new TextParser(), text];
  if (input === "integers") return [new IntegersParser(settings), text];
  const warn: Warn = (message, place) => onWarning?.(placed(message, fileName, place));
  const [{ format, ...opening }, chunks] = await detectFormat(text, settings, warn);
  const context = { settings, warn, ...opening };
  if (format === "fasta") return [new FastaParser(context), chunks];
  if (format === "fastq") return [new FastqParser(context), chunks];
  if (format === "genbank" || format === "embl")
    return [new FlatFileParser(format, context), chunks];
  if (format === "sequence") return [new BareSequenceParser(context), chunks];
  return [new WaryTextParser(settings, warn), chunks];
}
