import type { Word } from "@lyndon/core";
import { checkFits, type Speller } from "./alphabet";
import { wordsWithContent } from "./fixed-content";
import { Prenecklaces } from "./prenecklaces";
import { readSelection, type Selection } from "./selection";
import type { Alphabet, LyndonWordsOptions, WordOver } from "./types";

/**
 * The Lyndon words of one `length`, up to a `maxLength`, or with a given letter `content`, one at a
 * time. They come in lexicographic order, unless `order: "length"` puts shorter words first. That
 * is how log-signature libraries order the Lyndon basis.
 *
 * @remarks With `length` or `maxLength`, it takes constant amortised time per word apart from
 * building it. With `content`, it searches, and drops a prefix that cannot start a Lyndon word or
 * that leaves no room for the remaining copies of the least letter. It takes O(n) space. Options
 * are checked at the call, and words too long to build throw `TOO_LARGE`.
 * @example
 * ```js
 * import { lyndonWords } from "@lyndon/generate";
 *
 * [...lyndonWords({ alphabet: "ab", length: 4 })]; // => ["aaab", "aabb", "abbb"]
 * [...lyndonWords({ alphabet: "ab", maxLength: 3 })]; // => ["a", "aab", "ab", "abb", "b"]
 * [...lyndonWords({ alphabet: 2, maxLength: 2, order: "length" })]; // => [[0], [1], [0, 1]]
 * [...lyndonWords({ alphabet: "abc", content: { b: 2, c: 1 } })]; // => ["bbc"]
 * ```
 */
export function lyndonWords<A extends Alphabet>(
  options: LyndonWordsOptions<A>,
): Generator<WordOver<A>, void> {
  return selectedWords(readSelection(options)) as Generator<WordOver<A>, void>;
}

function selectedWords(selection: Selection): Generator<Word, void> {
  const { alphabet } = selection;
  if (selection.by === "maxLength" && selection.shortestFirst) {
    return wordsByLength(alphabet, selection.length);
  }
  const [size, length] =
    selection.by === "content"
      ? [selection.content.counts.length, selection.content.length]
      : [alphabet.size, selection.length];
  if (!hasLyndonWords(size, length)) return noWords();
  checkFits(alphabet, length);
  if (selection.by === "content") return wordsWithContent(alphabet, selection.content);
  return wordsBetween(alphabet, selection.by === "length" ? length : 1, length);
}

export function hasLyndonWords(size: number, length: number): boolean {
  return size > 0 && (length === 1 || (length > 1 && size > 1));
}

function* noWords(): Generator<Word, void> {
  yield* [];
}

function* wordsBetween(
  alphabet: Speller,
  shortest: number,
  longest: number,
): Generator<Word, void> {
  for (const at = new Prenecklaces(alphabet.size, longest); at.advance();) {
    if (at.period >= shortest) yield alphabet.spell(at.digits, at.period);
  }
}

/** Needs no limit: the words before one that is too long to build could never all be listed. */
function* wordsByLength(alphabet: Speller, longest: number): Generator<Word, void> {
  for (let length = 1; length <= longest; length++) yield* wordsBetween(alphabet, length, length);
}
