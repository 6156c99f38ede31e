import { newTable } from "@lyndon/core/internal";
import { bitCount, lowestBit } from "@lyndon/core/machinery";
import type { Ranks } from "./ranked-word";

/** A text with the boundaries of its Lyndon factors. */
export interface FactoredText {
  readonly text: Ranks;
  readonly alphabetSize: number;
  readonly boundaries: Int32Array;
}

export function isOneLetter(boundaries: Int32Array, factor: number): boolean {
  return boundaries[factor + 1] - boundaries[factor] === 1;
}

/**
 * The valleys of a text (LMS positions, in the literature): where a rotation is smaller than the
 * ones just before and after it. Every Lyndon factor of two or more letters starts with one, and
 * inside a factor they are where they would be in an ordinary, non-circular text.
 */
export class Valleys {
  /** One bit per position, set at the valleys and at every factor's end. */
  readonly #marks: Int32Array;
  readonly #boundaries: Int32Array;

  constructor({ text, boundaries }: FactoredText) {
    this.#boundaries = boundaries;
    const marks = (this.#marks = newTable((text.length >> 5) + 1));
    // Without branches, which real texts would mispredict. `rising` is 1 or 0 for position k.
    for (let k = text.length - 1, rising = 0, bits = 0; k > 0; k--) {
      const risingBefore = (text[k - 1] - text[k] - rising) >>> 31;
      bits = (bits << 1) | (rising & ~risingBefore);
      rising = risingBefore;
      if ((k & 31) === 0) marks[k >> 5] = bits;
      else if (k === 1) marks[0] = bits << 1;
    }
    for (let k = 1; k < boundaries.length; k++) marks[boundaries[k] >> 5] |= 1 << boundaries[k];
  }

  /** The boundaries of the factors of two or more letters, counted in valleys. */
  shortBoundaries(): Int32Array {
    const marks = this.#marks;
    const boundaries = this.#boundaries;
    let longFactors = 0;
    for (let k = 1; k < boundaries.length; k++) if (!isOneLetter(boundaries, k - 1)) longFactors++;
    const short = newTable(longFactors + 1);
    for (let k = 1, closed = 0, index = 0, passed = 0; k < boundaries.length; k++) {
      if (isOneLetter(boundaries, k - 1)) continue;
      const end = boundaries[k];
      for (; index < end >> 5; index++) passed += bitCount(marks[index]);
      // Each mark up to the factor's end closes a stretch or a one-letter factor.
      const closings = passed + bitCount(marks[index] << (31 - (end & 31)));
      closed++;
      short[closed] = closings - (k - closed);
    }
    return short;
  }

  /**
   * Visits each valley from left to right. Its stretch runs to `end`, which is the next valley or
   * else the end of its factor; `factor` is that factor's index.
   */
  forEach(visit: (position: number, end: number, factor: number) => void): void {
    const marks = this.#marks;
    const boundaries = this.#boundaries;
    for (let index = 0, position = 0, factor = 0; index < marks.length; index++) {
      for (let bits = marks[index]; bits !== 0; bits &= bits - 1) {
        const end = 32 * index + lowestBit(bits);
        // Valleys are never adjacent, so a gap of one is a one-letter factor.
        if (end - position > 1) visit(position, end, factor);
        if (end === boundaries[factor + 1]) factor++;
        position = end;
      }
    }
  }
}
