import { LyndonError, type Word } from "@lyndon/core";
import { readOptions, readWholeNumber } from "@lyndon/core/internal";
import { checkFits, readAlphabet, type Speller } from "./alphabet";
import { newDigits } from "./digits";
import { Prenecklaces } from "./prenecklaces";
import type { Alphabet, DeBruijnOptions, WordOver } from "./types";

const CHUNK_LENGTH = 2 ** 16;
/** Streaming holds one word as long as the order. */
const ORDER_LIMIT = 2 ** 25;

/**
 * The least de Bruijn sequence: a circular word of kⁿ letters in which each word of n letters
 * occurs exactly once, for k letters and order n. It is the Lyndon words whose length divides n,
 * joined in lexicographic order. To use it as a linear sequence, append its first n − 1 letters.
 *
 * @remarks O(kⁿ) time. A sequence too long to build throws `TOO_LARGE` at once, with its length in
 * the message. Use `deBruijnChunks` to stream such a sequence.
 * @example
 * ```js
 * import { deBruijn } from "@lyndon/generate";
 *
 * deBruijn({ alphabet: "01", order: 3 }); // => "00010111"
 * ```
 */
export function deBruijn<A extends Alphabet>(options: DeBruijnOptions<A>): WordOver<A> {
  const { alphabet, order } = readDeBruijnOptions(options);
  const { size } = alphabet;
  const isExact = order * Math.log2(size) <= 128;
  const exact = isExact ? BigInt(size) ** BigInt(order) : undefined;
  const length = Number(exact ?? Infinity);
  const stated = `${size}^${order}${exact === undefined ? "" : ` = ${String(exact)}`}`;
  const advice = "Stream it with deBruijnChunks.";
  checkFits(alphabet, length, `A de Bruijn sequence of ${stated} letters`, advice);
  const [whole = alphabet.spell(new Uint8Array(0), 0)] = chunks(alphabet, order, length);
  return whole as WordOver<A>;
}

/**
 * The sequence that `deBruijn` gives, in pieces of at most 65,536 letters, each made on demand.
 *
 * @remarks Constant amortised time per letter, and space for one piece and n letters. Options are
 * checked at the call. The sequence may be of any length, but an order above 2^25 throws
 * `TOO_LARGE`.
 * @example
 * ```js
 * import { deBruijnChunks } from "@lyndon/generate";
 *
 * const [first] = deBruijnChunks({ alphabet: "ACGT", order: 20 });
 * first.slice(18, 24); // => "AACAAA"
 * ```
 */
export function deBruijnChunks<A extends Alphabet>(
  options: DeBruijnOptions<A>,
): Generator<WordOver<A>, void> {
  const { alphabet, order } = readDeBruijnOptions(options);
  if (order > ORDER_LIMIT) {
    throw new LyndonError("TOO_LARGE", `order must be at most ${ORDER_LIMIT}; got ${order}`);
  }
  return chunks(alphabet, order, CHUNK_LENGTH) as Generator<WordOver<A>, void>;
}

function readDeBruijnOptions(options: unknown): { alphabet: Speller; order: number } {
  const given = readOptions(options);
  const alphabet = readAlphabet(given.alphabet);
  const order = readWholeNumber("order", given.order, 1);
  // With fewer than two letters, every order gives the same sequence.
  return { alphabet, order: alphabet.size < 2 ? 1 : order };
}

function* chunks(alphabet: Speller, order: number, chunkLength: number): Generator<Word, void> {
  const chunk = newDigits(alphabet.size, chunkLength);
  let filled = 0;
  for (const at = new Prenecklaces(alphabet.size, order); at.advance();) {
    const { digits, period } = at;
    if (order % period !== 0) continue;
    for (let k = 0; k < period; k++) {
      chunk[filled++] = digits[k];
      if (filled < chunkLength) continue;
      yield alphabet.spell(chunk, filled);
      filled = 0;
    }
  }
  if (filled > 0) yield alphabet.spell(chunk, filled);
}
