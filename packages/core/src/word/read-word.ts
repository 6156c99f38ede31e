import { LENGTH_LIMIT } from "../allocate";
import { LyndonError, wrongType } from "../errors";
import { rankedLetters } from "./alphabet-order";
import { lettersOf } from "./code-points";
import { isWord } from "./kinds";
import { ComparedLetters, type Letters } from "./letters";
import { naturalLetters } from "./natural-order";
import type { Word } from "./types";

/** Checks a word's type and length, but not its letters. */
export function checkWord(word: unknown): asserts word is Word {
  if (!isWord(word)) throw wrongType("A word", "a string or an array", word);
  if (word.length >= LENGTH_LIMIT) {
    const message = `A word must have under 2^30 letters; got ${word.length}. Split the input.`;
    throw new LyndonError("TOO_LARGE", message);
  }
}

/** Checks a word and its `OrderOptions`, and brings them to the canonical form. */
export function readWord(word: unknown, options?: unknown): Letters {
  checkWord(word);
  // A number is the index that `words.filter(isLyndon)` passes.
  return options === undefined || typeof options === "number"
    ? naturalLetters(word, 1)
    : orderedLetters(word, options);
}

function orderedLetters(word: Word, options: unknown): Letters {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw wrongType("options", "an object", options);
  }
  const { alphabet, compare, descending = false } = options as Record<string, unknown>;
  if (typeof descending !== "boolean") throw wrongType("descending", "a boolean", descending);
  const sign = descending ? -1 : 1;
  if (compare === undefined) {
    return alphabet === undefined
      ? naturalLetters(word, sign)
      : rankedLetters(word, alphabet, sign);
  }
  if (alphabet !== undefined) throw wrongType("With compare, alphabet", "undefined", alphabet);
  if (typeof compare !== "function") throw wrongType("compare", "a function", compare);
  if (Array.isArray(word) && word.includes(undefined)) {
    for (let k = 0; k < word.length; k++) {
      if (!(k in word)) throw wrongType(`Letter ${k}`, "present", undefined);
    }
  }
  return new ComparedLetters(lettersOf(word), compare as (a: unknown, b: unknown) => unknown, sign);
}
