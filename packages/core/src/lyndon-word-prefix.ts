import { LyndonError } from "./errors";
import { fastLyndonPrefix } from "./kernels/lyndon-prefix";
import { KERNEL_THRESHOLD, takesKernel } from "./kernels/machinery/feed";
import type { Letters } from "./word/letters";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, Word } from "./word/types";

/** The longest prefix of a word that starts some Lyndon word. */
export interface LyndonPrefix {
  readonly length: number;
  /** Its least period, which is the length of the longest prefix that is a Lyndon word. */
  readonly period: number;
}

/** The paper's LyndonWordPrefix on the first `end` letters. */
export function plainLyndonPrefix(letters: Letters, end: number): LyndonPrefix {
  let period = 1;
  // The first j letters repeat the Lyndon word formed by the first `period` of them.
  for (let j = 1; j < end; j++) {
    const order = letters.compare(j, j - period);
    if (order < 0) return { length: j, period };
    if (order > 0) period = j + 1;
  }
  return { length: end, period };
}

export function lyndonPrefix(letters: Letters, end = letters.length): LyndonPrefix {
  // Most words fail within a few letters, and should not wait for a kernel to be fed.
  const tried = takesKernel(letters) ? Math.min(end, KERNEL_THRESHOLD) : end;
  const opening = plainLyndonPrefix(letters, tried);
  if (tried === end || opening.length < tried) return opening;
  return fastLyndonPrefix(letters, end) ?? plainLyndonPrefix(letters, end);
}

/** The error that says why `letters`, which are no Lyndon word, are not one. */
export function notLyndon(letters: Letters, advice: string): LyndonError {
  const { length, period } = lyndonPrefix(letters);
  const [reason, position] =
    letters.length === 0
      ? ["it is empty", undefined]
      : length < letters.length
        ? [`the letter at position ${length} makes a suffix smaller than the word`, length]
        : [`the suffix from position ${period} is also a prefix`, period];
  return new LyndonError("NOT_LYNDON", `Not a Lyndon word: ${reason}. ${advice}`, position);
}

/**
 * Whether the word is a Lyndon word: not empty, and smaller than each of its proper suffixes.
 *
 * @remarks O(n) time, at most n − 1 calls of `compare`. It stops as soon as the answer is known.
 * Long byte-sized words take the SIMD path.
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
  return lyndonPrefix(letters).period === letters.length;
}

/**
 * Whether some Lyndon word starts with this word. The alphabet is treated as having no greatest
 * letter, even if `alphabet` is given. For example, `bb` qualifies because it is a prefix of `bbc`.
 * The empty word also qualifies.
 *
 * @remarks Time and comparisons are those of `isLyndon`.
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
  return lyndonPrefix(letters).length === letters.length;
}
