import { newTable } from "./allocate";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, Word } from "./word/types";

/**
 * For each position, the least period of the prefix that ends there. It accepts any word. The order
 * options affect only which letters count as equal.
 *
 * @remarks O(n) time, fewer than 2n comparisons.
 * @example
 * ```js
 * import { prefixPeriods } from "@lyndon/core";
 *
 * prefixPeriods("ababba"); // => Int32Array.of(1, 2, 2, 2, 5, 5)
 * ```
 */
export function prefixPeriods<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): Int32Array {
  const letters = readWord(word, options);
  const periods = newTable(letters.length);
  if (letters.length > 0) periods[0] = 1;
  // `border` is the length of the longest proper prefix that also ends just before j.
  for (let j = 1, border = 0; j < letters.length; j++) {
    while (border >= 0 && letters.compare(j, border) !== 0) {
      border = border === 0 ? -1 : border - periods[border - 1];
    }
    periods[j] = j + 1 - ++border;
  }
  return periods;
}
