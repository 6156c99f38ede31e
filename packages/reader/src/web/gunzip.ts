import { FlateErrorCode, Gunzip, gzipSync, ZipPassThrough, type FlateError } from "fflate";

/** The input that is kept: enough for a trailer and the long header that may follow it. */
const KEPT = 1 << 18;
const TRAILER_SIZE = 8;
/** A header and an empty block. */
const LEAST_BEFORE_TRAILER = 12;

/** The CRC-32 and size of what is pushed, which fflate offers only through its ZIP entries. */
function newChecksum(): ZipPassThrough {
  const checksum = new ZipPassThrough("");
  checksum.ondata = () => undefined;
  return checksum;
}

/** fflate skips trailers unread, so each is checked here when what follows it arrives. */
class FflateInflater {
  readonly output: Uint8Array[] = [];
  #checksum = newChecksum();
  /** The latest input, and where it starts in the stream. */
  readonly #recent: Uint8Array[] = [];
  #recentStart = 0;
  #pushed = 0;
  #memberStart = 0;
  readonly #stream = new Gunzip((data) => {
    this.#checksum.push(data);
    if (data.length > 0) this.output.push(data);
  });

  constructor() {
    this.#stream.onmember = (offset) => {
      this.#checksum.push(new Uint8Array(), true);
      if (!this.#hasTrailerBefore(offset)) throw new Error("incorrect data check");
      this.#checksum = newChecksum();
      this.#memberStart = offset;
    };
  }

  /** Gives what it has found after the last member. */
  push(slice: Uint8Array): Uint8Array {
    while (this.#pushed - this.#recentStart > KEPT) {
      this.#recentStart += this.#recent.shift()?.length ?? 0;
    }
    this.#recent.push(slice);
    this.#pushed += slice.length;
    try {
      this.#stream.push(slice);
      return new Uint8Array();
    } catch (error) {
      if ((error as FlateError).code !== FlateErrorCode.InvalidHeader) throw error;
      return this.#afterTrailer(this.#pushed - slice.length - 3);
    }
  }

  /** An empty member is added. It starts exactly at the end if and only if the stream is whole. */
  finish(): void {
    const end = this.#pushed;
    let padding: Uint8Array = new Uint8Array();
    try {
      const added = gzipSync(new Uint8Array());
      // A few bytes of padding are too few for fflate to have looked at.
      padding = this.push(added).subarray(0, -added.length);
    } catch {
      // The added member was read as the rest of a cut one, which the check below reports.
    }
    const isPadded = padding.length > 0 && padding.every((byte) => byte === 0);
    if (!isPadded && (end === 0 || this.#memberStart !== end)) {
      throw new Error("unexpected end of file");
    }
  }

  /** The input after the last member's trailer, which ends at `least` or later. */
  #afterTrailer(least: number): Uint8Array {
    this.#checksum.push(new Uint8Array(), true);
    let end = Math.max(least, this.#memberStart + LEAST_BEFORE_TRAILER + TRAILER_SIZE);
    while (end < this.#pushed && !this.#hasTrailerBefore(end)) end++;
    if (end >= this.#pushed) throw new Error("incorrect data check");
    return new Uint8Array(this.#pushed - end).map((_, k) => this.#byteAt(end + k));
  }

  #hasTrailerBefore(end: number): boolean {
    const { crc, size } = this.#checksum;
    for (let k = 0; k < TRAILER_SIZE; k++) {
      const expected = ((k < 4 ? crc : size) >> (8 * (k % 4))) & 0xff;
      if (this.#byteAt(end - TRAILER_SIZE + k) !== expected) return false;
    }
    return true;
  }

  #byteAt(offset: number): number {
    let index = offset - this.#recentStart;
    for (const slice of this.#recent) {
      if (index < slice.length) return slice[index];
      index -= slice.length;
    }
    return 0;
  }
}

/**
 * The `gunzip` option of `readWords` and `readText` for a browser. Unlike `DecompressionStream`, it
 * reads files of several members, such as BGZF.
 *
 * @remarks O(n) time. It throws if the data is damaged or truncated, after yielding the data before the
 * error. Only zero bytes may follow the last member. It works on the calling thread, so use a worker
 * for a large file.
 * @example
 * ```js
 * import { gzipSync } from "node:zlib";
 * import { readText } from "@lyndon/reader";
 * import { gunzip } from "@lyndon/reader/web";
 *
 * const file = new Blob([gzipSync("(a,"), gzipSync("b);")]);
 * await readText(file, { gunzip }); // => "(a,b);"
 * ```
 */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const inflater = new FflateInflater();
  let hasEnded = false;
  try {
    // The reader's chunks are short, which bounds what one of them inflates to.
    for await (const chunk of chunks) {
      const rest: Uint8Array = hasEnded ? chunk : inflater.push(chunk);
      if (rest.some((byte) => byte !== 0)) throw new Error("data after the end of the stream");
      hasEnded ||= rest.length > 0;
      yield* inflater.output.splice(0);
    }
    if (!hasEnded) inflater.finish();
  } catch (error) {
    yield* inflater.output;
    throw error;
  }
  yield* inflater.output;
}
