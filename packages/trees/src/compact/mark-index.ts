import { newTable } from "@lyndon/core/internal";
import { bitCount, lowestBit, selectBit } from "@lyndon/core/machinery";
import type { FactorBits } from "./factor-bits";

/** The words in a block. Four entries for each block make a quarter of a bit per letter. */
const BLOCK = 16;

/** By block: how many marks and starts precede it, the last mark before it, the first from it. */
type Blocks = Record<"marksBefore" | "startsBefore" | "lastMark" | "firstMark", Int32Array>;

function blocksOf(bits: FactorBits): Blocks {
  const count = Math.ceil(bits.wordCount / BLOCK);
  const [marksBefore, startsBefore, lastMark, firstMark] = [0, 1, 2, 3].map(() => newTable(count));
  // The blocks from `waiting` on have not yet met their first mark.
  for (let b = 0, marks = 0, starts = 0, last = -1, waiting = 0; b < count; b++) {
    marksBefore[b] = marks;
    startsBefore[b] = starts;
    lastMark[b] = last;
    for (let w = b * BLOCK, end = Math.min(w + BLOCK, bits.wordCount); w < end; w++) {
      const word = bits.marksAt(w);
      if (word === 0) continue;
      while (waiting <= b) firstMark[waiting++] = 32 * w + lowestBit(word);
      last = 32 * w + 31 - Math.clz32(word);
      marks += bitCount(word);
      const begun = bits.startsAt(w);
      if (begun !== 0) starts += bitCount(begun);
    }
  }
  return { marksBefore, startsBefore, lastMark, firstMark };
}

/** Finds marks and starts. Counts and neighbours take constant time, and the rest O(log n). */
export class MarkIndex {
  private built: Blocks | undefined;

  constructor(private readonly bits: FactorBits) {}

  /** Built on first use, which never comes when a short word is written. */
  private get blocks(): Blocks {
    return (this.built ??= blocksOf(this.bits));
  }

  /** The length of the longest Lyndon prefix, of at most `length` letters, of the factor at `start`. */
  longestPrefix(start: number, length: number): number {
    const position = start + length - 1;
    let w = position >> 5;
    let word = this.bits.marksAt(w) & (-1 >>> ~position);
    while (word === 0) {
      if (w % BLOCK === 0) return this.blocks.lastMark[w / BLOCK] + 1 - start;
      word = this.bits.marksAt(--w);
    }
    return 32 * w + 32 - Math.clz32(word) - start;
  }

  /** The length of its shortest Lyndon prefix of more than `length` letters. There must be one. */
  nextPrefix(start: number, length: number): number {
    const position = start + length;
    let w = position >> 5;
    let word = this.bits.marksAt(w) & (-1 << position);
    while (word === 0) {
      if (++w % BLOCK === 0) return this.blocks.firstMark[w / BLOCK] + 1 - start;
      word = this.bits.marksAt(w);
    }
    return 32 * w + lowestBit(word) + 1 - start;
  }

  /** How many Lyndon prefixes of at most `length` letters it has. */
  prefixCount(start: number, length: number): number {
    const end = start + length;
    const isFar = length > 32 * BLOCK;
    const from = start >> 5;
    return (
      this.marksUpTo(end, isFar ? undefined : from) -
      this.marksUpTo(start, isFar ? undefined : from)
    );
  }

  /** The index of the factor that holds `position`. */
  factorAt(position: number): number {
    const { bits } = this;
    const last = position >> 5;
    let count = this.blocks.startsBefore[Math.floor(last / BLOCK)];
    for (let w = last - (last % BLOCK); w < last; w++) count += bitCount(bits.startsAt(w));
    return count + bitCount(bits.startsAt(last) & (-1 >>> ~position)) - 1;
  }

  /** The position that has `rank` others of its kind before it: of the starts, or of the rest. */
  select(rank: number, isStart: boolean): number {
    const before = (b: number): number =>
      isStart ? this.blocks.startsBefore[b] : 32 * BLOCK * b - this.blocks.startsBefore[b];
    let low = 0;
    for (let high = this.blocks.startsBefore.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (before(middle) <= rank) low = middle;
      else high = middle;
    }
    for (let w = low * BLOCK, left = rank - before(low); ; w++) {
      const word = isStart ? this.bits.startsAt(w) : ~this.bits.startsAt(w);
      if (left < bitCount(word)) return 32 * w + selectBit(word, left);
      left -= bitCount(word);
    }
  }

  /** The marks before `position`: all of them, or those from word `from` on. */
  private marksUpTo(position: number, from?: number): number {
    const last = position >> 5;
    let count = from === undefined ? this.blocks.marksBefore[Math.floor(last / BLOCK)] : 0;
    for (let w = from ?? last - (last % BLOCK); w < last; w++)
      count += bitCount(this.bits.marksAt(w));
    return count + bitCount(this.bits.marksAt(last) & ~(-1 << position));
  }
}
