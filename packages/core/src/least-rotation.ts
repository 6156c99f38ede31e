import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, Word } from "./word/types";

/**
 * Where the least rotation starts: the canonical form of a circular word. Of several equal
 * rotations it gives the first, and for the empty word 0.
 *
 * @remarks O(n) time, fewer than 3n comparisons, and constant space beyond what reading the word
 * takes (none for bytes and for strings without surrogates).
 * @example
 * ```js
 * import { leastRotation } from "@lyndon/core";
 *
 * leastRotation("banana"); // => 5
 * ```
 */
export function leastRotation<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): number {
  const letters = readWord(word, options);
  const n = letters.length;
  let best = 0;
  let rival = 1;
  // Every start before `rival` but `best` has lost, and these two agree on `matched` letters.
  for (let matched = 0; rival < n && matched < n;) {
    const i = best + matched;
    const j = rival + matched;
    const order = letters.compare(i < n ? i : i - n, j < n ? j : j - n);
    if (order === 0) {
      matched++;
      continue;
    }
    if (order > 0) best = Math.max(i + 1, rival);
    rival = order > 0 ? best + 1 : j + 1;
    matched = 0;
  }
  return best;
}
