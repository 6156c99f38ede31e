// BGZF blocks, compressed by as many threads as there are.
import type { Worker } from "node:worker_threads";
import { gzipSync } from "node:zlib";

/** The most that a BGZF block holds, so that even data that does not compress fits 64 KiB. */
export const BLOCK_BYTES = 0xff00;
/** The best trade of time for size that was measured: see "Threads" in docs/performance.md. */
const LEVEL = 4;

/** A gzip header with one extra field, BC, whose value follows: the size of the block, less one. */
const HEADER = Buffer.from("1f8b08040000000000ff060042430200", "hex");
const PLAIN_HEADER_BYTES = 10;

function bgzfBlock(data: Uint8Array): Buffer {
  const member = gzipSync(data, { level: LEVEL, chunkSize: 1 << 16 });
  const block = Buffer.concat([HEADER, Buffer.alloc(2), member.subarray(PLAIN_HEADER_BYTES)]);
  block.writeUInt16LE(block.length - 1, HEADER.length);
  return block;
}

const SLOTS = 64;
const SLOT_BYTES = 1 << 16;
/** Fewer blocks than this are compressed before a worker could start. */
const BLOCKS_BEFORE_WORKERS = 32;
/** A block takes milliseconds. A worker that has not finished one by now is taken to have died. */
const PATIENCE_MS = 2000;

/**
 * A ring of slots in shared memory, in which block n has slot n mod `SLOTS`. Only the main thread
 * writes the inputs. Whichever thread claims a block writes its output, and then the output's length.
 */
export interface CompressorSetup {
  /** How many blocks have been `ADDED`, and how many of them `CLAIMED`. */
  readonly counts: Int32Array;
  readonly inputs: Uint8Array;
  readonly inputLengths: Int32Array;
  readonly outputs: Uint8Array;
  readonly outputLengths: Int32Array;
}
const [ADDED, CLAIMED] = [0, 1];

function inSlot(bytes: Uint8Array, slot: number, length: number): Uint8Array {
  return bytes.subarray(slot * SLOT_BYTES, slot * SLOT_BYTES + length);
}

/** Compresses the first block that no thread has claimed. Gives `false` if there is none. */
function compressNext(ring: CompressorSetup): boolean {
  const next = Atomics.load(ring.counts, CLAIMED);
  if (next === Atomics.load(ring.counts, ADDED)) return false;
  if (Atomics.compareExchange(ring.counts, CLAIMED, next, next + 1) !== next) return true;
  const slot = next % SLOTS;
  const block = bgzfBlock(inSlot(ring.inputs, slot, ring.inputLengths[slot]));
  ring.outputs.set(block, slot * SLOT_BYTES);
  Atomics.store(ring.outputLengths, slot, block.length);
  Atomics.notify(ring.outputLengths, slot);
  return true;
}

/** The life of a worker. */
export function compressForEver(ring: CompressorSetup): never {
  for (;;) {
    const added = Atomics.load(ring.counts, ADDED);
    if (!compressNext(ring)) Atomics.wait(ring.counts, ADDED, added);
  }
}

/**
 * Compresses blocks and writes them in order. It never needs the event loop, so it also serves one
 * long computation. The main thread compresses too while it waits, and so can do without workers.
 */
export class BlockCompressor {
  readonly #ring: CompressorSetup = {
    counts: new Int32Array(new SharedArrayBuffer(8)),
    inputs: new Uint8Array(new SharedArrayBuffer(SLOTS * SLOT_BYTES)),
    inputLengths: new Int32Array(new SharedArrayBuffer(4 * SLOTS)),
    outputs: new Uint8Array(new SharedArrayBuffer(SLOTS * SLOT_BYTES)),
    outputLengths: new Int32Array(new SharedArrayBuffer(4 * SLOTS)),
  };
  #added = 0;
  #written = 0;
  #workers: Worker[] = [];
  /** Once a worker has failed to answer, it might write an output at any time, so none is used. */
  #isAlone = false;

  constructor(
    private readonly write: (block: Uint8Array) => void,
    private readonly startWorkers: (setup: CompressorSetup) => Worker[],
  ) {}

  add(data: Uint8Array): void {
    const ring = this.#ring;
    if (this.#added === BLOCKS_BEFORE_WORKERS) this.#workers = this.startWorkers(ring);
    if (this.#added - this.#written === SLOTS) this.#writeOldest();
    const slot = this.#added % SLOTS;
    ring.inputs.set(data, slot * SLOT_BYTES);
    ring.inputLengths[slot] = data.length;
    ring.outputLengths[slot] = 0;
    Atomics.store(ring.counts, ADDED, ++this.#added);
    Atomics.notify(ring.counts, ADDED, 1);
  }

  finish(): void {
    while (this.#written < this.#added) this.#writeOldest();
  }

  close(): void {
    for (const worker of this.#workers) void worker.terminate();
  }

  #writeOldest(): void {
    const { inputs, inputLengths, outputs, outputLengths } = this.#ring;
    const slot = this.#written++ % SLOTS;
    while (!this.#isAlone && Atomics.load(outputLengths, slot) === 0) {
      if (compressNext(this.#ring)) continue;
      this.#isAlone = Atomics.wait(outputLengths, slot, 0, PATIENCE_MS) === "timed-out";
      if (this.#isAlone) this.close();
    }
    this.write(
      this.#isAlone
        ? bgzfBlock(inSlot(inputs, slot, inputLengths[slot]))
        : inSlot(outputs, slot, outputLengths[slot]),
    );
  }
}
