import type { Letters } from "../word/letters";
import { bytesOf } from "./copy-letters";
import { isWorthAKernel, type ScanLimits } from "./scan-in-windows";

/** Steps of four letters that comparisons may take per letter before the linear method steps in. */
const STEPS_PER_LETTER = 16;

/**
 * Equals `plainLyndonArray`, or is `undefined` if the word cannot take the fast path.
 *
 * From right to left, each letter absorbs the Lyndon words after it for as long as it is the
 * smaller. That needs no memory beyond the result, and most comparisons are of two 32-bit keys.
 * It is quadratic on words like `aa…ab aa…ab`, so it gives up when a linear budget is spent.
 */
export function fastLyndonArray(
  letters: Letters,
  table: Int32Array,
  limits?: ScanLimits,
): Int32Array | undefined {
  const source = isWorthAKernel(letters, limits) && letters.asBytes();
  if (!source) return undefined;
  const bytes = bytesOf(source);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return absorbFromRight(view, letters.sign < 0 ? -1 : 0, table) ? table : undefined;
}

/** `flip` is -1 to reverse the order of the letters, and otherwise 0. */
function absorbFromRight(view: DataView, flip: number, table: Int32Array): boolean {
  const n = table.length;
  const lastKey = n - 4;
  // With the top bit flipped too, signed keys compare as their four letters do.
  const keyFlip = flip ^ (1 << 31);
  let budget = STEPS_PER_LETTER * n;
  for (let i = n - 1; i >= 0; i--) {
    const key = i <= lastKey ? view.getInt32(i) ^ keyFlip : 0;
    let j = i + 1;
    // The letters from i to j are a Lyndon word.
    while (j < n) {
      const other = j <= lastKey ? view.getInt32(j) ^ keyFlip : key;
      if (other < key) break;
      const length = table[j];
      if (other === key) {
        const shorter = Math.min(j - i, length);
        const matched = shorter <= 4 && j <= lastKey ? shorter : matchLength(view, i, j, shorter);
        if (matched === shorter) {
          if (length <= j - i) break;
        } else if ((view.getUint8(j + matched) ^ flip) < (view.getUint8(i + matched) ^ flip)) {
          budget -= matched >> 2;
          break;
        }
        budget -= matched >> 2;
      }
      j += length;
    }
    table[i] = j - i;
    if (budget < 0) return false;
  }
  return true;
}

function matchLength(view: DataView, i: number, j: number, limit: number): number {
  let k = 0;
  while (k + 4 <= limit && view.getInt32(i + k, true) === view.getInt32(j + k, true)) k += 4;
  while (k < limit && view.getUint8(i + k) === view.getUint8(j + k)) k++;
  return k;
}
