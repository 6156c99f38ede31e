import { LyndonError } from "./errors";
import type { Letters } from "./word/letters";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, Word } from "./word/types";

/**
 * The paper's LyndonWordPrefix on the first `end` letters. Returns their least period if they
 * start a Lyndon word, and otherwise `-j` for the position j of the first letter that is too small.
 */
export function lyndonPrefixPeriod(letters: Letters, end: number): number {
  let period = 1;
  // The first j letters repeat the Lyndon word formed by the first `period` of them.
  for (let j = 1; j < end; j++) {
    const order = letters.compare(j, j - period);
    if (order < 0) return -j;
    if (order > 0) period = j + 1;
  }
  return period;
}

/** The error that says why `letters`, which are no Lyndon word, are not one. */
export function notLyndon(letters: Letters, advice: string): LyndonError {
  const period = lyndonPrefixPeriod(letters, letters.length);
  const [reason, position] =
    letters.length === 0
      ? ["it is empty", undefined]
      : period < 0
        ? [`the letter at position ${-period} makes a suffix smaller than the word`, -period]
        : [`the suffix from position ${period} is also a prefix`, period];
  return new LyndonError("NOT_LYNDON", `Not a Lyndon word: ${reason}. ${advice}`, position);
}

/**
 * Whether the word is a Lyndon word: not empty, and smaller than each of its proper suffixes.
 *
 * @remarks O(n) time, at most n − 1 comparisons.
 * @example
 * ```js
 * import { isLyndon } from "@lyndon/core";
 *
 * isLyndon("aabab"); // => true
 * isLyndon("abab"); // => false
 * isLyndon("TAG", { alphabet: "TGCA" }); // => true
 * ```
 */
export function isLyndon<W extends Word>(word: W, options?: OrderOptions<LetterOf<W>>): boolean {
  const letters = readWord(word, options);
  return lyndonPrefixPeriod(letters, letters.length) === letters.length;
}

/**
 * Whether some Lyndon word starts with this word. The alphabet is taken to be open-ended, also
 * under `alphabet`: `bb` qualifies, as a prefix of `bbc`. So does the empty word.
 *
 * @remarks O(n) time, at most n − 1 comparisons.
 * @example
 * ```js
 * import { isLyndonPrefix } from "@lyndon/core";
 *
 * isLyndonPrefix("abab"); // => true
 * isLyndonPrefix("abaa"); // => false
 * ```
 */
export function isLyndonPrefix<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): boolean {
  const letters = readWord(word, options);
  return lyndonPrefixPeriod(letters, letters.length) > 0;
}
