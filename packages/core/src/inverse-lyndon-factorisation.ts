import { TableBuilder } from "./table-builder";
import { cut } from "./word/cut";
import type { Letters } from "./word/letters";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, PieceOf, Word } from "./word/types";

/**
 * Duval's algorithm in the reversed order, on the letters from `start` to `end`. Each round adds the
 * end of its last factor to `cuts`, and the position at which its scan stopped to `stops`.
 */
function addCandidates(
  letters: Letters,
  start: number,
  end: number,
  cuts: TableBuilder,
  stops: TableBuilder,
): void {
  let factorStart = start;
  while (factorStart < end) {
    let period = 1;
    let j = factorStart + 1;
    // The letters from factorStart to j are an inverse Lyndon word whose least period is `period`.
    while (j < end) {
      const order = letters.compare(j, j - period);
      if (order > 0) break;
      j++;
      if (order < 0) period = j - factorStart;
    }
    while (factorStart + period <= j) factorStart += period;
    cuts.push(factorStart);
    stops.push(j);
  }
}

/**
 * The boundaries of the inverse Lyndon factors of the words that end at `ends`.
 *
 * The letters from a cut to its stop repeat the start of their round, and the letter at the stop is
 * the first that is greater. So the factor after a cut exceeds the one before it only if it includes
 * that letter. The cuts are therefore decided from the right. In `babbc`, the cuts are 2, 4 and 5,
 * and their stops are 3, 4 and 5. Each stop lies before the next boundary, which gives `ba` `bb` `c`.
 * In `babc`, the cuts are 2, 3 and 4, and their stops are 3, 3 and 4. The cut at 2 is dropped, because
 * the factor `b` would end before its stop. That gives `bab` `c`.
 */
export function inverseBoundariesOf(letters: Letters, ends: ArrayLike<number>): Int32Array {
  const cuts = new TableBuilder();
  const stops = new TableBuilder();
  cuts.push(0);
  stops.push(0);
  for (let k = 0, start = 0; k < ends.length; start = ends[k++])
    addCandidates(letters, start, ends[k], cuts, stops);

  const { entries, length } = cuts;
  let first = length - 1;
  // The entries from `first` on are the boundaries that lie after candidate k.
  for (let k = length - 2; k >= 0; k--)
    if (stops.entries[k] < entries[first]) entries[--first] = entries[k];
  entries.copyWithin(0, first, length);
  cuts.length -= first;
  return cuts.finish();
}

/**
 * Where the factors of the canonical inverse Lyndon factorisation start and end: `[0, ..., n]`, or
 * `[0]` for the empty word. {@link inverseLyndonFactors} has the definition.
 *
 * @remarks O(n) time and fewer than 2n comparisons. It works in O(k) space, where k is the number of
 * Lyndon factors in the reversed order.
 * @example
 * ```js
 * import { inverseLyndonBoundaries } from "@lyndon/core";
 *
 * inverseLyndonBoundaries("dabadabdabdadac"); // => Int32Array.of(0, 4, 10, 15)
 * ```
 */
export function inverseLyndonBoundaries<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): Int32Array {
  const letters = readWord(word, options);
  return inverseBoundariesOf(letters, [letters.length]);
}

/**
 * The canonical inverse Lyndon factorisation (ICFL) of Bonizzoni, De Felice, Zaccagnino and Zizza, as
 * copies in the word's own type. An inverse Lyndon word is greater than each of its proper suffixes.
 * Every word is, in exactly one way, a product of such words in which each factor is less than the
 * next without being its prefix, and no border of a factor is a prefix of the next. A border is a
 * non-empty proper prefix that is also a suffix.
 *
 * @remarks O(n) time and fewer than 2n comparisons. This differs from `lyndonFactors` with
 * `descending`, because a proper prefix counts as smaller in every order. For millions of factors
 * prefer `inverseLyndonBoundaries`, which makes no object per factor.
 * @example
 * ```js
 * import { inverseLyndonFactors } from "@lyndon/core";
 *
 * inverseLyndonFactors("banana"); // => ["ba", "nana"]
 * inverseLyndonFactors("dabadabdabdadac"); // => ["daba", "dabdab", "dadac"]
 * ```
 */
export function inverseLyndonFactors<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): PieceOf<W>[] {
  return cut(word, inverseLyndonBoundaries(word, options));
}
