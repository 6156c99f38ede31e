// From the flags of list, count and debruijn to the options of @lyndon/generate.
import { countBracelets, countLyndonWords, countNecklaces } from "@lyndon/generate";
import type { ContentOptions, LengthOptions } from "@lyndon/generate";
import { Failure } from "../failure";
import { integersOf, lettersOfAlphabet } from "../input/alphabet";
import type { Session } from "../session";
import type { AlphabetFlags, FamilyFlags } from "./flags";

export type Alphabet = string | number | number[];

export interface Family {
  readonly alphabet: Alphabet;
  readonly length?: number;
  readonly maxLength?: number;
  readonly content?: number[] | Record<string, number>;
}

/** What an alphabet that is typed like this may have been meant as. */
function slipIn(alphabet: string): string | undefined {
  const range = /[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d/.exec(alphabet)?.[0];
  if (range !== undefined)
    return `${range} is not read as a range. Write out every letter, or give the number of letters with --size.`;
  if (/[\da-z]([,;] ?| )[\da-z]/i.test(alphabet) || /^[[{(].+[\]})]$/.test(alphabet)) {
    return "Separators and brackets count as letters too. Leave them out, or add --input integers if the letters are numbers.";
  }
  const isDigits =
    "123456789".startsWith(alphabet) || (alphabet.length > 2 && "9876543210".includes(alphabet));
  return /^[1-9]\d{0,3}$/.test(alphabet) && !isDigits
    ? `Did you mean --size ${alphabet}?`
    : undefined;
}

export function alphabetOf(session: Session, flags: AlphabetFlags, fallback = "ab"): Alphabet {
  const { size, alphabet, descending, input } = flags;
  if (size !== undefined) return size;
  if (alphabet === undefined && input === "integers" && !/\d/.test(fallback)) {
    throw new Failure("--input integers needs --size, or --alphabet with numbers, as in 0,1,5");
  }
  const letters = lettersOfAlphabet(alphabet ?? fallback, input);
  if (typeof letters !== "string") return descending ? letters.reverse() : letters;
  const slip = alphabet === undefined || input === "text" ? undefined : slipIn(alphabet);
  if (slip !== undefined) {
    const count = sizeOf(letters);
    const taken = count === 1 ? "the one letter" : `the ${count} letters of`;
    session.warn(
      `the alphabet is ${taken} "${letters}". ${slip} If this alphabet is intended, pass --input text.`,
    );
  }
  return descending ? Array.from(letters).reverse().join("") : letters;
}

/** The value of a flag as a word over the alphabet. */
export function wordOver(alphabet: Alphabet, text: string, flag: string): string | number[] {
  return typeof alphabet === "string"
    ? text
    : Array.from(integersOf(text, `${flag} takes numbers, as in "0 0 1"`));
}

export function sizeOf(alphabet: Alphabet): number {
  return typeof alphabet === "number" ? alphabet : Array.from<unknown>(alphabet).length;
}

/** The letters that occur in `letters`, in code point order, which is that of UTF-8. */
function naturalAlphabet(letters: Iterable<string>): string {
  const sorted = [...new Set(letters)].sort((a, b) => Buffer.from(a).compare(Buffer.from(b)));
  return sorted.join("");
}

export function familyOf(session: Session, flags: FamilyFlags): Family {
  const { length, maxLength, content } = flags;
  if (content !== undefined) return withContent(session, flags, content);
  if (length === undefined && maxLength === undefined) {
    throw new Failure("choose the words with --length, --max-length or --content");
  }
  return { alphabet: alphabetOf(session, flags), length, maxLength };
}

/** The same family, for the functions that take one length. The flags allow nothing else there. */
export function ofOneLength({ alphabet, length = 0 }: Family): {
  alphabet: Alphabet;
  length: number;
} {
  return { alphabet, length };
}

export function ofNecklaces(family: Family): LengthOptions<Alphabet> | ContentOptions<Alphabet> {
  const { alphabet, content } = family;
  return content ? { alphabet, content } : ofOneLength(family);
}

export function countOf(family: Family, flags: FamilyFlags): bigint {
  if (flags.necklaces) return countNecklaces(ofNecklaces(family));
  return flags.bracelets ? countBracelets(ofOneLength(family)) : countLyndonWords(family);
}

function withContent(session: Session, flags: FamilyFlags, text: string): Family {
  if (/^\d+(\s*,\s*\d+)*$/.test(text)) {
    const counts = text.split(",").map(Number);
    const alphabet = alphabetOf(
      session,
      flags,
      "abcdefghijklmnopqrstuvwxyz".slice(0, counts.length),
    );
    // The counts follow --alphabet as it was typed.
    return { alphabet, content: flags.descending ? counts.reverse() : counts };
  }
  const isNumbers = flags.size !== undefined || flags.input === "integers";
  const entry = isNumbers ? /(-?\d+)[:=](\d+)(?:, ?|$)/gy : /(.)[:=](\d+)(?:, ?|$)/gsuy;
  const entries = [...text.matchAll(entry)];
  const content = Object.fromEntries(entries.map(([, letter, count]) => [letter, Number(count)]));
  const letters = Object.keys(content);
  const isWhole = text !== "" && entries.map(([all]) => all).join("") === text;
  if (!isWhole || letters.length < entries.length) {
    throw new Failure(`--content takes one count per letter, as in a:2,b:3 or 2,3; got "${text}"`);
  }
  const natural = isNumbers
    ? Float64Array.from(letters, Number).sort().join()
    : naturalAlphabet(letters);
  return { alphabet: alphabetOf(session, flags, natural), content };
}
