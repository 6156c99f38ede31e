import { newTable } from "./allocate";
import { fastRotation } from "./kernels/rotation";
import { leastRotationStart } from "./least-rotation";
import { lyndonArrayOf } from "./lyndon-array";
import { suffixTableOf } from "./lyndon-suffix-table";
import { ComparedLetters, type Letters } from "./word/letters";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, Word } from "./word/types";

function plainRotation(letters: Letters, start: number): Letters {
  const positions = newTable(letters.length).map((_, k) => (start + k) % letters.length);
  return new ComparedLetters<number>(positions, (i, j) => letters.compare(i, j), 1);
}

/**
 * For each position, the number of Lyndon factors of the rotation that starts there.
 *
 * @remarks O(n) time, by the method of Badkobeh, Bannai and Köppl (2024), and 13 to 16 bytes per
 * letter. Any rotation is a suffix of the least one followed by a prefix, and no factor spans the
 * two. The right Lyndon forest counts the factors of each suffix, and the left Lyndon forest counts
 * those of each prefix.
 * @example
 * ```js
 * import { rotationFactorCounts } from "@lyndon/core";
 *
 * rotationFactorCounts("banana"); // => Int32Array.of(4, 3, 4, 2, 3, 1)
 * ```
 */
export function rotationFactorCounts<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): Int32Array {
  const letters = readWord(word, options);
  const n = letters.length;
  if (n === 0) return newTable(0);
  const start = leastRotationStart(letters);
  const least = fastRotation(letters, start) ?? plainRotation(letters, start);

  // Each entry, the length of a first or last factor, gives way to the number of factors.
  const ofSuffix = lyndonArrayOf(least, newTable(n));
  for (let i = n - 1; i >= 0; i--) {
    const next = i + ofSuffix[i];
    ofSuffix[i] = 1 + (next < n ? ofSuffix[next] : 0);
  }
  const ofPrefix = suffixTableOf(least, newTable(n));
  for (let j = 0; j < n; j++) {
    const previous = j - ofPrefix[j];
    ofPrefix[j] = 1 + (previous >= 0 ? ofPrefix[previous] : 0);
  }

  const counts = newTable(n);
  for (let i = 0; i < n; i++) {
    counts[i < n - start ? i + start : i + start - n] = ofSuffix[i] + (i > 0 ? ofPrefix[i - 1] : 0);
  }
  return counts;
}
