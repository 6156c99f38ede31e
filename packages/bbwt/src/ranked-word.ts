import { LyndonError, type PieceOf, type Word } from "@lyndon/core";
import { allocate, codePoints, newTable, readWord } from "@lyndon/core/internal";
import { textFromCodes, type Letters } from "@lyndon/core/internal";
import { bytesOf } from "@lyndon/core/machinery";

/** Letters as the integers below some `alphabetSize`, in their order. */
export type Ranks = Uint8Array | Int32Array;

/** An array of the word's letters, of whatever kind. */
export type LetterArray = { readonly length: number; [index: number]: unknown };

/** A word made ready for bucket sorting. */
export interface RankedWord {
  readonly ranks: Ranks;
  readonly alphabetSize: number;
  /** The letters themselves; those of a string as code points. */
  readonly values: LetterArray;
}

/** A map holds only so many keys. Past this, a new letter stands for itself alone. */
const MOST_HASHED = 1 << 21;

/** Sorts one representative of each different value, and ranks every letter by its own. */
function rankBySorting(letters: Letters, values: LetterArray): RankedWord {
  const ranks = newTable(letters.length);
  const firstPosition = new Map<unknown, number>();
  for (let k = 0; k < ranks.length; k++) {
    ranks[k] = firstPosition.get(values[k]) ?? k;
    if (ranks[k] === k && firstPosition.size < MOST_HASHED) firstPosition.set(values[k], k);
  }
  const sorted = ranks.filter((first, k) => first === k).sort((i, j) => letters.compare(i, j));
  let alphabetSize = 0;
  // A representative's rank is stored complemented, to tell it from a position.
  sorted.forEach((position, k) => {
    if (k === 0 || letters.compare(position, sorted[k - 1]) !== 0) alphabetSize++;
    ranks[position] = ~(alphabetSize - 1);
  });
  for (let k = 0; k < ranks.length; k++) ranks[k] = ranks[k] < 0 ? ~ranks[k] : ranks[ranks[k]];
  return { ranks, alphabetSize, values };
}

export function rankWord(word: Word, options: unknown): RankedWord {
  const letters = readWord(word, options);
  const source = letters.asBytes();
  const bytes = source === undefined ? undefined : bytesOf(source);
  const values = typeof word !== "string" ? word : source === word ? bytes : codePoints(word);
  if (!bytes) return rankBySorting(letters, values as LetterArray);
  const ranks = letters.sign > 0 ? bytes : bytes.map((byte) => 255 - byte);
  return { ranks, alphabetSize: 256, values: values as LetterArray };
}

/** An array to rearrange `values` into. */
export function arrayLike(values: LetterArray): LetterArray {
  if (Array.isArray(values)) return values.slice() as LetterArray;
  return typedArrayLike(values, values.length);
}

/** A new typed array of the same kind as `values`. */
export function typedArrayLike<T extends LetterArray>(values: T, length: number): T {
  // Buffer's own constructor is deprecated; its species is not.
  const Kind = values.constructor as unknown as {
    [Symbol.species]: new (length: number) => T;
  };
  return allocate(Kind[Symbol.species], length);
}

/** The rearranged letters of `word`, in its own type. */
export function asTypeOf<W extends Word>(word: W, letters: LetterArray): PieceOf<W> {
  if (typeof word !== "string") return letters as PieceOf<W>;
  const codes = letters as Ranks;
  for (let k = 1; codes instanceof Int32Array && k < codes.length; k++) {
    if (codes[k - 1] >> 10 === 0xd800 >> 10 && codes[k] >> 10 === 0xdc00 >> 10) {
      const message =
        `Two lone surrogates would be adjacent at position ${k} of the result, and a string would read ` +
        `them as one letter. Pass Array.from(word) to get an array of letters.`;
      throw new LyndonError("INVALID_LETTER", message, k);
    }
  }
  return textFromCodes(codes) as PieceOf<W>;
}
