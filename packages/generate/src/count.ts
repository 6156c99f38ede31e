import { LyndonError } from "@lyndon/core";
import { divisors, gcd, moebiusSum, multinomial, multinomialDigits } from "./arithmetic";
import type { Multiset } from "./content";
import { hasLyndonWords } from "./lyndon-words";
import { readContentOptions, readLengthOptions } from "./options";
import { readSelection } from "./selection";
import type { ContentOptions, LengthOptions, LyndonWordsOptions } from "./types";

const DIGIT_LIMIT = 1_000_000;
/** Lower, because a count up to a length adds one such number for each length. */
const SUMMED_DIGIT_LIMIT = 10_000;

/**
 * How many words `lyndonWords` lists for the same options, by Witt's formulas.
 *
 * @remarks It does not list the words. It computes a power or a multinomial for each square-free
 * divisor of the length, and with `maxLength` does so for each length. A count of more than about a
 * million decimal digits, or ten thousand with `maxLength`, throws `TOO_LARGE`.
 * @example
 * ```js
 * import { countLyndonWords } from "@lyndon/generate";
 *
 * countLyndonWords({ alphabet: 2, length: 64 }); // => 288230376084602880n
 * countLyndonWords({ alphabet: 3, maxLength: 4 }); // => 32n
 * countLyndonWords({ alphabet: "ab", content: [3, 3] }); // => 3n
 * ```
 */
export function countLyndonWords(options: LyndonWordsOptions): bigint {
  return withinEngine(() => {
    const selection = readSelection(options);
    if (selection.by === "content") return countWithContent(selection.content);
    const { alphabet, by, length } = selection;
    checkPower(alphabet.size, length, by === "length" ? DIGIT_LIMIT : SUMMED_DIGIT_LIMIT);
    if (by === "length") return lyndonCount(alphabet.size, length);
    let sum = 0n;
    for (let each = 1; each <= length; each++) sum += lyndonCount(alphabet.size, each);
    return sum;
  });
}

/**
 * How many words `necklaces` lists for the same options.
 *
 * @remarks It does not list the necklaces. It counts the Lyndon words of which they are powers. A
 * count of more than about a million decimal digits throws `TOO_LARGE`.
 * @example
 * ```js
 * import { countNecklaces } from "@lyndon/generate";
 *
 * countNecklaces({ alphabet: 2, length: 6 }); // => 14n
 * countNecklaces({ alphabet: "ab", content: [3, 3] }); // => 4n
 * ```
 */
export function countNecklaces(options: LengthOptions | ContentOptions): bigint {
  return withinEngine(() => {
    const chosen = readContentOptions(options);
    if (chosen) return necklacesWithContent(chosen.content);
    const { alphabet, length } = readLengthOptions(options);
    return necklaceCount(alphabet.size, length);
  });
}

/**
 * How many words `bracelets` lists for the same options.
 *
 * @remarks It does not list the words. It uses the fact that necklaces pair up under reversal,
 * except for the symmetric ones. A count of more than about a million decimal digits throws
 * `TOO_LARGE`.
 * @example
 * ```js
 * import { countBracelets } from "@lyndon/generate";
 *
 * countBracelets({ alphabet: 2, length: 6 }); // => 13n
 * ```
 */
export function countBracelets(options: LengthOptions): bigint {
  return withinEngine(() => {
    const { alphabet, length } = readLengthOptions(options);
    const necklaces = necklaceCount(alphabet.size, length);
    if (necklaces <= 1n) return necklaces;
    const size = BigInt(alphabet.size);
    const halves = size ** BigInt(Math.floor(length / 2));
    const symmetric = length % 2 === 1 ? halves * size : (halves * (size + 1n)) / 2n;
    return (necklaces + symmetric) / 2n;
  });
}

export function lyndonCount(size: number, length: number): bigint {
  if (!hasLyndonWords(size, length)) return 0n;
  return moebiusSum(length, (d) => BigInt(size) ** BigInt(length / d)) / BigInt(length);
}

function necklaceCount(size: number, length: number): bigint {
  if (length === 0) return 1n;
  if (size < 2) return BigInt(size);
  checkPower(size, length, DIGIT_LIMIT);
  return divisors(length).reduce((sum, period) => sum + lyndonCount(size, period), 0n);
}

function countWithContent({ counts, length }: Multiset): bigint {
  if (!hasLyndonWords(counts.length, length)) return 0n;
  checkDigits(multinomialDigits(counts, length) - Math.log10(length), DIGIT_LIMIT);
  const roots = (d: number): bigint => multinomial(counts.map((count) => count / d));
  return moebiusSum(counts.reduce(gcd), roots) / BigInt(length);
}

function necklacesWithContent({ digits, counts, length }: Multiset): bigint {
  if (counts.length < 2) return 1n;
  checkDigits(multinomialDigits(counts, length) - Math.log10(length), DIGIT_LIMIT);
  const roots = (power: number): bigint =>
    countWithContent({
      digits,
      counts: counts.map((count) => count / power),
      length: length / power,
    });
  return divisors(counts.reduce(gcd)).reduce((sum, power) => sum + roots(power), 0n);
}

/** Refuses a count of about size^length / length that has too many digits. */
function checkPower(size: number, length: number, limit: number): void {
  if (size > 1 && length > 0) checkDigits(length * Math.log10(size) - Math.log10(length), limit);
}

function checkDigits(digits: number, limit: number): void {
  if (digits <= limit) return;
  const message = `The count has about ${Math.ceil(digits)} digits; the limit is ${limit}. Use a shorter length.`;
  throw new LyndonError("TOO_LARGE", message);
}

/** An engine may have a lower limit than ours: Firefox's bigints have about 315,000 digits. */
function withinEngine(count: () => bigint): bigint {
  try {
    return count();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = "The count is too large for this engine's bigints. Use a shorter length.";
    throw new LyndonError("TOO_LARGE", message);
  }
}
