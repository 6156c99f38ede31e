import { allocate } from "../allocate";
import { LyndonError, wrongType } from "../errors";
import { codePoints, compareByCodePoint, hasSurrogates } from "./code-points";
import { ByteLetters, ComparedLetters, TextLetters, WideLetters } from "./letters";
import type { Letters, WideArray } from "./letters";
import { typedArrayKind } from "./kinds";
import type { Word } from "./types";

/** The word in its natural order: by code point or by value. */
export function naturalLetters(word: Word, sign: number): Letters {
  if (typeof word !== "string") return arrayLetters(word, sign);
  return hasSurrogates(word)
    ? new WideLetters(codePoints(word), sign)
    : new TextLetters(word, sign);
}

function arrayLetters(word: Exclude<Word, string>, sign: number): Letters {
  switch (typedArrayKind(word)) {
    case "Uint8Array":
      return new ByteLetters(word as Uint8Array, sign);
    case "Uint16Array":
    case "Int32Array":
    case "Uint32Array":
      return new WideLetters(word as WideArray, sign);
  }
  if (word.length === 0) return new TextLetters("", sign);
  const type = naturalType(word[0]);
  for (let k = 0; k < word.length; k++) {
    const letter = word[k];
    if (typeof letter !== type || letter !== letter) throw unorderedLetter(letter, k, type);
  }
  if (type === "string") return new ComparedLetters(word as string[], compareByCodePoint, sign);
  if (type === "bigint") return new ComparedLetters(word as bigint[], compareBigints, sign);
  return numberLetters(narrowestCopy(word as number[]), sign);
}

/** The type of a word's first letter, which must be one that has a natural order. */
export function naturalType(first: unknown): "number" | "bigint" | "string" {
  if (typeof first === "number") return "number";
  if (typeof first === "string") return "string";
  if (typeof first === "bigint") return "bigint";
  throw wrongType("Without compare, a letter", "a number, bigint or string", first);
}

/** The error for a letter that is `NaN`, or whose type is not that of the first letter. */
export function unorderedLetter(letter: unknown, position: number, type: string): Error {
  return typeof letter === type
    ? new LyndonError("INVALID_LETTER", `Letter ${position} is NaN`, position)
    : wrongType(`Letter ${position}`, `a ${type} like the first`, letter);
}

function compareBigints(a: bigint, b: bigint): number {
  return Number(a - b);
}

export function numberLetters(numbers: Uint8Array | WideArray, sign: number): Letters {
  return numbers instanceof Uint8Array
    ? new ByteLetters(numbers, sign)
    : new WideLetters(numbers, sign);
}

/** The numbers in the smallest of three kinds of array that holds them all. */
export function narrowestCopy(numbers: ArrayLike<number>): Uint8Array | Int32Array | Float64Array {
  let bits = 0;
  let whole = true;
  for (let k = 0; whole && k < numbers.length; k++) {
    const value = numbers[k];
    bits |= value;
    whole = (value | 0) === value;
  }
  const Kind = !whole ? Float64Array : bits >>> 8 ? Int32Array : Uint8Array;
  const copy = allocate<Uint8Array | Int32Array | Float64Array>(Kind, numbers.length);
  copy.set(numbers);
  return copy;
}
