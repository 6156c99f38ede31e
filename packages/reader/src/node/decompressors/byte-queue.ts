/** The bytes that have been read from a source and not yet used. Its owner must `close` it. */
export class ByteQueue {
  readonly #source: AsyncIterator<Uint8Array>;
  #hasEnded = false;
  #room = new Uint8Array(0);
  #start = 0;
  #end = 0;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#source = chunks[Symbol.asyncIterator]();
  }

  /** A view that lasts until the queue next reads from its source. */
  get bytes(): Uint8Array {
    return this.#room.subarray(this.#start, this.#end);
  }

  drop(count: number): void {
    this.#start += count;
  }

  /** Reads until the queue holds `count` bytes. Returns false if the source ends before that. */
  async fill(count: number): Promise<boolean> {
    while (this.#end - this.#start < count) {
      if (this.#hasEnded) return false;
      const step = await this.#source.next();
      if (step.done) this.#hasEnded = true;
      else this.#append(step.value);
    }
    return true;
  }

  /** Drops the zeros at the front. Returns false if nothing follows them. */
  async skipZeros(): Promise<boolean> {
    while (await this.fill(1)) {
      while (this.#start < this.#end && this.#room[this.#start] === 0) this.#start++;
      if (this.#start < this.#end) return true;
    }
    return false;
  }

  async close(): Promise<void> {
    if (!this.#hasEnded) await this.#source.return?.();
  }

  #append(chunk: Uint8Array): void {
    if (this.#end + chunk.length > this.#room.length) {
      const { bytes } = this;
      // The room stays at least half empty after a move, so that moves are rare.
      const wanted = 2 * (bytes.length + chunk.length);
      if (wanted > this.#room.length) this.#room = new Uint8Array(2 * wanted);
      this.#room.set(bytes);
      [this.#start, this.#end] = [0, bytes.length];
    }
    this.#room.set(chunk, this.#end);
    this.#end += chunk.length;
  }
}
