import type { LetterOf, OrderOptions, PieceOf, Word } from "@lyndon/core";
import { newTable } from "@lyndon/core/internal";
import { Buckets } from "./buckets";
import { fastSpelling } from "./kernels/inverse";
import { arrayLike, asTypeOf, rankWord, type LetterArray, type RankedWord } from "./ranked-word";

/** For each sorted rotation, the row of the rotation that starts one letter earlier. */
export function earlierRows({ ranks, alphabetSize }: RankedWord): Int32Array {
  const earlier = newTable(ranks.length);
  const cursors = new Buckets(ranks, alphabetSize).starts();
  for (let row = 0; row < ranks.length; row++) earlier[row] = cursors[ranks[row]]++;
  return earlier;
}

/** Each cycle spells one factor backwards, and the least factor, which is the last, comes first. */
export function plainSpelling(word: RankedWord): LetterArray {
  const { values } = word;
  const earlier = earlierRows(word);
  const result = arrayLike(values);
  for (let first = 0, position = values.length; position > 0; first++) {
    for (let row = first; earlier[row] >= 0;) {
      result[--position] = values[row];
      const next = earlier[row];
      earlier[row] = -1;
      row = next;
    }
  }
  return result;
}

/**
 * The unique word whose bijective Burrows-Wheeler transform is this word, under the same order.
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
  const ranked = rankWord(word, options);
  return asTypeOf(word, fastSpelling(ranked) ?? plainSpelling(ranked));
}
