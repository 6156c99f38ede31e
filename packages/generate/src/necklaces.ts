import type { Word } from "@lyndon/core";
import { checkFits, type Speller } from "./alphabet";
import type { Digits } from "./digits";
import { wordsWithContent } from "./fixed-content";
import { readContentOptions, readLengthOptions } from "./options";
import { Prenecklaces } from "./prenecklaces";
import type { Alphabet, ContentOptions, LengthOptions, WordOver } from "./types";

/**
 * The necklaces of one `length` or letter `content`, in lexicographic order. A necklace is the
 * least word in a set of words that are rotations of one another. The empty word is the only
 * necklace of length 0.
 *
 * @remarks With `length`, it takes constant amortised time per necklace apart from building it.
 * With `content`, it uses the same search as `lyndonWords`. It takes O(n) space. Options are
 * checked at the call, and words too long to build throw `TOO_LARGE`.
 * @example
 * ```js
 * import { necklaces } from "@lyndon/generate";
 *
 * [...necklaces({ alphabet: "ab", length: 3 })]; // => ["aaa", "aab", "abb", "bbb"]
 * [...necklaces({ alphabet: "ab", content: [2, 2] })]; // => ["aabb", "abab"]
 * ```
 */
export function necklaces<A extends Alphabet>(
  options: LengthOptions<A> | ContentOptions<A>,
): Generator<WordOver<A>, void> {
  const chosen = readContentOptions(options);
  if (!chosen) return checkedNecklaces(options, false) as Generator<WordOver<A>, void>;
  const { alphabet, content } = chosen;
  checkFits(alphabet, content.length);
  const words =
    content.length > 0
      ? wordsWithContent(alphabet, content, true)
      : listNecklaces(alphabet, 0, false);
  return words as Generator<WordOver<A>, void>;
}

/**
 * The bracelets of one length, in lexicographic order. A bracelet is the least word in a set of
 * words that are equal up to rotation and reversal. The empty word is the only bracelet of length
 * 0.
 *
 * @remarks O(n) amortised time per bracelet, which is also the cost of building it, and O(n) space.
 * Options are checked at the call, and words too long to build throw `TOO_LARGE`.
 * @example
 * ```js
 * import { bracelets } from "@lyndon/generate";
 *
 * const words = [...bracelets({ alphabet: "abc", length: 3 })];
 * [words.includes("abc"), words.includes("acb")]; // => [true, false]
 * ```
 */
export function bracelets<A extends Alphabet>(
  options: LengthOptions<A>,
): Generator<WordOver<A>, void> {
  return checkedNecklaces(options, true) as Generator<WordOver<A>, void>;
}

function checkedNecklaces(options: unknown, upToReversal: boolean): Generator<Word, void> {
  const { alphabet, length } = readLengthOptions(options);
  if (alphabet.size > 0) checkFits(alphabet, length);
  return listNecklaces(alphabet, length, upToReversal);
}

function* listNecklaces(
  alphabet: Speller,
  length: number,
  upToReversal: boolean,
): Generator<Word, void> {
  if (length === 0) yield alphabet.spell(new Uint8Array(0), 0);
  if (alphabet.size === 0) return;
  for (const at = new Prenecklaces(alphabet.size, length); at.advance();) {
    if (length % at.period !== 0) continue;
    // A necklace that fails mirrors one already listed, so at no point have more than half failed.
    if (!upToReversal || isBracelet(at.digits, at.period)) yield alphabet.spell(at.digits, length);
  }
}

/** Whether no rotation of the Lyndon word in the first `length` digits, reversed, is below it. */
function isBracelet(digits: Digits, length: number): boolean {
  // Reading backwards round the circle, rotations before `start` are greater than the word, and the
  // one at `start` agrees with it on `matched` digits. In a Lyndon word, a greater digit also
  // settles every rotation that starts within the match.
  for (let start = 0, matched = 0; start < length && matched < length;) {
    const at = length - 1 - start - matched;
    const digit = digits[at < 0 ? at + length : at];
    if (digit < digits[matched]) return false;
    if (digit === digits[matched]) matched++;
    else {
      start += matched + 1;
      matched = 0;
    }
  }
  return true;
}
