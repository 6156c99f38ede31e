import { allocate } from "./allocate";
import { LyndonError } from "./errors";
import { invertPermutation, tryInvert } from "./permutation";
import { pspOf } from "./prefix-standard-permutation";
import { ByteLetters } from "./word/letters";
import { textFromCodes } from "./word/text";

export const LETTER_A = 0x61;

/** The paper's WordFromPsp. The result is a Lyndon word whatever the ranks. */
function leastWord(ranks: Int32Array): Uint8Array {
  const n = ranks.length + 1;
  const word = allocate(Uint8Array, n);
  word[0] = LETTER_A;
  // The prefix of length `period` has the highest rank so far: it is the longest Lyndon prefix.
  for (let j = 1, period = 1; j < n; j++) {
    word[j] = word[j - period];
    if (j === n - 1 || ranks[j] > ranks[period - 1]) {
      word[j]++;
      period = j + 1;
    }
  }
  return word;
}

/** The first place where the PSP of `word` is not `permutation`, or -1 if there is none. */
export function pspMismatch(word: Uint8Array, permutation: ArrayLike<number>): number {
  const psp = pspOf(new ByteLetters(word, 1));
  return psp ? psp.findIndex((end, rank) => end !== permutation[rank]) : 0;
}

/** The least word that has this PSP. Throws `INVALID_PERMUTATION` or `NOT_PSP`. */
export function checkedLeastWord(permutation: ArrayLike<number>): Uint8Array {
  const word = leastWord(invertPermutation(permutation));
  const position = pspMismatch(word, permutation);
  if (position < 0) return word;
  const candidate = textFromCodes(word.subarray(0, 40)) + (word.length > 40 ? "…" : "");
  const message =
    `No Lyndon word has this prefix standard permutation. Its ranks fix the periods of the ` +
    `prefixes as in "${candidate}", and in such a word the prefix of rank ${position} does not ` +
    `end at position ${permutation[position]}.`;
  throw new LyndonError("NOT_PSP", message, position);
}

/**
 * The least Lyndon word over `abc…` whose prefix standard permutation is this one. It has one
 * letter more than the permutation has entries, and at most ⌊log₂ n⌋ + 1 different letters.
 *
 * @remarks O(n) time. Throws `INVALID_PERMUTATION` for a list that is not a permutation of 0..n−2,
 * and `NOT_PSP` for a permutation that does not belong to any word.
 * @example
 * ```js
 * import { wordFromPsp } from "@lyndon/core";
 *
 * wordFromPsp([0, 2, 1, 4, 6, 5, 3, 7]); // => "abacabadb"
 * ```
 */
export function wordFromPsp(permutation: ArrayLike<number>): string {
  return textFromCodes(checkedLeastWord(permutation));
}

/**
 * Whether the list is the prefix standard permutation of some Lyndon word. A list of numbers that
 * is not a permutation gives `false`.
 *
 * @remarks O(n) time.
 * @example
 * ```js
 * import { isPsp } from "@lyndon/core";
 *
 * isPsp([0, 2, 1]); // => true
 * isPsp([2, 0, 1]); // => false
 * ```
 */
export function isPsp(permutation: ArrayLike<number>): boolean {
  const ranks = tryInvert(permutation);
  return !(ranks instanceof LyndonError) && pspMismatch(leastWord(ranks), permutation) < 0;
}
