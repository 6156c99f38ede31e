import { newTable } from "./allocate";
import { checkedLeastWord } from "./word-from-psp";

/**
 * The least period of each of the n prefixes of a Lyndon word with this prefix standard
 * permutation. All such words have the same periods. This is the paper's algorithm PeriodsFromPsp.
 *
 * @remarks O(n) time. Throws `INVALID_PERMUTATION` or `NOT_PSP`, as `wordFromPsp` does.
 * @example
 * ```js
 * import { periodsFromPsp } from "@lyndon/core";
 *
 * periodsFromPsp([0, 2, 1, 4, 6, 5, 3, 7]); // => Int32Array.of(1, 2, 2, 4, 4, 4, 4, 8, 9)
 * ```
 */
export function periodsFromPsp(permutation: ArrayLike<number>): Int32Array {
  const n = checkedLeastWord(permutation).length;
  const periods = newTable(n);
  periods[0] = 1;
  periods[n - 1] = n;
  // A descent of the permutation reveals a period, which holds back to the end of its first copy.
  for (let j = n - 2, period = n; j > 0; j--) {
    if (j < period && permutation[j] < permutation[j - 1]) period = permutation[j] + 1;
    periods[j] = Math.min(period, j + 1);
  }
  return periods;
}
