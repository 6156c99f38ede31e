import { newTable } from "./allocate";
import { LyndonError, wrongType } from "./errors";
import { isArrayLike } from "./word/kinds";

export function invert(permutation: ArrayLike<number>): Int32Array {
  const inverse = newTable(permutation.length);
  for (let k = 0; k < permutation.length; k++) inverse[permutation[k]] = k;
  return inverse;
}

/** The inverse of a caller's permutation of 0..m−1, or the error that says why it is none. */
export function tryInvert(list: ArrayLike<number>): Int32Array | LyndonError {
  if (!isArrayLike(list)) {
    throw wrongType("A permutation", "an array of numbers", list);
  }
  const m = list.length;
  const inverse = newTable(m).fill(-1);
  for (let k = 0; k < m; k++) {
    const value: unknown = list[k];
    if (typeof value !== "number") throw wrongType(`Entry ${k}`, "a number", value);
    if (inverse[value] !== -1) return invalidEntry(list, k, value in inverse);
    inverse[value] = k;
  }
  return inverse;
}

/**
 * The inverse of a permutation of 0 to m − 1. It turns the sorted positions that {@link sortPrefixes}
 * gives into the rank of each prefix.
 *
 * @remarks O(m) time. Throws `INVALID_PERMUTATION`.
 * @example
 * ```js
 * import { invertPermutation, sortPrefixes } from "@lyndon/core";
 *
 * invertPermutation(sortPrefixes("banana")); // => Int32Array.of(5, 0, 4, 1, 3, 2)
 * ```
 */
export function invertPermutation(list: ArrayLike<number>): Int32Array {
  const inverse = tryInvert(list);
  if (inverse instanceof LyndonError) throw inverse;
  return inverse;
}

function invalidEntry(list: ArrayLike<number>, k: number, repeated: boolean): LyndonError {
  const m = list.length;
  const fault = repeated ? "appears twice" : "is not one of them";
  const hint = isOneBased(list) ? " It looks 1-based: subtract 1 from every entry." : "";
  const message = `Not a permutation of 0 to ${m - 1}: ${list[k]} at position ${k} ${fault}.${hint}`;
  return new LyndonError("INVALID_PERMUTATION", message, k);
}

function isOneBased(list: ArrayLike<number>): boolean {
  const seen = newTable(list.length);
  for (let k = 0; k < list.length; k++) {
    if (seen[list[k] - 1] !== 0) return false;
    seen[list[k] - 1] = 1;
  }
  return true;
}
