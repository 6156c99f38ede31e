import { newDigits, type Digits } from "./digits";

/**
 * A cursor over the prenecklaces (prefixes of necklaces) of one length, in lexicographic order: the
 * algorithm of Fredricksen, Kessler and Maiorana, and of Duval.
 *
 * Each prenecklace repeats a Lyndon word, its first `period` digits, and so every Lyndon word up
 * to that length comes once, in order. Over two or more letters a step takes constant amortised
 * time, and a constant share of the steps have the full period.
 */
export class Prenecklaces {
  readonly digits: Digits;
  period = 0;

  constructor(
    private readonly size: number,
    length: number,
  ) {
    this.digits = newDigits(size, length);
  }

  /** Moves to the next prenecklace, and returns whether there is one. */
  advance(): boolean {
    const { digits } = this;
    // The first prenecklace is all zeros.
    if (this.period === 0) {
      this.period = 1;
      return this.size > 0 && digits.length > 0;
    }
    const greatest = this.size - 1;
    let period = digits.length;
    while (period > 0 && digits[period - 1] === greatest) period--;
    if (period === 0) return false;
    this.period = period;
    digits[period - 1]++;
    for (let k = period; k < digits.length; k++) digits[k] = digits[k - period];
    return true;
  }
}
