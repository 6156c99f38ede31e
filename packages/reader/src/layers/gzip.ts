import { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
import { Fault, excerpt } from "../fault";
import type { Chunks, ReadTextOptions } from "../types";
import { hasBytes } from "./signatures";
import { isIterable, pieces } from "./source";

export function isGzip(head: Uint8Array): boolean {
  return hasBytes(head, "\x1f\x8b");
}

/** How zlib, Node and the JavaScript engines report a lack of memory, by code or by message. */
const NO_MEMORY =
  /Z_MEM_ERROR|ZLIB_INITIALIZATION_FAILED|ENOMEM|allocat|(insufficient|out of) memory/i;

/** Decompressors share no type of error for damage, so it is assumed unless another cause shows. */
function faultOf(error: unknown): Fault {
  if (error instanceof LyndonError) return new Fault(error.code, error.message);
  const text = error instanceof Error ? error.message : String(error);
  const { code } = Object(error) as { code?: unknown };
  if (NO_MEMORY.test(`${String(code)} ${text}`)) {
    return new Fault(
      "TOO_LARGE",
      `There is not enough memory to decompress the gzip data (${excerpt(text)}). Allow more memory, or decompress it first.`,
    );
  }
  return new Fault(
    "PARSE_ERROR",
    `The gzip data is truncated or damaged (${excerpt(text)}). Download or copy the file again.`,
  );
}

/** The content of gzip data, by the caller's `gunzip`. A failure of the source stays what it is. */
export async function* gunzipped(chunks: Chunks, gunzip: ReadTextOptions["gunzip"]): Chunks {
  if (!gunzip) {
    const message = "This is gzip data. Decompress it first, or pass the gunzip option.";
    throw new Fault("UNSUPPORTED_FORMAT", message);
  }
  const blocks = new BgzipBlocks();
  const failures: unknown[] = [];
  async function* input(): Chunks {
    try {
      for await (const chunk of chunks) {
        blocks.follow(chunk);
        // A copy, because a decompressor may read ahead.
        yield chunk.slice();
      }
    } catch (error) {
      failures.push(error);
      throw error;
    }
  }
  async function* explained(output: Chunks): Chunks {
    try {
      yield* output;
    } catch (error) {
      if (failures.length > 0) return;
      throw faultOf(error);
    }
  }
  const output = gunzip(input());
  if (!isIterable(output)) throw wrongType("The result of gunzip", "an async iterable", output);
  for await (const chunk of explained(output)) yield* pieces(chunk);
  if (failures.length > 0) throw failures[0];
  if (blocks.lacksEnd) {
    throw new Fault(
      "PARSE_ERROR",
      "The gzip data is truncated: it lacks the empty block that bgzip writes at the end of a file. " +
        "Download or copy the file again, or decompress it first if you know that it is complete.",
    );
  }
}

const HEADER_SIZE = 18;
const EMPTY_BLOCK_SIZE = 28;

/** Follows the blocks of a bgzip file. One cut between two blocks is still valid gzip. */
class BgzipBlocks {
  private readonly header = new Uint8Array(HEADER_SIZE);
  /** The place of the next byte in its block; negative while the block before is being skipped. */
  private offset = 0;
  private lastSize = EMPTY_BLOCK_SIZE;
  private isBgzip = true;

  get lacksEnd(): boolean {
    return this.isBgzip && this.lastSize > EMPTY_BLOCK_SIZE;
  }

  follow(chunk: Uint8Array): void {
    const { header } = this;
    for (let k = 0; this.isBgzip && k < chunk.length;) {
      if (this.offset < 0) {
        const skipped = Math.min(-this.offset, chunk.length - k);
        this.offset += skipped;
        k += skipped;
        continue;
      }
      // Zeros after a block are padding, as in a download that was given its full size in advance.
      if (this.offset === 0 && chunk[k] === 0) return;
      header[this.offset++] = chunk[k++];
      if (this.offset < HEADER_SIZE) continue;
      this.lastSize = header[16] + 256 * header[17] + 1;
      this.offset = HEADER_SIZE - this.lastSize;
      this.isBgzip =
        hasBytes(header, "\x1f\x8b\x08\x04") && hasBytes(header, "BC\x02\0", 12) && this.offset < 0;
    }
  }
}
