import { fastBoundaries } from "./kernels/boundaries";
import { TableBuilder } from "./table-builder";
import { cut } from "./word/cut";
import type { Letters } from "./word/letters";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, PieceOf, Word } from "./word/types";

/** Duval's algorithm on the letters from `start` to `end`. It adds the end of each factor. */
export function addBoundaries(
  letters: Letters,
  start: number,
  end: number,
  boundaries: TableBuilder,
): void {
  let factorStart = start;
  while (factorStart < end) {
    let period = 1;
    let j = factorStart + 1;
    // The letters from factorStart to j repeat a Lyndon word of length `period`.
    while (j < end) {
      const order = letters.compare(j, j - period);
      if (order < 0) break;
      j++;
      if (order > 0) period = j - factorStart;
    }
    while (factorStart + period <= j) {
      factorStart += period;
      boundaries.push(factorStart);
    }
  }
}

/** The boundaries of the letters from position `from` on. */
export function plainBoundaries(letters: Letters, from = 0): Int32Array {
  const boundaries = new TableBuilder();
  boundaries.push(from);
  addBoundaries(letters, from, letters.length, boundaries);
  return boundaries.finish();
}

/**
 * Where the Lyndon factors start and end: `[0, ..., n]`, or `[0]` for the empty word. Every word
 * is, in exactly one way, a product of Lyndon words that never increase.
 *
 * @remarks This is Duval's algorithm. It takes O(n) time and fewer than 2n comparisons. Long words of
 * byte-sized letters use SIMD.
 * @example
 * ```js
 * import { lyndonBoundaries } from "@lyndon/core";
 *
 * lyndonBoundaries("banana"); // => Int32Array.of(0, 1, 3, 5, 6)
 * ```
 */
export function lyndonBoundaries<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): Int32Array {
  const letters = readWord(word, options);
  return fastBoundaries(letters)?.finish() ?? plainBoundaries(letters);
}

/**
 * The Lyndon factors, as copies in the word's own type. For millions of factors prefer
 * `lyndonBoundaries`, which makes no object per factor.
 *
 * @remarks This is Duval's algorithm. It takes O(n) time and fewer than 2n comparisons.
 * @example
 * ```js
 * import { lyndonFactors } from "@lyndon/core";
 *
 * lyndonFactors("banana"); // => ["b", "an", "an", "a"]
 * lyndonFactors([0, 1, 0]); // => [[0, 1], [0]]
 * ```
 */
export function lyndonFactors<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): PieceOf<W>[] {
  return cut(word, lyndonBoundaries(word, options));
}
