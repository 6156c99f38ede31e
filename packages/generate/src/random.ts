import { isLyndon, leastRotation, LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
import { checkFits } from "./alphabet";
import { newDigits } from "./digits";
import { hasLyndonWords } from "./lyndon-words";
import { readLengthOptions } from "./options";
import { seededBits, systemBits, uniformBelow, type BitSource } from "./random-source";
import type { Alphabet, RandomOptions, WordOver } from "./types";

/**
 * A Lyndon word of the given length, chosen uniformly at random. With a `seed` the result is
 * repeatable, and is not suitable for secrets. Without a seed, the bits come from
 * `crypto.getRandomValues`.
 *
 * @remarks O(n) expected time. It draws words until one is primitive and takes its least rotation.
 * Each Lyndon word has exactly n rotations, so the method adds no bias. Where no Lyndon word of
 * that length exists it throws `OUT_OF_RANGE`, and a word too long to build throws `TOO_LARGE`.
 * @example
 * ```js
 * import { randomLyndonWord } from "@lyndon/generate";
 *
 * randomLyndonWord({ alphabet: "ACGT", length: 12, seed: 1 }); // => "ACCACTGGCCCC"
 * ```
 */
export function randomLyndonWord<A extends Alphabet>(options: RandomOptions<A>): WordOver<A> {
  const { alphabet, length } = readLengthOptions(options);
  const bits = readSeed(options.seed);
  if (!hasLyndonWords(alphabet.size, length)) {
    const message = `There is no Lyndon word of length ${length} over an alphabet of size ${alphabet.size}`;
    throw new LyndonError("OUT_OF_RANGE", message);
  }
  checkFits(alphabet, length);
  const draw = uniformBelow(alphabet.size, bits);
  const digits = newDigits(alphabet.size, length);
  do {
    for (let k = 0; k < length; k++) digits[k] = draw();
    // Three reversals rotate in place.
    const start = leastRotation(digits);
    digits.subarray(0, start).reverse();
    digits.subarray(start).reverse();
    digits.reverse();
  } while (!isLyndon(digits));
  return alphabet.spell(digits, length) as WordOver<A>;
}

function readSeed(seed: unknown): BitSource {
  if (seed === undefined) return systemBits();
  if (typeof seed !== "number") throw wrongType("seed", "a number", seed);
  if (Number.isSafeInteger(seed)) return seededBits(seed);
  throw new LyndonError("INVALID_OPTION", `seed must be a safe integer; got ${seed}`);
}
