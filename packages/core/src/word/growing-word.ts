import { LENGTH_LIMIT } from "../allocate";
import { LyndonError, wrongType } from "../errors";
import { rankingOf, unknownLetter } from "./alphabet-order";
import { compareByCodePoint } from "./code-points";
import { GrowingColumn } from "./growing-column";
import { naturalType, unorderedLetter } from "./natural-order";
import { checkWord, readWord } from "./read-word";
import type { OrderOptions, Word } from "./types";

/** The code point of a letter that is a single character, or else −1. */
function codeOf(letter: unknown): number {
  if (typeof letter !== "string") return -1;
  if (letter.length === 1) return letter.charCodeAt(0);
  const code = letter.codePointAt(0) ?? 0;
  return letter.length === 2 && code > 0xffff ? code : -1;
}

/**
 * A word that arrives letter by letter, with the orders and the errors of `readWord`. A letter is
 * first offered, then compared with earlier ones, and then accepted. Until it is accepted, an error
 * leaves the word as it was.
 */
export class GrowingWord<Letter> {
  /** The number of accepted letters, which is also the position of the offered one. */
  length = 0;
  /** Whether every letter is a character, so that `#letters` holds code points. */
  #isText = false;
  /** The type of the first letter, in the natural order. */
  #type = "";
  readonly #letters = new GrowingColumn();
  /** What is compared: the letters themselves, or their ranks in the alphabet. */
  readonly #keys: GrowingColumn;
  readonly #sign: number;
  readonly #compare: ((a: Letter, b: Letter) => unknown) | undefined;
  readonly #alphabet: string | undefined;
  #rankOf: Map<unknown, number> | undefined;

  constructor(options?: OrderOptions<Letter>) {
    this.#sign = readWord("", options).sign;
    const { alphabet, compare } = options ?? {};
    this.#compare = compare;
    this.#alphabet = typeof alphabet === "string" ? alphabet : undefined;
    this.#rankOf = alphabet === undefined ? undefined : rankingOf(alphabet, false).rankOf;
    this.#keys = this.#rankOf ? new GrowingColumn() : this.#letters;
  }

  /** Checks a letter, and places it after the accepted ones. */
  offer(letter: Letter): void {
    const position = this.length;
    if (position === 0) this.#begin(letter);
    if (position + 1 === LENGTH_LIMIT) {
      throw new LyndonError("TOO_LARGE", "A word must have under 2^30 letters. Split the input.");
    }
    if (this.#rankOf) {
      const rank = this.#rankOf.get(letter);
      if (rank === undefined) throw unknownLetter(letter, position);
      this.#keys.setLast(position, rank);
    } else if (!this.#compare && !this.#isLikeFirst(letter)) {
      throw unorderedLetter(letter, position, this.#type);
    }
    const code = this.#isText ? codeOf(letter) : -1;
    if (this.#isText && code < 0) this.#spellOut();
    this.#letters.setLast(position, code < 0 ? letter : code);
  }

  /** Negative, zero or positive as the offered letter is below, equal to or above that at `position`. */
  compareOffered(position: number): number {
    if (this.#compare) return this.#sign * this.#callCompare(this.#compare, position);
    const keys = this.#keys.values;
    const a = keys[this.length] as number | bigint | string;
    if (typeof a === "string") return this.#sign * compareByCodePoint(a, keys[position] as string);
    const b = keys[position] as number | bigint;
    return a === b ? 0 : a > b ? this.#sign : -this.#sign;
  }

  accept(): void {
    this.length++;
  }

  /** Checks a word that is to be appended, and passes each of its letters to `take`. */
  forEachLetter(word: Word, take: (letter: Letter) => void): void {
    checkWord(word);
    if (typeof word === "string") {
      for (const letter of word) take(letter as Letter);
      return;
    }
    for (let k = 0, count = word.length; k < count; k++) {
      if (this.#compare && !(k in word))
        throw wrongType(`Letter ${this.length}`, "present", undefined);
      take(word[k] as Letter);
    }
  }

  /** The accepted letters, which later ones do not change. With `isText` they are code points. */
  letters(): { readonly isText: boolean; readonly values: ArrayLike<unknown> } {
    return { isText: this.#isText, values: this.#letters.view(this.length) };
  }

  /** The first letter decides what the others may be. */
  #begin(first: Letter): void {
    this.#isText = codeOf(first) >= 0;
    if (this.#alphabet !== undefined) {
      this.#rankOf = rankingOf(this.#alphabet, typeof first === "number").rankOf;
    } else if (!this.#rankOf && !this.#compare) {
      this.#type = naturalType(first);
    }
  }

  #isLikeFirst(letter: unknown): boolean {
    // V8 compares `typeof` with a literal much faster than with a variable.
    if (typeof letter === "number") return this.#type === "number" && letter === letter;
    if (typeof letter === "string") return this.#type === "string";
    return typeof letter === this.#type;
  }

  /** Turns the code points into strings, since the next letter is not a character. */
  #spellOut(): void {
    this.#letters.convert(this.length, (code) => String.fromCodePoint(code as number));
    this.#isText = false;
  }

  #callCompare(compare: (a: Letter, b: Letter) => unknown, position: number): number {
    const result = compare(this.#letterAt(this.length), this.#letterAt(position));
    if (typeof result === "number" && result === result) return result;
    throw wrongType("The result of compare", "a number", result);
  }

  #letterAt(position: number): Letter {
    const value = this.#letters.values[position];
    return (this.#isText ? String.fromCodePoint(value as number) : value) as Letter;
  }
}
