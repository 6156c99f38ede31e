import { isLyndon, LyndonError, type Word } from "@lyndon/core";
import { notLyndon, readWord } from "@lyndon/core/internal";
import { lyndonCount } from "./count";
import { greaterWords } from "./greater-words";
import { readDigits } from "./read-digits";
import type { AlphabetOptions } from "./types";

/**
 * The index of a Lyndon word, counted from 0, in the lexicographic list of the Lyndon words of its
 * length.
 *
 * @remarks O(n²) operations on numbers of n log k bits, for k letters. Throws `UNKNOWN_LETTER` and
 * `NOT_LYNDON` with the position. Beyond 10,000 letters over a binary alphabet, and fewer over a
 * larger one (n³ log₂ k ≤ 10¹²), it throws `TOO_LARGE`.
 * @example
 * ```js
 * import { rankLyndonWord } from "@lyndon/generate";
 *
 * rankLyndonWord("aabb", { alphabet: "ab" }); // => 1n
 * rankLyndonWord([0, 2, 1], { alphabet: 3 }); // => 4n
 * ```
 */
export function rankLyndonWord(word: Word, options: AlphabetOptions): bigint {
  const { digits, size } = readDigits(word, options);
  if (!isLyndon(digits)) throw notLyndon(readWord(digits), "Only Lyndon words have a rank.");
  checkTable("Ranking", size, digits.length, 10_000, 3);
  const blocks = Array.from(digits, (digit) => BigInt(size - 1 - digit));
  return lyndonCount(size, digits.length) - 1n - greaterWords(blocks, digits.length).count;
}

/** Refuses a length whose work, length^degree · log size, passes that of `binaryLimit` bits. */
export function checkTable(
  job: string,
  size: number,
  length: number,
  binaryLimit: number,
  degree: number,
): void {
  if (size < 2) return;
  const limit = Math.floor(binaryLimit / Math.log2(size) ** (1 / degree));
  if (length <= limit) return;
  const table = `${length} numbers of up to ${Math.ceil(length * Math.log10(size))} digits`;
  const message = `${job} at length ${length} needs a table of ${table}. For an alphabet of ${size} letters, the maximum length is ${limit}.`;
  throw new LyndonError("TOO_LARGE", message);
}
