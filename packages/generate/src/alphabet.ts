import { LyndonError, type TypedArray, type Word } from "@lyndon/core";
import { allocate, describe, isWord, readWholeNumber, wrongType } from "@lyndon/core/internal";
import type { Digits } from "./digits";

// The longest words handed out. An engine that runs out of heap ends the process instead of
// throwing, so these stay well inside its default limits.
const PACKED_LIMIT = 2 ** 28;
const ARRAY_LIMIT = 2 ** 25;

/** How many arguments one call may safely be given. */
const BLOCK = 8192;

/** The canonical form of an alphabet, which translates between letters and digits. */
export interface Speller {
  readonly size: number;
  /** The most letters that `spell` may be asked for. */
  readonly longest: number;
  digitOf(letter: unknown): number | undefined;
  /** A new word, in the alphabet's own type, of the first `length` digits. */
  spell(digits: Digits, length: number): Word;
}

export function readAlphabet(alphabet: unknown): Speller {
  if (typeof alphabet === "number") return numberSpeller(readWholeNumber("alphabet", alphabet));
  if (!isWord(alphabet)) throw wrongType("alphabet", "a string, an array or a size", alphabet);
  const digits = digitsByLetter(alphabet);
  const letters = [...digits.keys()];
  return {
    size: letters.length,
    digitOf: (letter) => digits.get(letter),
    ...(typeof alphabet === "string"
      ? stringSpelling(letters as string[])
      : Array.isArray(alphabet)
        ? arraySpelling(letters)
        : typedSpelling(alphabet as TypedArray, letters)),
  };
}

/** Refuses a word that cannot be built. `subject` says what is asked for, with its size. */
export function checkFits(
  alphabet: Speller,
  length: number,
  subject = `A word of ${length} letters`,
  advice = "Ask for a shorter one.",
): void {
  if (length <= alphabet.longest) return;
  const limit = `over this alphabet the limit is ${alphabet.longest} letters`;
  throw new LyndonError("TOO_LARGE", `${subject} is too large to build: ${limit}. ${advice}`);
}

/** A `Map` holds no more entries in V8. */
const LISTED_LIMIT = 2 ** 24;

function digitsByLetter(alphabet: Word): Map<unknown, number> {
  if (alphabet.length > LISTED_LIMIT) {
    const message = `An alphabet can list at most 2^24 letters; got ${alphabet.length}. Give its size instead.`;
    throw new LyndonError("TOO_LARGE", message);
  }
  const digits = new Map<unknown, number>();
  for (const letter of alphabet) {
    const at = digits.size;
    if (letter === undefined) throw wrongType(`Letter ${at} of the alphabet`, "present", letter);
    if (Number.isNaN(letter)) {
      throw new LyndonError("INVALID_LETTER", `Letter ${at} of the alphabet is NaN`, at);
    }
    if (digits.has(letter)) {
      throw new LyndonError("INVALID_OPTION", `The alphabet repeats ${describe(letter)}`, at);
    }
    digits.set(letter, at);
  }
  return digits;
}

type Spelling = Pick<Speller, "longest" | "spell">;

function numberSpeller(size: number): Speller {
  return {
    size,
    longest: ARRAY_LIMIT,
    digitOf: (letter) =>
      typeof letter === "number" && Number.isInteger(letter) && letter >= 0 && letter < size
        ? letter
        : undefined,
    spell(digits, length) {
      const word = new Array<number>(length);
      for (let k = 0; k < length; k++) word[k] = digits[k];
      return word;
    },
  };
}

function arraySpelling(letters: readonly unknown[]): Spelling {
  return {
    longest: ARRAY_LIMIT,
    spell(digits, length) {
      const word = new Array<unknown>(length);
      for (let k = 0; k < length; k++) word[k] = letters[digits[k]];
      return word;
    },
  };
}

function typedSpelling(alphabet: TypedArray, letters: readonly unknown[]): Spelling {
  // The species is what `slice` builds. A Buffer's own constructor is deprecated.
  const { [Symbol.species]: Kind } = alphabet.constructor as unknown as {
    [Symbol.species]: new (length: number) => TypedArray;
  };
  return {
    longest: PACKED_LIMIT,
    spell(digits, length) {
      const word = allocate(Kind, length);
      for (let k = 0; k < length; k++) word[k] = letters[digits[k]] as number;
      return word;
    },
  };
}

function stringSpelling(letters: readonly string[]): Spelling {
  const points = letters.map((letter) => letter.codePointAt(0) as number);
  const high = points.findIndex((point) => point >= 0xd800 && point < 0xdc00);
  const low = points.findIndex((point) => point >= 0xdc00 && point < 0xe000);
  if (high >= 0 && low >= 0) {
    const pair = `${describe(letters[high])} and ${describe(letters[low])}`;
    const message = `The lone surrogates ${pair} would join into one letter. Give the alphabet as an array.`;
    throw new LyndonError("INVALID_OPTION", message, Math.max(high, low));
  }
  const hasPairs = points.some((point) => point > 0xffff);
  const toText = hasPairs ? String.fromCodePoint : String.fromCharCode;
  const bytesPerLetter = hasPairs ? 4 : points.some((point) => point > 0xff) ? 2 : 1;
  let block: number[] = [];
  return {
    longest: PACKED_LIMIT / bytesPerLetter,
    spell(digits, length) {
      let word = "";
      for (let start = 0; start < length; start += BLOCK) {
        const count = Math.min(BLOCK, length - start);
        if (block.length !== count) block = new Array<number>(count);
        for (let k = 0; k < count; k++) block[k] = points[digits[start + k]];
        word += toText(...block);
      }
      return word;
    },
  };
}
