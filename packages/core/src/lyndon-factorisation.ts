import { fastBoundaries } from "./kernels/boundaries";
import { KERNEL_THRESHOLD } from "./kernels/kernel";
import { TableBuilder } from "./table-builder";
import { cut } from "./word/cut";
import type { Letters } from "./word/letters";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, PieceOf, Word } from "./word/types";

/** Duval's algorithm on the letters from position `from` on. */
export function plainBoundaries(letters: Letters, from = 0, scratch?: Int32Array): Int32Array {
  const n = letters.length;
  const boundaries = new TableBuilder(scratch);
  boundaries.push(from);
  for (let factorStart = from; factorStart < n;) {
    // The letters from factorStart to j are a Lyndon word. A match that ends in a greater letter
    // extends it; any other finishes it, with each whole copy in the match.
    let j = factorStart;
    let stop = factorStart;
    while (stop >= 0) {
      j = letters.skipAbove(factorStart, stop + 1);
      stop = j < 0 ? j : letters.skipEqual(factorStart + 1, j + 1);
    }
    const period = (j < 0 ? ~j : j) - factorStart;
    while (factorStart + period <= ~stop) boundaries.push((factorStart += period));
  }
  return boundaries.finish();
}

/** A `scratch` table of n + 2 entries saves growing one; the result is then a copy. */
export function boundariesOf(letters: Letters, scratch?: Int32Array): Int32Array {
  const isLong = letters.length >= KERNEL_THRESHOLD;
  return (
    (isLong && fastBoundaries(letters, undefined, scratch)) || plainBoundaries(letters, 0, scratch)
  );
}

/** On a short word, allocating a table costs as much as the scan does. */
const SHORT_SCRATCH = /* @__PURE__ */ new Int32Array(KERNEL_THRESHOLD + 1);

/**
 * Where the Lyndon factors start and end: `[0, ..., n]`, or `[0]` for the empty word. Every word
 * is, in exactly one way, a product of Lyndon words that never increase.
 *
 * @remarks O(n) time, fewer than 2n comparisons. Long byte-sized words take the SIMD path.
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
  // A comparator might call this function again while the shared scratch table is in use.
  const isShort = letters.length < KERNEL_THRESHOLD && !options?.compare;
  return boundariesOf(letters, isShort ? SHORT_SCRATCH : undefined);
}

/**
 * The Lyndon factors, as copies in the word's own type. For millions of factors prefer
 * `lyndonBoundaries`, which makes no object per factor.
 *
 * @remarks O(n) time, fewer than 2n comparisons.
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
