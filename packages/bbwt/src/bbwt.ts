import type { LetterOf, OrderOptions, PieceOf, Word } from "@lyndon/core";
import { boundariesOf, newTable, readWord } from "@lyndon/core/internal";
import { arrayLike, asTypeOf, rankWord } from "./ranked-word";
import { sortRotations } from "./sort-rotations";

/**
 * The bijective Burrows-Wheeler transform: sort the rotations of all Lyndon factors by their
 * endless repetitions, and read off the last letters. Unlike the plain transform it needs neither
 * an end marker nor an index, and every word is the transform of exactly one word.
 *
 * @remarks O(n) time for bytes and strings, in about five bytes per letter for bytes. Other letters
 * are first ranked, which sorts the different ones. Letters that `compare` holds equal may change
 * places. Throws `INVALID_LETTER` if lone surrogates would pair up in a string result.
 * @example
 * ```js
 * import { bbwt } from "@lyndon/bbwt";
 *
 * bbwt("^BANANA"); // => "ANNBAA^"
 * ```
 */
export function bbwt<W extends Word>(word: W, options?: OrderOptions<LetterOf<W>>): PieceOf<W> {
  const { ranks: text, alphabetSize, values } = rankWord(word, options);
  const n = text.length;
  const table = newTable(n + 2);
  const boundaries = boundariesOf(readWord(text), table);
  const result = arrayLike(values);
  // Where the ranks are the letters, the sort hands them over, which saves a cache miss for each.
  const lettersBefore = values === text ? (result as Uint8Array) : undefined;
  sortRotations({ text, alphabetSize, boundaries }, table.subarray(0, n), { lettersBefore });

  // The letter before a factor's first is its own last, and the factors turn up from last to first.
  for (let k = 0, factor = boundaries.length - 2, factorStart = boundaries[factor]; k < n; k++) {
    if (table[k] === factorStart) {
      result[k] = values[boundaries[factor + 1] - 1];
      if (factor > 0) factorStart = boundaries[--factor];
    } else if (!lettersBefore) {
      result[k] = values[table[k] - 1];
    }
  }
  return asTypeOf(word, result);
}
