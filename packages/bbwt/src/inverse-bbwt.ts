import type { LetterOf, OrderOptions, PieceOf, Word } from "@lyndon/core";
import { newTable } from "@lyndon/core/internal";
import { Buckets } from "./buckets";
import { arrayLike, asTypeOf, rankWord } from "./ranked-word";

/**
 * The one word whose bijective Burrows-Wheeler transform is this word, under the same order.
 *
 * @remarks Time, memory and errors are those of `bbwt`.
 * @example
 * ```js
 * import { inverseBbwt } from "@lyndon/bbwt";
 *
 * inverseBbwt("ANNBAA^"); // => "^BANANA"
 * ```
 */
export function inverseBbwt<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): PieceOf<W> {
  const { ranks, alphabetSize, values } = rankWord(word, options);
  const n = ranks.length;
  // For each sorted rotation, the row of the rotation that starts one letter earlier.
  const earlier = newTable(n);
  const cursors = new Buckets(ranks, alphabetSize).starts();
  for (let row = 0; row < n; row++) earlier[row] = cursors[ranks[row]]++;

  const result = arrayLike(values);
  // Each cycle spells one factor backwards, and the least factor, which is the last, comes first.
  for (let first = 0, position = n; position > 0; first++) {
    for (let row = first; earlier[row] >= 0;) {
      result[--position] = values[row];
      const next = earlier[row];
      earlier[row] = -1;
      row = next;
    }
  }
  return asTypeOf(word, result);
}
