import { LENGTH_LIMIT } from "@lyndon/core/internal";
import { pass, say, type Message } from "../advice";
import { Fault } from "../fault";
import { STRING_LIMIT } from "../utf8";

/** A word this long is a block by itself. */
export const LONG_WORD = 1 << 16;
/** A word this long leaves the slab for the blocks when the slab is full. */
const SPILL = 1 << 19;
const LEAST_SLAB = 1 << 13;
/** The size of the first block, and how much is copied out between two releases. */
const STEP = 1 << 23;
const MAX_BLOCK = 1 << 28;

/** A buffer that can give its memory back at once, where the engine has such buffers. */
type Releasable = ArrayBuffer & { resize?: (length: number) => void };
const Releasable = ArrayBuffer as new (size: number, options: object) => Releasable;

/**
 * Collects one word after another, of unknown lengths.
 *
 * The current word is `spilled` bytes in `blocks`, then `slab[start, end)`. Short words are handed
 * out as views of the slab, which is never written again before `start`. A long one is copied out
 * of the blocks, which shrink as it goes, so that the peak is little more than the word.
 */
export class ByteBuilder {
  /** After `reserve`, a caller may write here from `end` on, and then move `end`. */
  slab: Uint8Array = new Uint8Array(0);
  end = 0;
  protected start = 0;
  private spilled = 0;
  /** How much of the last block is in use. */
  private filled = 0;
  private readonly blocks: Releasable[] = [];

  constructor(
    private readonly maxLength: number,
    private readonly tooLong: Message,
  ) {}

  get length(): number {
    return this.spilled + this.end - this.start;
  }

  /** Makes room for `count` more bytes in the slab. */
  reserve(count: number): void {
    this.checkLength();
    if (this.end + count <= this.slab.length) return;
    if (this.end - this.start >= SPILL) this.spill();
    if (this.end + count <= this.slab.length) return;
    const size = Math.max(LEAST_SLAB, 4 * (this.end - this.start + count));
    this.moveTo(orTooLarge(() => new Uint8Array(size)));
  }

  /** The words given so far are done with. Here they stay valid all the same. */
  recycle(): void {
    // Nothing is written twice.
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.slab.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Whether any of the last `count` bytes, or of as many as are still in the slab, is one of `letters`. */
  endsWithAny(count: number, letters: string): boolean {
    const last = this.slab.subarray(Math.max(this.start, this.end - count), this.end);
    return Array.from(letters).some((letter) => last.includes(letter.charCodeAt(0)));
  }

  /** The current word, which is the caller's to keep. The next one starts empty. */
  take(): Uint8Array {
    this.checkLength();
    if (this.spilled === 0) {
      const view = this.slab.subarray(this.start, this.end);
      this.start = this.end;
      return view;
    }
    this.spill();
    const word = orTooLarge(() => new Uint8Array(this.spilled));
    // Back to front: the first `end` bytes are still to copy, and the last block holds `filled`.
    for (let end = word.length; end > 0;) {
      const block = this.blocks[this.blocks.length - 1];
      const count = Math.min(this.filled, STEP);
      end -= count;
      this.filled -= count;
      word.set(new Uint8Array(block, this.filled, count), end);
      // The first block serves the next word too.
      if (this.blocks.length === 1) continue;
      block.resize?.(this.filled);
      if (this.filled > 0) continue;
      this.blocks.pop();
      this.filled = this.blocks[this.blocks.length - 1].byteLength;
    }
    this.spilled = 0;
    return word;
  }

  /**
   * The first `count` bytes of the current word, in a buffer of their own. The rest stay. This writes the
   * slab again, so it cannot be mixed with `take`.
   */
  takeFirst(count: number): Uint8Array {
    if (this.spilled > 0) {
      const all = this.take();
      this.append(all.subarray(count));
      return count === all.length ? all : all.slice(0, count);
    }
    const bytes = this.copyFirst(count);
    this.moveTo(this.slab);
    return bytes;
  }

  protected copyFirst(count: number): Uint8Array {
    return orTooLarge(() => this.slab.slice(this.start, (this.start += count)));
  }

  /** Continues the current word at the start of this slab. */
  protected moveTo(slab: Uint8Array): void {
    const part = this.slab.subarray(this.start, this.end);
    if (slab === this.slab) slab.copyWithin(0, this.start, this.end);
    else slab.set(part);
    this.slab = slab;
    this.start = 0;
    this.end = part.length;
  }

  private spill(): void {
    for (let from = this.start; from < this.end;) {
      const block = this.blockWithRoom();
      const count = Math.min(this.end - from, block.byteLength - this.filled);
      new Uint8Array(block, this.filled, count).set(this.slab.subarray(from, from + count));
      from += count;
      this.filled += count;
      this.spilled += count;
    }
    this.end = this.start;
  }

  /**
   * Blocks grow, which costs nothing until they are written. Small ones would use up a memory cap
   * so exactly that the engine itself aborts, where a large one fails with room left to say so.
   */
  private blockWithRoom(): Releasable {
    const last = this.blocks.at(-1);
    if (last && this.filled < last.byteLength) return last;
    const size = last ? Math.min(2 * last.byteLength, MAX_BLOCK) : STEP;
    const block = orTooLarge(() => new Releasable(size, { maxByteLength: size }));
    this.blocks.push(block);
    this.filled = 0;
    return block;
  }

  protected checkLength(): void {
    if (this.length > this.maxLength) throw new Fault("TOO_LARGE", this.tooLong);
  }
}

export const WORD_TOO_LONG =
  "A word must have fewer than 1073741824 letters. Split it into shorter ones.";

/** A builder of words, which have fewer than 2^30 letters. */
export function wordBuilder(): ByteBuilder {
  return new ByteBuilder(LENGTH_LIMIT - 1, WORD_TOO_LONG);
}

/** A builder of lines, which have to fit a string. */
export function lineBuilder(): ByteBuilder {
  return new ByteBuilder(
    STRING_LIMIT,
    say`The line is longer than ${STRING_LIMIT} bytes, so it does not fit in a string. Split it, or ${pass("input", "bytes")} to read the whole file as one word.`,
  );
}

export function orTooLarge<T>(allocate: () => T): T {
  try {
    return allocate();
  } catch {
    throw new Fault(
      "TOO_LARGE",
      "Not enough memory for the word. Allow more memory, or split the input.",
    );
  }
}
