// Truncated tensors in one array: the words of each length from 1 in turn. Within a length, a word's
// index has its last letter as the highest digit, so that appending a letter scales one whole block.
import { allocate } from "@lyndon/core/internal";
import type { Stretch } from "./paths";

/** Where the words of each length start, from length 1; the last entry is the total. */
export function levelStarts(channels: number, depth: number): number[] {
  const starts = [0, 0];
  for (let level = 1; level <= depth; level++) starts.push(starts[level] + channels ** level);
  return starts;
}

/**
 * Chen's identity: the signature is the product of the steps' exponentials. With each, level k gains the sum of
 * level j times step^(k − j) / (k − j)!, which Horner's rule builds in `partial`, a letter at a time.
 */
export function signatureOf(
  { points, first, last }: Stretch,
  channels: number,
  depth: number,
): Float64Array {
  const starts = levelStarts(channels, depth);
  const signature = allocate(Float64Array, starts[depth + 1]);
  const partial = new Float64Array(channels ** (depth - 1));
  for (let step = first; step < last; step++) {
    for (let top = depth; top > 0; top--) {
      partial[0] = 1;
      for (let level = 1, size = 1; level <= top; level++, size *= channels) {
        const [target, offset] = level === top ? [signature, starts[level]] : [partial, 0];
        // The first block last, since it overwrites what the others read.
        for (let letter = channels - 1; letter >= 0; letter--) {
          const factor =
            (points[step + 1][letter] - points[step][letter]) * (1 / (top - level + 1));
          const block = letter * size;
          for (let k = 0; k < size; k++)
            target[offset + block + k] = signature[starts[level] + block + k] + partial[k] * factor;
        }
      }
    }
  }
  return signature;
}

/** Adds to one level of `target` the products of the shorter words of `left` and `right`. */
function addProducts(
  target: Float64Array,
  left: Float64Array,
  right: Float64Array,
  starts: number[],
  level: number,
  sign: number,
): void {
  for (let inner = 1; inner < level; inner++) {
    const outer = starts[level - inner];
    const size = starts[level - inner + 1] - outer;
    for (let j = starts[inner], at = starts[level]; j < starts[inner + 1]; j++) {
      const factor = sign * right[j];
      for (let k = 0; k < size; k++) target[at++] += left[outer + k] * factor;
    }
  }
}

/** The signature of one path followed by another. It overwrites that of the first. */
export function product(
  first: Float64Array,
  second: Float64Array,
  channels: number,
  depth: number,
): Float64Array {
  const starts = levelStarts(channels, depth);
  for (let level = depth; level > 0; level--) addProducts(first, first, second, starts, level, 1);
  for (let k = 0; k < first.length; k++) first[k] += second[k];
  return first;
}

/** The logarithm of 1 + x, by Horner's rule: x(1 − x(1/2 − x(1/3 − …))). */
export function logarithm(x: Float64Array, channels: number, depth: number): Float64Array {
  const starts = levelStarts(channels, depth);
  const result = new Float64Array(x.length);
  for (let power = depth; power > 0; power--) {
    // Longer words first, since they read the shorter ones of the turn before.
    for (let level = depth - power + 1; level > 0; level--) {
      for (let k = starts[level]; k < starts[level + 1]; k++) result[k] = x[k] * (1 / power);
      addProducts(result, x, result, starts, level, -1);
    }
  }
  return result;
}
