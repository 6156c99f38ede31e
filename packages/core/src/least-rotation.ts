import { fastLeastRotation } from "./kernels/least-rotation";
import type { Letters } from "./word/letters";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, Word } from "./word/types";

/**
 * The first position of the least rotation of the `length` letters from `start`, and whether no
 * other rotation equals it. `direction` is 1 for the order of `letters` and -1 for its reverse.
 */
export function leastRotationOf(
  letters: Letters,
  start: number,
  length: number,
  direction: number,
): { first: number; isPrimitive: boolean } {
  const end = start + length;
  let best = start;
  let rival = start + 1;
  // Every position before `rival` but `best` has lost, and these two agree on `matched` letters.
  for (let matched = 0; rival < end && matched < length;) {
    const i = best + matched;
    const j = rival + matched;
    const order = letters.compare(i < end ? i : i - length, j < end ? j : j - length);
    if (order === 0) {
      matched++;
      continue;
    }
    const rivalWins = order * direction > 0;
    if (rivalWins) best = Math.max(i + 1, rival);
    rival = rivalWins ? best + 1 : j + 1;
    matched = 0;
  }
  return { first: best, isPrimitive: rival >= end };
}

export function leastRotationStart(letters: Letters): number {
  return fastLeastRotation(letters) ?? leastRotationOf(letters, 0, letters.length, 1).first;
}

/**
 * The position at which the least rotation starts. That rotation is the canonical form of a
 * circular word. If several rotations are equal, the result is the first position. For the empty
 * word it is 0.
 *
 * @remarks O(n) time, fewer than 3n comparisons, and constant space beyond what reading the word
 * takes (none for bytes and for strings without surrogates). Long byte-sized words take the SIMD path.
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
  return leastRotationStart(readWord(word, options));
}
