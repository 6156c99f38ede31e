const SLOTS = 16;
const SLOT_BYTES = 1 << 19;

/**
 * The shared memory through which a worker's results reach the main thread. The worker fills one slot
 * after another, and waits when all are full. So a slow reader of the output holds the workers back.
 * Each side has its own instance, and the only shared number is the count of slots in use.
 */
export class ResultRing {
  readonly #inUse: Int32Array;
  #slot = 0;
  #length = 0;

  constructor(readonly memory = new SharedArrayBuffer(SLOTS * SLOT_BYTES + 4)) {
    this.#inUse = new Int32Array(memory, SLOTS * SLOT_BYTES, 1);
  }

  /** On the worker: copies the bytes in. `announce` is told the length of each slot that is finished. */
  write(bytes: Uint8Array, announce: (length: number) => void): void {
    for (let done = 0; done < bytes.length;) {
      while (Atomics.load(this.#inUse, 0) === SLOTS) Atomics.wait(this.#inUse, 0, SLOTS);
      const piece = bytes.subarray(done, done + SLOT_BYTES - this.#length);
      // `set` copies to shared memory one byte at a time, unless both sides are aligned alike.
      this.#view(SLOT_BYTES).fill(piece, this.#length, (this.#length += piece.length));
      done += piece.length;
      if (this.#length === SLOT_BYTES) this.finishSlot(announce);
    }
  }

  finishSlot(announce: (length: number) => void): void {
    if (this.#length === 0) return;
    Atomics.add(this.#inUse, 0, 1);
    announce(this.#length);
    this.#length = 0;
    this.#slot++;
  }

  /** On the main thread: lends `use` the next slot that was announced. */
  read(length: number, use: (bytes: Uint8Array) => void): void {
    use(this.#view(length));
    this.#slot++;
    Atomics.sub(this.#inUse, 0, 1);
    Atomics.notify(this.#inUse, 0);
  }

  #view(length: number): Buffer {
    return Buffer.from(this.memory, (this.#slot % SLOTS) * SLOT_BYTES, length);
  }
}
