import { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
import { lyndonCount } from "./count";
import { newDigits, type Digits } from "./digits";
import { greaterWords, type GreaterWords } from "./greater-words";
import { readLengthOptions } from "./options";
import { checkTable } from "./rank";
import type { Alphabet, LengthOptions, WordOver } from "./types";

/**
 * The Lyndon word at a given index, counted from 0, in the lexicographic list of the Lyndon words
 * of one length. This is the inverse of `rankLyndonWord`.
 *
 * @remarks O(n³ log k) operations on numbers of n log k bits, for k letters. The rank is a bigint
 * or a safe integer. A rank outside the list throws `OUT_OF_RANGE`. Beyond 2,000 letters over a
 * binary alphabet, and fewer over a larger one (n⁴ log₂ k ≤ 2000⁴), it throws `TOO_LARGE`.
 * @example
 * ```js
 * import { unrankLyndonWord } from "@lyndon/generate";
 *
 * unrankLyndonWord(1n, { alphabet: "ab", length: 4 }); // => "aabb"
 * ```
 */
export function unrankLyndonWord<A extends Alphabet>(
  rank: bigint | number,
  options: LengthOptions<A>,
): WordOver<A> {
  const place = readRank(rank);
  const { alphabet, length } = readLengthOptions(options);
  checkTable("Unranking", alphabet.size, length, 2000, 4);
  const count = lyndonCount(alphabet.size, length);
  if (place < 0n || place >= count) {
    const range =
      count > 0n ? `ranks run from 0 to ${String(count - 1n)}` : "there is no Lyndon word";
    const message = `The rank is out of range: at length ${length} over this alphabet, ${range}`;
    throw new LyndonError("OUT_OF_RANGE", message);
  }
  const digits = wordBelow(count - 1n - place, alphabet.size, length);
  return alphabet.spell(digits, length) as WordOver<A>;
}

function readRank(rank: unknown): bigint {
  if (typeof rank === "bigint") return rank;
  if (typeof rank !== "number") throw wrongType("rank", "a bigint or a number", rank);
  if (Number.isSafeInteger(rank)) return BigInt(rank);
  throw new LyndonError("OUT_OF_RANGE", `rank must be a safe integer or a bigint; got ${rank}`);
}

/** The Lyndon word that has exactly `wanted` greater ones: the least prenecklace with no more. */
function wordBelow(wanted: bigint, size: number, length: number): Digits {
  const digits = newDigits(size, length);
  const blocks: bigint[] = [];
  let greater: GreaterWords = greaterWords(blocks, length);
  // The first `at` digits are final and have this period; `greater` counts the words beyond them.
  for (let at = 0, period = 1; at < length; at++) {
    const least = at === 0 ? 0 : digits[at - period];
    // Each new block adds at least the circles that hold it and no other new one.
    const gain = greater.sequences[length - at - 1];
    let most = BigInt(size - 1 - least);
    if (most * gain > wanted - greater.count) most = (wanted - greater.count) / gain;
    if (2 * (at + 1) <= length) {
      greater = addMostBlocks(blocks, most, greater, wanted, length);
    } else {
      // No circle holds two blocks this long, and the sequences still to be read hold none.
      blocks.push(most);
      greater = { count: greater.count + most * gain, sequences: greater.sequences };
    }
    digits[at] = size - 1 - Number(blocks[at]);
    if (digits[at] > least) period = at + 1;
  }
  return digits;
}

/** Appends to `blocks` the greatest number, up to `high`, that keeps the count within `wanted`. */
function addMostBlocks(
  blocks: bigint[],
  high: bigint,
  greater: GreaterWords,
  wanted: bigint,
  length: number,
): GreaterWords {
  let low = 0n;
  // A binary search that starts at the top, which past the first few letters is nearly always right.
  for (let guess = high; low < high; guess = (low + high + 1n) / 2n) {
    const tried = greaterWords([...blocks, guess], length);
    if (tried.count > wanted) high = guess - 1n;
    else [low, greater] = [guess, tried];
  }
  blocks.push(low);
  return greater;
}
