import type { LetterOf, OrderOptions, PieceOf, Word } from "@lyndon/core";
import { asTypeOf, rankWord } from "./ranked-word";
import { transform } from "./transform";

/**
 * The bijective Burrows-Wheeler transform: sort the rotations of all Lyndon factors by their
 * infinite repetitions, and read off the last letters. Unlike the plain transform it needs neither
 * an end marker nor an index, and every word is the transform of exactly one word.
 *
 * @remarks O(n) time for bytes and strings. Bytes need under seven bytes of memory per letter.
 * Other letters are first ranked, which sorts the distinct letters. Letters that `compare` treats
 * as equal may change places. Throws `INVALID_LETTER` if lone surrogates would pair up in a string
 * result.
 * @example
 * ```js
 * import { bbwt } from "@lyndon/bbwt";
 *
 * bbwt("^BANANA"); // => "ANNBAA^"
 * ```
 */
export function bbwt<W extends Word>(word: W, options?: OrderOptions<LetterOf<W>>): PieceOf<W> {
  return asTypeOf(word, transform(rankWord(word, options)).last);
}
