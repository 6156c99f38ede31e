import { LyndonError } from "@lyndon/core";
import { readOptions, readWholeNumber } from "@lyndon/core/internal";
import { lowestBit } from "@lyndon/core/machinery";
import { checkFits, readAlphabet, type Speller } from "./alphabet";
import { newDigits, type Digits } from "./digits";
import { readBinaryAlphabet } from "./options";
import type { Alphabet, BinaryFamilyOptions, HalfZiminOptions, WordOver } from "./types";

/**
 * The first `length` letters of the Fibonacci word, the fixed point of a → ab, b → a.
 *
 * @remarks O(n) time. The alphabet has exactly two letters. A word too long to build throws
 * `TOO_LARGE`.
 * @example
 * ```js
 * import { fibonacciWord } from "@lyndon/generate";
 *
 * fibonacciWord({ length: 8 }); // => "abaababa"
 * fibonacciWord({ length: 5, alphabet: 2 }); // => [0, 1, 0, 0, 1]
 * ```
 */
export function fibonacciWord<A extends Alphabet = string>(
  options: BinaryFamilyOptions<A>,
): WordOver<A> {
  const { alphabet, digits } = blankBinaryWord(options);
  digits.fill(1, 1, 2);
  // The first `shorter` and `longer` digits are consecutive finite Fibonacci words.
  for (let shorter = 1, longer = 2; longer < digits.length;) {
    digits.copyWithin(longer, 0, shorter);
    [shorter, longer] = [longer, shorter + longer];
  }
  return alphabet.spell(digits, digits.length) as WordOver<A>;
}

/**
 * The first `length` letters of the Thue-Morse word, the fixed point of a → ab, b → ba that starts
 * with a.
 *
 * @remarks O(n) time. The alphabet has exactly two letters. A word too long to build throws
 * `TOO_LARGE`.
 * @example
 * ```js
 * import { thueMorseWord } from "@lyndon/generate";
 *
 * thueMorseWord({ length: 8 }); // => "abbabaab"
 * ```
 */
export function thueMorseWord<A extends Alphabet = string>(
  options: BinaryFamilyOptions<A>,
): WordOver<A> {
  const { alphabet, digits } = blankBinaryWord(options);
  for (let k = 1; k < digits.length; k++) digits[k] = digits[k >> 1] ^ (k & 1);
  return alphabet.spell(digits, digits.length) as WordOver<A>;
}

/**
 * The half Zimin word with `order` different letters: the Zimin word (a, aba, abacaba, ...) of that
 * order up to its middle letter. It is a Lyndon word of 2^(order − 1) letters, or empty for order 0.
 *
 * @remarks Time linear in its length. It uses the first `order` letters of the alphabet. An
 * alphabet with fewer letters throws `INVALID_OPTION`. A word too long to build throws `TOO_LARGE`.
 * @example
 * ```js
 * import { halfZiminWord } from "@lyndon/generate";
 *
 * halfZiminWord({ order: 4 }); // => "abacabad"
 * ```
 */
export function halfZiminWord<A extends Alphabet = string>(
  options: HalfZiminOptions<A>,
): WordOver<A> {
  const { alphabet: letters = "abcdefghijklmnopqrstuvwxyz", order: given } = readOptions(options);
  const alphabet = readAlphabet(letters);
  const order = readWholeNumber("order", given);
  const length = Math.floor(2 ** (order - 1));
  const stated = `2^${order - 1}${Number.isSafeInteger(length) ? ` = ${length}` : ""}`;
  checkFits(alphabet, length, `A half Zimin word of ${stated} letters`, "Ask for a lower order.");
  if (alphabet.size < order) {
    const message = `Order ${order} needs an alphabet of ${order} letters; this one has ${alphabet.size}`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  const digits = newDigits(order, length);
  // The k-th letter, from 1, is the number of times that 2 divides k.
  for (let k = 1; k <= length; k++) digits[k - 1] = lowestBit(k);
  return alphabet.spell(digits, length) as WordOver<A>;
}

function blankBinaryWord(options: unknown): { alphabet: Speller; digits: Digits } {
  const given = readOptions(options);
  const alphabet = readBinaryAlphabet(given.alphabet);
  const length = readWholeNumber("length", given.length);
  checkFits(alphabet, length);
  return { alphabet, digits: newDigits(2, length) };
}
