// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Other packages compile this file too.
/// <reference path="./unbzip2-stream.d.ts" />
import decoder, { type ReadBits } from "unbzip2-stream/lib/bzip2.js";
import { ByteQueue } from "./byte-queue";
import { damaged, outOfMemory, unsupported } from "./errors";

const HEADER_BYTES = 4;
const SYMBOLS_PER_LEVEL = 100_000;
const PIECE_BYTES = 1 << 16;

/** A bound on the compressed size of a block: 20 bits for each symbol, and room for its tables. */
function greatestSize(blockSize: number): number {
  return 2.5 * blockSize + (1 << 16);
}

/** Reads the bits at the front of a queue, highest first. */
class BitReader {
  #bytes: Uint8Array = new Uint8Array(0);
  #position = 0;

  constructor(private readonly queue: ByteQueue) {}

  /** Runs a step of the decoder, which cannot wait for input, and drops the bytes that it has finished. */
  run<T>(step: (read: ReadBits) => T): T {
    this.#bytes = this.queue.bytes;
    const result = step(this.#read);
    this.queue.drop(Math.floor(this.#position / 8));
    this.#position %= 8;
    return result;
  }

  readonly #read: ReadBits = (count) => {
    const bytes = this.#bytes;
    const end = this.#position + (count ?? -this.#position & 7);
    if (end > 8 * bytes.length) throw damaged("bzip2");
    let value = 0;
    for (let at = this.#position; at < end; at++) {
      value = (value << 1) | ((bytes[at >>> 3] >> (7 - (at & 7))) & 1);
    }
    this.#position = end;
    return value;
  };
}

/** The output of one block. Its pages are used again for the next, and come to at most 46 MB. */
class BlockOutput {
  readonly #pages = [new Uint8Array(PIECE_BYTES)];
  #page = this.#pages[0];
  #fullPages = 0;
  #length = 0;

  readonly write = (byte: number): void => {
    if (this.#length === PIECE_BYTES) {
      this.#page = this.#pages[++this.#fullPages] ??= new Uint8Array(PIECE_BYTES);
      this.#length = 0;
    }
    this.#page[this.#length++] = byte;
  };

  *drain(): Generator<Uint8Array> {
    yield* this.#pages.slice(0, this.#fullPages);
    if (this.#length > 0) yield this.#page.subarray(0, this.#length);
    [this.#page, this.#fullPages, this.#length] = [this.#pages[0], 0, 0];
  }
}

/** Runs a step that does not read from the source, and explains its failure. */
function attempt<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof RangeError) throw outOfMemory("bzip2");
    if (!(error instanceof Error)) throw error;
    if (error.message.includes("obsolete")) {
      throw unsupported("bzip2", "the randomised blocks of versions before 0.9.5");
    }
    // The decoder meets a TypeError if a block selects a table that it does not have.
    throw error.name === "Bzip2Error" || error instanceof TypeError ? damaged("bzip2") : error;
  }
}

/** Decompresses bzip2. A block is yielded once its checksum has been verified. */
export async function* bzip2(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const work = attempt(() => new Int32Array(9 * SYMBOLS_PER_LEVEL));
  const output = new BlockOutput();
  const queue = new ByteQueue(chunks);
  const bits = new BitReader(queue);
  try {
    do {
      await queue.fill(HEADER_BYTES);
      const blockSize = SYMBOLS_PER_LEVEL * attempt(() => bits.run((read) => decoder.header(read)));
      const decodeBlock = (checksum: number): number | null =>
        attempt(() =>
          bits.run((read) => decoder.decompress(read, output.write, work, blockSize, checksum)),
        );
      for (let checksum: number | null = 0; checksum !== null;) {
        await queue.fill(greatestSize(blockSize));
        checksum = decodeBlock(checksum);
        yield* output.drain();
      }
    } while (await queue.skipZeros());
  } finally {
    await queue.close();
  }
}
