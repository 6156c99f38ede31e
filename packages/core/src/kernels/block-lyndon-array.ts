import { temporary } from "../allocate";
import { KERNEL_THRESHOLD } from "./machinery/feed";
import { lyndonArrayOf, type Scratch } from "../lyndon-array";
import { ComparedLetters, type Letters } from "../word/letters";
import { numberLetters } from "../word/natural-order";
import { startAt } from "../block/word-block";

/**
 * From right to left, each letter absorbs the Lyndon words after it while it is the smaller. That is
 * quadratic at worst, and the quickest way for a short word.
 */
function absorb(letters: Letters, start: number, end: number, table: Int32Array): void {
  for (let i = end - 1; i >= start; i--) {
    let j = i + 1;
    while (j < end) {
      const length = table[j];
      let order = letters.compare(i, j);
      for (let k = 1; order === 0 && k < length && k < j - i; k++)
        order = letters.compare(i + k, j + k);
      if (order > 0 || (order === 0 && length <= j - i)) break;
      j += length;
    }
    table[i] = j - i;
  }
}

/** The letters from `start` to `end`, as a word of their own. */
function rangeOf(letters: Letters, start: number, end: number): Letters {
  const bytes = letters.asBytes() as Uint8Array | undefined;
  if (bytes) return numberLetters(bytes.subarray(start, end), letters.sign);
  const positions = temporary(Int32Array, end - start).map((_, k) => start + k);
  return new ComparedLetters(positions, (i, j) => letters.compare(i, j), 1);
}

/** The Lyndon array of each of the words with these `ends`, laid end to end. */
export function blockLyndonArray(letters: Letters, ends: Int32Array, scratch: Scratch): Int32Array {
  const table = temporary(Int32Array, letters.length);
  if (ends.length === 1) return lyndonArrayOf(letters, table, scratch);
  for (let k = 0; k < ends.length; k++) {
    const start = startAt(ends, k);
    if (ends[k] - start < KERNEL_THRESHOLD) absorb(letters, start, ends[k], table);
    else lyndonArrayOf(rangeOf(letters, start, ends[k]), table.subarray(start, ends[k]), scratch);
  }
  return table;
}
