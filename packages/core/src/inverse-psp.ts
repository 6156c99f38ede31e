import { allocate } from "./allocate";
import { invertPermutation } from "./permutation";
import { LETTER_A, pspMismatch } from "./word-from-psp";
import { textFromCodes } from "./word/text";

/**
 * The unique Lyndon word over `ab` whose prefix standard permutation is this one, or `undefined` if
 * there is none. This is the paper's algorithm InversePsp. The empty permutation gives `a`.
 *
 * @remarks O(n) time. Throws `INVALID_PERMUTATION` for a list that is not a permutation of 0..n−2.
 * @example
 * ```js
 * import { binaryWordFromPsp } from "@lyndon/core";
 *
 * binaryWordFromPsp([1, 0, 4, 3, 5, 2, 6]); // => "aabaabbb"
 * binaryWordFromPsp([1, 0, 5, 3, 2, 4, 6]); // => undefined
 * ```
 */
export function binaryWordFromPsp(permutation: ArrayLike<number>): string | undefined {
  const ranks = invertPermutation(permutation);
  const word = allocate(Uint8Array, ranks.length + 1).fill(LETTER_A);
  // In the Cartesian tree of the ranks, leaf j hangs from the lower of its two neighbours. It is a
  // right child, and so a `b`, when that is the one before it. No tree needs building.
  for (let j = 1; j < word.length; j++) {
    if (j === ranks.length || ranks[j - 1] < ranks[j]) word[j]++;
  }
  return pspMismatch(word, permutation) < 0 ? textFromCodes(word) : undefined;
}
