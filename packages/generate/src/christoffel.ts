import { LyndonError } from "@lyndon/core";
import { readOptions } from "@lyndon/core/internal";
import { checkFits } from "./alphabet";
import { gcd } from "./arithmetic";
import { readContent } from "./content";
import { newDigits } from "./digits";
import { readBinaryAlphabet } from "./options";
import type { Alphabet, ChristoffelOptions, WordOver } from "./types";

/**
 * The lower Christoffel word with p copies of the first letter and q of the second. It is the path
 * of steps right and up that keeps closest below the line from (0, 0) to (p, q). It is a Lyndon
 * word, and the one with these counts whose letters are spread most evenly.
 *
 * @remarks O(p + q) time. Counts with a common factor throw `INVALID_OPTION`, and a word too long
 * to build throws `TOO_LARGE`.
 * @example
 * ```js
 * import { christoffelWord } from "@lyndon/generate";
 *
 * christoffelWord({ content: [3, 2] }); // => "aabab"
 * christoffelWord({ content: [1, 2], alphabet: 2 }); // => [0, 1, 1]
 * ```
 */
export function christoffelWord<A extends Alphabet = string>(
  options: ChristoffelOptions<A>,
): WordOver<A> {
  const given = readOptions(options);
  const alphabet = readBinaryAlphabet(given.alphabet);
  const { digits: used, counts, length } = readContent(given.content, alphabet);
  const q = used.at(-1) === 1 ? counts[counts.length - 1] : 0;
  const p = length - q;
  const common = gcd(p, q);
  if (common !== 1) {
    const advice =
      common > 1 ? ` Repeat the word of [${p / common}, ${q / common}] ${common} times.` : "";
    throw new LyndonError(
      "INVALID_OPTION",
      `The counts of a Christoffel word must be coprime; got [${p}, ${q}].${advice}`,
    );
  }
  checkFits(alphabet, length);
  const digits = newDigits(2, length);
  // `gap` measures how far the line is above the path.
  for (let k = 0, gap = 0; k < length; k++) {
    digits[k] = gap >= p ? 1 : 0;
    gap += gap >= p ? -p : q;
  }
  return alphabet.spell(digits, length) as WordOver<A>;
}
