import { unitsAt } from "./code-points";
import type { PieceOf, Word } from "./types";

/** Copies of the pieces between consecutive `boundaries`, which run from 0 to the letter count. */
export function cut<W extends Word>(word: W, boundaries: ArrayLike<number>): PieceOf<W>[] {
  const pieces: Word[] = [];
  const hasPairs = boundaries[boundaries.length - 1] !== word.length;
  for (let k = 1, start = 0, end = 0; k < boundaries.length; k++, start = end) {
    if (!hasPairs) end = boundaries[k];
    else
      for (let at = boundaries[k - 1]; at < boundaries[k]; at++)
        end += unitsAt(word as string, end);
    // A Buffer's own slice gives a view, through which the caller could change the input.
    pieces.push(
      typeof word === "string" || Array.isArray(word)
        ? word.slice(start, end)
        : Uint8Array.prototype.slice.call(word, start, end),
    );
  }
  return pieces as PieceOf<W>[];
}
