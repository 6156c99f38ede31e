import { wrongType } from "../errors";
import { inverseBoundariesOf } from "../inverse-lyndon-factorisation";
import { fastBlockBoundaries } from "../kernels/words";
import { addBoundaries } from "../lyndon-factorisation";
import { TableBuilder } from "../table-builder";
import type { Letters } from "../word/letters";
import type { OrderOptions } from "../word/types";
import { readBlock } from "./read-block";
import { startAt, type WordBlock } from "./word-block";

/** Which factorisation to take, and the order of the letters. */
export interface BlockBoundaryOptions<Letter = unknown> extends OrderOptions<Letter> {
  /** Takes the canonical inverse Lyndon factorisation, as {@link inverseLyndonBoundaries} does. */
  readonly inverse?: boolean;
}

export function plainBlockBoundaries(letters: Letters, ends: Int32Array): Int32Array {
  const boundaries = new TableBuilder();
  boundaries.push(0);
  for (let k = 0; k < ends.length; k++)
    addBoundaries(letters, startAt(ends, k), ends[k], boundaries);
  return boundaries.finish();
}

/**
 * Where the Lyndon factors of a block's words start and end, as positions in `block.letters`. The list
 * starts with 0, and holds the end of each word once. A word is a Lyndon word if it is not empty and
 * no boundary lies inside it. With `inverse`, the same holds for inverse Lyndon words and their factors.
 *
 * @remarks O(n) time for n letters in all. An error in a word has that word's `index`.
 * @example
 * ```js
 * import { blockBoundaries, wordBlock } from "@lyndon/core";
 *
 * blockBoundaries(wordBlock(["ba", "bc"])); // => Int32Array.of(0, 1, 2, 4)
 * blockBoundaries(wordBlock(["ba", "bc"]), { inverse: true }); // => Int32Array.of(0, 2, 3, 4)
 * ```
 */
export function blockBoundaries<Letter = string>(
  block: WordBlock,
  options?: BlockBoundaryOptions<Letter>,
): Int32Array {
  const letters = readBlock(block, options);
  const inverse: unknown = options?.inverse;
  if (inverse === true) return inverseBoundariesOf(letters, block.ends);
  if (inverse !== undefined && inverse !== false) throw wrongType("inverse", "a boolean", inverse);
  return fastBlockBoundaries(letters, block.ends) ?? plainBlockBoundaries(letters, block.ends);
}
