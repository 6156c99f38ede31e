import { newTable } from "./allocate";
import { fastPrefixOrder } from "./kernels/prefix-order";
import { suffixTableOf } from "./lyndon-suffix-table";
import { notLyndon } from "./lyndon-word-prefix";
import { invert } from "./permutation";
import type { Letters } from "./word/letters";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, Word } from "./word/types";

/** The paper's PrefixStandardPermutation, or `undefined` if the word is not Lyndon. */
export function plainPsp(letters: Letters): Int32Array | undefined {
  const n = letters.length;
  const table = suffixTableOf(letters, newTable(n));
  if (table[n - 1] !== n) return undefined;
  const psp = newTable(n - 1);
  for (let j = 1, rank = 0; j < n; j++) {
    // Each k ends the left child of the next node whose last leaf is j.
    for (let k = j - 1; k > j - table[j]; k -= table[k]) psp[rank++] = k;
  }
  return psp;
}

export function pspOf(letters: Letters): Int32Array | undefined {
  return fastPrefixOrder(letters, false) ?? plainPsp(letters);
}

function checkedPsp(letters: Letters): Int32Array {
  const psp = pspOf(letters);
  if (!psp) throw notLyndon(letters, "Call sortPrefixes to sort the prefixes of any word.");
  return psp;
}

/**
 * The prefix standard permutation (PSP) of a Lyndon word: its n − 1 proper prefixes in the infinite
 * order. Each prefix is identified by the position of its last letter.
 *
 * @remarks O(n) time. Throws `NOT_LYNDON`. Use `sortPrefixes` for a word that is not a Lyndon word.
 * @example
 * ```js
 * import { prefixStandardPermutation } from "@lyndon/core";
 *
 * prefixStandardPermutation("ababb"); // => Int32Array.of(0, 2, 3, 1)
 * ```
 */
export function prefixStandardPermutation<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): Int32Array {
  return checkedPsp(readWord(word, options));
}

/**
 * The rank of each proper prefix of a Lyndon word in the infinite order. The table is indexed by
 * the position of the prefix's last letter. It is the inverse of `prefixStandardPermutation`.
 *
 * @remarks O(n) time. Throws `NOT_LYNDON`.
 * @example
 * ```js
 * import { prefixRanks } from "@lyndon/core";
 *
 * prefixRanks("ababb"); // => Int32Array.of(0, 3, 1, 2)
 * ```
 */
export function prefixRanks<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): Int32Array {
  const letters = readWord(word, options);
  return fastPrefixOrder(letters, true) ?? invert(checkedPsp(letters));
}
