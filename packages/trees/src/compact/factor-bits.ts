import { bitCount, lowestBit } from "@lyndon/core/machinery";
import { SparseBits } from "./sparse-bits";

/** The bit of the even position of each pair. A mask of pairs uses only these bits. */
const EVEN = 0x55555555;

/**
 * A left Lyndon forest in one to one and a half bits per letter. A position is a *mark* if its factor's prefix
 * up to and including it is a Lyndon word, and a *start* if it begins a factor. Position n is a start
 * too. Bit k of word w stands for position 32w + k. "The compact encoding" in docs/architecture.md
 * has an example.
 *
 * Every start is a mark, and so is the position before it. That leaves a pair of positions eight
 * states, which take three bits: a flag, and the pair's two bits of `pairs`. In this table, S is a
 * start, m is any other mark, and a dot is neither. The even position comes first.
 *
 * ```text
 * positions   flag   pairs        positions   flag   pairs
 *    . .       0      0 0            S .       1      0 0
 *    m .       0      1 0            S m       1      1 0
 *    . m       0      0 1            m S       1      0 1
 *    m m       0      1 1            S S       1      1 1
 * ```
 *
 * So the flag says that the pair has a start. Without it, the two bits are the marks. With it, they
 * are the starts, except in `S .`. Real words have few factors, so most pages of flags take no memory.
 * Two words of `pairs` share a word of `flags`: the first has its even bits, and the second its odd ones.
 */
export class FactorBits {
  readonly wordCount: number;
  /** The start at position n begins no factor. */
  factorCount = -1;
  private readonly flags: SparseBits;

  /** Takes over `pairs`, which holds the marks, with one at position n. */
  constructor(private readonly pairs: Int32Array) {
    this.wordCount = pairs.length;
    this.flags = new SparseBits((pairs.length + 1) >> 1);
  }

  /** Records all the starts of word w, whose bits of `pairs` are still its marks. */
  addStarts(w: number, starts: number): void {
    const marks = this.pairs[w];
    const flagged = (starts | (starts >>> 1)) & EVEN;
    const flaggedWithOddMark = flagged & (marks >>> 1);
    this.pairs[w] = (marks & ~both(flagged)) | (starts & both(flaggedWithOddMark));
    this.flags.add(w >> 1, flagged << (w & 1));
    this.factorCount += bitCount(starts);
  }

  /** With a flag, the even position is always a mark. So is the odd one, unless the bits are 0 0. */
  marksAt(w: number): number {
    const pairs = this.pairs[w];
    const flagged = (this.flags.at(w >> 1) >>> (w & 1)) & EVEN;
    const flaggedWithOddMark = flagged & (pairs | (pairs >>> 1));
    return pairs | flagged | (flaggedWithOddMark << 1);
  }

  /** With a flag, each set bit is a start. So is the even position, if the odd one is not. */
  startsAt(w: number): number {
    const pairs = this.pairs[w];
    const flagged = (this.flags.at(w >> 1) >>> (w & 1)) & EVEN;
    const flaggedWithNoOddStart = flagged & ~(pairs >>> 1);
    return (pairs & both(flagged)) | flaggedWithNoOddStart;
  }

  /** The first start after `position`, which is below n. Time linear in the distance. */
  startAfter(position: number): number {
    let w = (position + 1) >> 5;
    let starts = this.startsAt(w) & (-1 << (position + 1));
    while (starts === 0) starts = this.startsAt(++w);
    return 32 * w + lowestBit(starts);
  }
}

/** Both bits of each pair whose lower bit is set. */
function both(lower: number): number {
  return lower | (lower << 1);
}
