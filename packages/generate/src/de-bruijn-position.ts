import { leastRotation, LyndonError, type Word } from "@lyndon/core";
import { greaterWords } from "./greater-words";
import { checkTable } from "./rank";
import { readDigits } from "./read-digits";
import type { AlphabetOptions } from "./types";

/**
 * Where the Lyndon words in the sequence stop being smaller than a prenecklace's prefix, and that
 * prefix's period. Each contributes a letter for each of its rotations, so this is a count of words.
 */
function lettersBefore(
  prefix: readonly number[],
  order: number,
  size: number,
): { count: bigint; period: number } {
  let period = 1;
  for (let j = 1; j < prefix.length; j++) if (prefix[j] > prefix[j - period]) period = j + 1;
  const blocks = Array.from({ length: order }, (_, j) => BigInt(size - 1 - prefix[j % period]));
  const equal = BigInt(order % period === 0 ? period : 0);
  return {
    count: BigInt(size) ** BigInt(order) - greaterWords(blocks, order).markedCircles(order) - equal,
    period,
  };
}

/**
 * Where a window starts in the sequence that `deBruijn` gives for the window's length. The sequence
 * is circular, so a window may wrap around its end.
 *
 * @remarks O(n²) operations on numbers of n log k bits, for k letters, after Kociumaka, Radoszewski
 * and Rytter (2016). Throws `UNKNOWN_LETTER`, `TOO_SHORT` for an empty window, and `TOO_LARGE` where
 * `rankLyndonWord` does.
 * @example
 * ```js
 * import { deBruijnPosition } from "@lyndon/generate";
 *
 * // The sequence is 00010111.
 * deBruijnPosition("101", { alphabet: "01" }); // => 3n
 * deBruijnPosition("100", { alphabet: "01" }); // => 7n
 * ```
 */
export function deBruijnPosition(window: Word, options: AlphabetOptions): bigint {
  const { digits, size } = readDigits(window, options);
  const order = digits.length;
  if (order === 0) throw new LyndonError("TOO_SHORT", "A window needs at least one letter");
  if (size === 1) return 0n;
  checkTable("Finding a window", size, order, 10_000, 3);
  // The sequence ends with all the greatest letters that it can hold.
  if (digits.every((digit) => digit === size - 1))
    return BigInt(size) ** BigInt(order) - BigInt(order);
  const shift = leastRotation(digits);
  const head = Array.from(digits.subarray(0, shift));
  const rest = Array.from(digits.subarray(shift));
  // As a rule the head ends the window's own Lyndon word, and the next one starts with the rest.
  if (head.some((digit) => digit < size - 1)) {
    const { count, period } = lettersBefore([...rest, ...head], order, size);
    return count + BigInt(period - shift);
  }
  // A head of greatest letters comes before the first Lyndon word that starts with the rest.
  const position = lettersBefore(rest, order, size).count - BigInt(shift);
  return position < 0n ? position + BigInt(size) ** BigInt(order) : position;
}
