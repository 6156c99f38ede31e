import { LyndonError } from "@lyndon/core";
import { Fault } from "../fault";
import { compressionOf, isUndecided, LONGEST_SIGNATURE } from "../layers/compression";
import { peek } from "../layers/peek";
import { Source } from "../layers/source";
import { checkOptions } from "../options";
import type { BlobLike, ByteSource, Chunks, ReadTextOptions } from "../types";

/**
 * Decompresses xz, zstd or bzip2 from a source that is not a file, such as standard input. Other data
 * passes through unchanged. That includes gzip, which the reader opens with its `gunzip` option.
 *
 * @remarks O(n) time. The decoders are loaded when the first such data arrives. Each chunk lasts until
 * the next is asked for. Throws `PARSE_ERROR` for damage, `UNSUPPORTED_FORMAT` for a feature that the
 * decoder lacks, and `TOO_LARGE` if memory runs out. An error of the source is rethrown unchanged.
 * @example
 * ```js
 * import { readText } from "@lyndon/reader";
 * import { decompress, gunzip } from "@lyndon/reader/node";
 *
 * const zstd = Buffer.from("28b52ffd00581100006162", "hex");
 * await readText(decompress(zstd), { gunzip }); // => "ab"
 * ```
 */
export async function* decompress(
  source: ByteSource | BlobLike,
  options?: Pick<ReadTextOptions, "fileName">,
): AsyncGenerator<Uint8Array> {
  const { fileName } = checkOptions(options);
  const input = new Source(source);
  let sourceError: unknown;
  async function* watched(): Chunks {
    try {
      yield* input;
    } catch (error) {
      throw (sourceError = error);
    }
  }
  try {
    // Nothing more is read once the format is known, so that a slow pipe is answered at once.
    const patience = (seen: Uint8Array): number => (isUndecided(seen) ? Infinity : 0);
    const { head, chunks } = await peek(watched(), LONGEST_SIGNATURE, patience);
    const format = compressionOf(head);
    yield* format ? (await import("./decompressors"))[format](chunks) : chunks;
  } catch (error) {
    if (error === sourceError || !(error instanceof LyndonError)) throw error;
    throw new Fault(error.code, error.message).at(fileName);
  } finally {
    await input.close();
  }
}
