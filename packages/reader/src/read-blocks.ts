import { report } from "./advice";
import { BlockBuilder } from "./blocks/block-builder";
import { LONG_WORD } from "./blocks/byte-builder";
import { detectFormat } from "./detection/detect";
import { Fault, placed, type Warn } from "./fault";
import { BytesParser } from "./formats/bytes";
import { IntegersParser } from "./formats/integers";
import type { Parser } from "./formats/parser";
import { TextParser, WaryTextParser } from "./formats/text";
import { CHUNK_BYTES } from "./kernels/layout";
import { openText } from "./layers/open-text";
import { Source } from "./layers/source";
import { withLineFeeds } from "./layers/tidy";
import { checkOptions, type Settings } from "./options";
import { BareSequence } from "./sequences/bare-sequence";
import { Fasta } from "./sequences/fasta";
import { Fastq } from "./sequences/fastq";
import { FlatFile } from "./sequences/flat-file";
import { LineSplitter } from "./sequences/line-splitter";
import { Records } from "./sequences/records";
import type { BlobLike, BlockOptions, ByteSource, Chunks, RecordBlock } from "./types";

interface Opened {
  readonly parser: Parser;
  readonly blocks: BlockBuilder;
  readonly chunks: Chunks;
}

async function open(source: Chunks, settings: Settings): Promise<Opened> {
  const { input, fileName } = settings;
  const opened = (
    format: RecordBlock["format"],
    chunks: Chunks,
    parserFor: (blocks: BlockBuilder) => Parser,
  ): Opened => {
    const blocks = new BlockBuilder(format, settings.reuse);
    return { parser: parserFor(blocks), blocks, chunks };
  };
  if (input === "bytes")
    return opened(input, source, (blocks) => new BytesParser(blocks, fileName));
  const text = withLineFeeds(await openText(source, settings, "refuse"));
  if (input === "text") return opened(input, text, (blocks) => new TextParser(blocks));
  if (input === "integers")
    return opened(input, text, (blocks) => new IntegersParser(blocks, settings));
  const warn: Warn = (message, place) => {
    report(placed(message, fileName, place), settings);
  };
  const [opening, chunks] = await detectFormat(text, settings, warn);
  const { format } = opening;
  return opened(format, chunks, (blocks) => {
    if (format === "text") return new WaryTextParser(blocks, settings, warn);
    const records = new Records(opening, blocks, settings, warn);
    if (format === "genbank" || format === "embl")
      return new LineSplitter(new FlatFile(records, format), records);
    const Format = format === "fasta" ? Fasta : format === "fastq" ? Fastq : BareSequence;
    return new LineSplitter(new Format(records), records);
  });
}

/** The blocks of the words that have ended. None stays alive from here while the next is read. */
function* finished({ parser, blocks }: Opened): Generator<RecordBlock> {
  parser.flush?.();
  blocks.seal();
  while (blocks.ready.length > 0) yield blocks.ready.shift() as RecordBlock;
}

async function* blocksOf(source: Source, settings: Settings): AsyncGenerator<RecordBlock> {
  let file: Opened | undefined;
  let wordCount = 0;
  try {
    file = await open(source, settings);
    for await (const chunk of file.chunks) {
      for (let at = 0, end; at < chunk.length; at = end) {
        end = at + CHUNK_BYTES;
        // A piece ends between two letters.
        for (let back = 0; back < 3 && end < chunk.length && chunk[end] >> 6 === 2; back++) end--;
        file.parser.push(chunk.subarray(at, end));
        // A word that may become long starts a new block.
        if (file.blocks.wordLength >= LONG_WORD / 4) file.blocks.seal();
      }
      for (const block of finished(file)) {
        wordCount += block.ends.length + Number(block.isFollowed);
        yield block;
      }
      if (wordCount > 1) file.blocks.letters.recycle();
    }
    file.parser.finish();
    yield* finished(file);
  } catch (error) {
    if (file) yield* finished(file);
    throw error instanceof Fault ? error.at(settings.fileName, file?.parser.place()) : error;
  } finally {
    await source.close();
  }
}

/**
 * The words of a file, a block at a time. It reads what `readWords` does, with the same options and
 * errors, but makes no object for a word. So it is the faster call for many short words.
 *
 * @remarks O(n) time. A block holds the words that end in one chunk of the source, of at most 256 KiB. So
 * a slow source is answered at once, and a long word is a block of one. Each block has its own memory,
 * unless `reuse` is set. An error in the file is thrown after the block of the words before it.
 * @example
 * ```js
 * import { blockBoundaries } from "@lyndon/core";
 * import { readBlocks } from "@lyndon/reader";
 *
 * for await (const block of readBlocks(Buffer.from("@a\nCA\n+\nII\n@b\nAC\n+\nII\n"))) {
 *   blockBoundaries(block); // => Int32Array.of(0, 1, 2, 4)
 * }
 * ```
 */
export function readBlocks(
  source: ByteSource | BlobLike,
  options?: BlockOptions,
): AsyncGenerator<RecordBlock> {
  return blocksOf(new Source(source), checkOptions(options));
}
