import { fastSuffixTable } from "./kernels/suffix-table";
import type { Letters } from "./word/letters";
import { outputTable } from "./word/output-table";
import { readWord } from "./word/read-word";
import type { LetterOf, TableOptions, Word } from "./word/types";

/** The paper's LyndonSuffixTable, which on a Lyndon word is its LyndonSuffixT. */
export function plainSuffixTable(letters: Letters, table: Int32Array): Int32Array {
  const n = letters.length;
  let factorStart = 0;
  let period = 1;
  let i = 0;
  let j = 1;
  if (n > 0) table[0] = 1;
  // The letters from factorStart to j repeat a Lyndon word of length `period`, and i is the
  // position in its first copy that matches j.
  while (j < n) {
    const order = letters.compare(j, i);
    if (order < 0) {
      factorStart = j - (i - factorStart);
      table[factorStart] = 1;
      period = 1;
      i = factorStart;
      j = factorStart + 1;
    } else if (order > 0) {
      period = j - factorStart + 1;
      table[j] = period;
      i = factorStart;
      j++;
    } else {
      table[j] = table[i];
      i = i + 1 < factorStart + period ? i + 1 : factorStart;
      j++;
    }
  }
  return table;
}

export function suffixTableOf(letters: Letters, table: Int32Array): Int32Array {
  return fastSuffixTable(letters, table) ?? plainSuffixTable(letters, table);
}

/**
 * For each position, the length of the longest Lyndon word that ends there. It accepts any word.
 *
 * @remarks O(n) time, fewer than 2n comparisons. Long byte-sized words take the SIMD path. With
 * `out`, nothing is allocated for the result.
 * @example
 * ```js
 * import { lyndonSuffixTable } from "@lyndon/core";
 *
 * lyndonSuffixTable("babbab"); // => Int32Array.of(1, 1, 2, 3, 1, 2)
 * ```
 */
export function lyndonSuffixTable<W extends Word>(
  word: W,
  options?: TableOptions<LetterOf<W>>,
): Int32Array {
  const letters = readWord(word, options);
  return suffixTableOf(letters, outputTable(word, letters.length, options?.out));
}
