import { allocate } from "@lyndon/core/internal";
import { textKernelFor } from "../kernels/text";
import type { Phrase } from "./phrase";
import { fromUtf8, putUtf8 } from "./utf8";

/** About how long a chunk is. */
const CHUNK_LENGTH = 1 << 16;

/** Room for the short writes between two looks at `full`, which do not check for space. */
const SLACK = 256;

/** Up to this length, a loop copies ASCII text more quickly than the encoder does. */
const SHORT_TEXT = 48;

const POWERS_OF_TEN = /* @__PURE__ */ Int32Array.from({ length: 10 }, (_, k) => 10 ** k);

/** The buffer of the last writer to finish, so that many small trees cost one allocation. */
let spare: ByteBuffer | undefined;

/** Output in UTF-8, taken away a chunk at a time. */
export class ByteBuffer {
  length = 0;
  bytes = new Uint8Array(CHUNK_LENGTH + 32 * SLACK);
  view = new DataView(this.bytes.buffer);

  static borrow(): ByteBuffer {
    const buffer = spare ?? new ByteBuffer();
    spare = undefined;
    return buffer;
  }

  /** Leaves an empty buffer for the next writer. */
  static giveBack(buffer: ByteBuffer): void {
    if (buffer.bytes.length <= 8 * CHUNK_LENGTH) spare = buffer;
  }

  get full(): boolean {
    return this.length >= CHUNK_LENGTH;
  }

  /** How many more bytes make it full. */
  get room(): number {
    return CHUNK_LENGTH - this.length;
  }

  /** The text so far, which leaves the buffer empty. */
  take(): string {
    return fromUtf8(this.takeBytes());
  }

  /** The same as a view, which lasts until the next write. */
  takeBytes(): Uint8Array {
    const bytes = this.bytes.subarray(0, this.length);
    this.length = 0;
    return bytes;
  }

  byte(byte: number): void {
    this.bytes[this.length++] = byte;
  }

  /** Up to `count` copies of a byte, but no more than make the buffer full. Gives how many. */
  repeat(byte: number, count: number): number {
    const written = Math.min(count, this.room);
    if (written <= 4) this.view.setInt32(this.length, Math.imul(byte, 0x01010101));
    else this.bytes.fill(byte, this.length, this.length + written);
    this.length += written;
    return written;
  }

  /** An integer from 0 to 2^31 − 1, in decimal. */
  integer(value: number): void {
    const { bytes, length } = this;
    // 1233 / 4096 is just under the logarithm of 2, so this is the number of digits or one less.
    const about = ((32 - Math.clz32(value)) * 1233) >> 12;
    this.length += Math.max(1, value < POWERS_OF_TEN[about] ? about : about + 1);
    for (let at = this.length - 1, rest = value | 0; at >= length; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = 0x30 + rest - Math.imul(tens, 10);
      rest = tens;
    }
  }

  phrase({ length, pieces }: Phrase): void {
    this.reserve(length);
    const { view, length: start } = this;
    for (let k = 0; k < pieces.length; k++) view.setInt32(start + 4 * k, pieces[k], true);
    this.length += length;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /**
   * The table's entries from `from` to `to`, each followed by `separator`, until the buffer is full.
   * Gives the index of the first that is left.
   */
  integers(table: Int32Array, from: number, to: number, separator: number): number {
    const kernel = textKernelFor(to - from);
    let k = from;
    while (k < to && !this.full) {
      if (kernel) {
        const count = kernel.loadEntries(table, k, to);
        this.append(kernel.output(kernel.code.integers(count, this.room, separator)));
        k += kernel.state(0);
        continue;
      }
      if (table[k] < 0) this.byte(0x2d);
      this.integer(Math.abs(table[k++]));
      this.byte(separator);
    }
    return k;
  }

  /** Text of any length, which must have no lone surrogate. */
  text(text: string): void {
    this.reserve(3 * text.length);
    const { bytes, length } = this;
    let k = 0;
    if (text.length <= SHORT_TEXT) {
      for (let unit; k < text.length && (unit = text.charCodeAt(k)) < 0x80; k++)
        bytes[length + k] = unit;
    }
    this.length += k === text.length ? k : putUtf8(text, bytes.subarray(length));
  }

  /** Makes room for `count` bytes, and a few short writes after them. */
  reserve(count: number): void {
    const room = this.length + count + SLACK;
    if (room <= this.bytes.length) return;
    const bytes = allocate(Uint8Array, room + CHUNK_LENGTH);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}
