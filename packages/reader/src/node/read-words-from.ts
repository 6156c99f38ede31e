import { open } from "node:fs/promises";
import { wrongType } from "@lyndon/core/internal";
import { checkOptions } from "../options";
import { readBlocks } from "../read-blocks";
import { wordsIn } from "../read-words";
import type {
  BlockOptions,
  IntegerOptions,
  IntegerRecord,
  ReadOptions,
  RecordBlock,
  WordRecord,
} from "../types";
import { decompress } from "./decompress";
import { gunzip } from "./gunzip";

const READ_BYTES = 1 << 20;

/** Reads each line that is not blank as a word of integers. */
export function readWordsFrom(
  path: string | URL,
  options: IntegerOptions,
): AsyncGenerator<IntegerRecord>;
/**
 * Runs `readWords` on a file, which may be compressed with gzip, xz, zstd or bzip2. Messages name
 * the file by its path.
 *
 * @remarks O(n) time. The file is opened when the first word is asked for, and closed when reading
 * ends or stops. An error from the file system, such as `ENOENT`, is rethrown unchanged.
 * @example
 * ```js
 * import { readWordsFrom } from "@lyndon/reader/node";
 *
 * for await (const { format, word } of readWordsFrom("examples/lambda.fa")) {
 *   [format, word.length]; // => ["fasta", 48502]
 * }
 * ```
 */
export function readWordsFrom(
  path: string | URL,
  options?: ReadOptions,
): AsyncGenerator<WordRecord>;
export function readWordsFrom(path: string | URL, options?: unknown): AsyncGenerator {
  const { fileName } = Object(options) as ReadOptions;
  return wordsIn(readBlocksFrom(path, { ...checkOptions(options), fileName, reuse: false }));
}

/**
 * Runs `readBlocks` on a file, which is opened as by {@link readWordsFrom}.
 *
 * @remarks O(n) time.
 * @example
 * ```js
 * import { readBlocksFrom } from "@lyndon/reader/node";
 *
 * for await (const { ends } of readBlocksFrom("examples/lambda.fa")) {
 *   ends; // => Int32Array.of(48502)
 * }
 * ```
 */
export function readBlocksFrom(
  path: string | URL,
  options?: BlockOptions,
): AsyncGenerator<RecordBlock> {
  if (typeof path !== "string" && !(path instanceof URL))
    throw wrongType("path", "a string or a file URL", path);
  const checked = checkOptions(options);
  let readAhead = false;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const file = await open(path);
    try {
      readAhead = (await file.stat()).isFile();
      const room = new Uint8Array(READ_BYTES);
      for (let count; (count = (await file.read(room, 0, READ_BYTES)).bytesRead) > 0;)
        yield room.subarray(0, count);
    } finally {
      await file.close();
    }
  }
  const fileName = options?.fileName ?? String(path);
  return readBlocks(checked.input === "bytes" ? chunks() : decompress(chunks(), { fileName }), {
    ...checked,
    fileName,
    gunzip: checked.gunzip ?? ((data) => gunzip(data, { readAhead })),
  });
}
