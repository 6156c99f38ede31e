import { newTable } from "./allocate";
import { fastLyndonArray } from "./kernels/lyndon-array";
import { nextSmallerSuffixes } from "./next-smaller-suffixes";
import type { Letters } from "./word/letters";
import { outputTable } from "./word/output-table";
import { readWord } from "./word/read-word";
import type { LetterOf, TableOptions, Word } from "./word/types";

/** Two spare tables of one entry per letter, for a caller that has them anyway. */
export type Scratch = readonly [Int32Array, Int32Array];

/** The longest Lyndon word at a position runs up to the next smaller suffix. */
export function plainLyndonArray(
  letters: Letters,
  table: Int32Array,
  [sharedWithNext, sharedWithPrevious]: Scratch = [newTable(table.length), newTable(table.length)],
): Int32Array {
  nextSmallerSuffixes(letters, 1, { next: table, sharedWithNext, sharedWithPrevious });
  for (let i = 0; i < letters.length; i++) table[i] -= i;
  return table;
}

export function lyndonArrayOf(letters: Letters, table: Int32Array, scratch?: Scratch): Int32Array {
  return fastLyndonArray(letters, table) ?? plainLyndonArray(letters, table, scratch);
}

/**
 * For each position, the length of the longest Lyndon word that starts there. It accepts any word.
 *
 * @remarks O(n) time and comparisons in the worst case. Long byte-sized words take a fast path that
 * needs no memory beyond the result. The plain algorithm takes 8 more bytes per letter.
 * @example
 * ```js
 * import { lyndonArray } from "@lyndon/core";
 *
 * lyndonArray("babbab"); // => Int32Array.of(1, 3, 1, 1, 2, 1)
 * ```
 */
export function lyndonArray<W extends Word>(
  word: W,
  options?: TableOptions<LetterOf<W>>,
): Int32Array {
  const letters = readWord(word, options);
  return lyndonArrayOf(letters, outputTable(word, letters.length, options?.out));
}
