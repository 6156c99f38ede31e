import { newTable } from "./allocate";

/** A table whose length is not known in advance. */
export class TableBuilder {
  length = 0;

  /** `entries` holds the table and spare room after it. It is replaced when the table grows. */
  constructor(public entries: Int32Array = new Int32Array(16)) {}

  push(entry: number): void {
    if (this.length === this.entries.length) this.reserve(1);
    this.entries[this.length++] = entry;
  }

  /** Makes room for `count` more entries. */
  reserve(count: number): void {
    if (this.length + count > this.entries.length) {
      this.#resize(Math.max(this.length + count, 2 * this.length));
    }
  }

  finish(): Int32Array {
    if (this.length < this.entries.length) this.#resize(this.length);
    return this.entries;
  }

  #resize(capacity: number): void {
    const { entries, length } = this;
    const resized = newTable(capacity);
    // A view of a short array costs more than copying it by hand.
    if (length > 64) resized.set(entries.subarray(0, length));
    else for (let k = 0; k < length; k++) resized[k] = entries[k];
    this.entries = resized;
  }
}
