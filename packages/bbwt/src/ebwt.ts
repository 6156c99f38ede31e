import {
  leastRotation,
  lyndonBoundaries,
  type LetterOf,
  type OrderOptions,
  type PieceOf,
  type Word,
} from "@lyndon/core";
import { newTable } from "@lyndon/core/internal";
import { joinWords } from "./join-words";
import { arrayLike, asTypeOf, rankWord, type LetterArray, type Ranks } from "./ranked-word";
import { transform } from "./transform";

/** The extended transform of a collection, with the data needed to restore the words. */
export interface ExtendedTransform<W = Word, Table = Int32Array> {
  /** The last letters of all rotations of all words, in the infinite order. */
  readonly word: W;
  /** For each word, its own row among the sorted rotations, or −1 if the word is empty. */
  readonly rows: Table;
  /** For each word, its number of letters. */
  readonly lengths: Table;
}

/** Copies the `length` letters from `start`, rotated to begin at `shift`, to `target` from `at`. */
function copyRotation(
  source: LetterArray,
  start: number,
  length: number,
  shift: number,
  target: LetterArray,
  at: number,
): void {
  for (let k = shift; k < length; k++) target[at++] = source[start + k];
  for (let k = 0; k < shift; k++) target[at++] = source[start + k];
}

/** Each word's least rotation starts at its shift, and is a power of a Lyndon word of its period. */
function lyndonRoots(
  ranks: Ranks,
  starts: Int32Array,
  lengths: Int32Array,
): { shifts: Int32Array; periods: Int32Array; descending: number[] } {
  const least = arrayLike(ranks) as Ranks;
  const shifts = newTable(lengths.length);
  const periods = newTable(lengths.length);
  const descending: number[] = [];
  lengths.forEach((length, k) => {
    if (length === 0) return;
    shifts[k] = leastRotation(ranks.subarray(starts[k], starts[k + 1]));
    copyRotation(ranks, starts[k], length, shifts[k], least, starts[k]);
    periods[k] = lyndonBoundaries(least.subarray(starts[k], starts[k + 1]))[1];
    descending.push(k);
  });
  descending.sort((a, b) => {
    const shorter = Math.min(periods[a], periods[b]);
    for (let i = starts[a], j = starts[b], end = i + shorter; i < end; i++, j++) {
      if (least[i] !== least[j]) return least[j] - least[i];
    }
    // Of equal rotations the sort puts the later first.
    return periods[b] - periods[a] || lengths[a] - lengths[b] || b - a;
  });
  return { shifts, periods, descending };
}

/**
 * The extended Burrows-Wheeler transform of a collection: sort all rotations of all its words by
 * their infinite repetitions, and read off the last letters. It needs no separators, and `word`
 * does not depend on the words' order or on where each circle was cut. Words may repeat or be
 * powers. If two rotations have the same infinite repetition, the longer comes first. If they also
 * have the same length, the rotation of the earlier word comes first.
 *
 * @remarks O(n) time for n letters, after one comparison sort of the words, and about 9 bytes per
 * letter for bytes. The words must all have the same type, and fewer than 2^30 letters in total
 * (2^29 as strings). Letters are treated as `bbwt` treats them.
 * @example
 * ```js
 * import { ebwt } from "@lyndon/bbwt";
 *
 * ebwt(["ba", "aab"]);
 * // => { word: "babaa", rows: Int32Array.of(4, 0), lengths: Int32Array.of(2, 3) }
 * ```
 */
export function ebwt<W extends Word>(
  words: Iterable<W>,
  options?: OrderOptions<LetterOf<W>>,
): ExtendedTransform<PieceOf<W>> {
  const { joined, starts } = joinWords(words);
  const lengths = starts.subarray(1).map((end, k) => end - starts[k]);
  const { ranks, alphabetSize, values } = rankWord(joined, options);
  const { shifts, periods, descending } = lyndonRoots(ranks, starts, lengths);

  // In descending order the Lyndon words are the factors of one text, whose bijective transform this is.
  const text = arrayLike(ranks) as Ranks;
  const letters = values === ranks ? text : arrayLike(values);
  const ownPositions = newTable(descending.length);
  let end = 0;
  descending.forEach((k, place) => {
    copyRotation(ranks, starts[k], lengths[k], shifts[k], text, end);
    if (letters !== text) copyRotation(values, starts[k], lengths[k], shifts[k], letters, end);
    end += lengths[k];
    ownPositions[place] = end - (shifts[k] || periods[k]);
  });
  const sorted = transform({ ranks: text, alphabetSize, values: letters }, ownPositions);
  const rows = newTable(lengths.length).fill(-1);
  descending.forEach((k, place) => (rows[k] = sorted.rows[place]));
  return { word: asTypeOf(joined as W, sorted.last), rows, lengths };
}
