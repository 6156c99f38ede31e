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
  const type = typeof word[0];
  if (type !== "number" && type !== "bigint" && type !== "string") {
    throw wrongType("Without compare, a letter", "a number, bigint or string", word[0]);
  }
  for (let k = 0; k < word.length; k++) {
    const letter = word[k];
    if (typeof letter !== type) throw wrongType(`Letter ${k}`, `a ${type} like the first`, letter);
    if (letter !== letter) throw new LyndonError("INVALID_LETTER", `Letter ${k} is NaN`, k);
  }
  if (type === "string") return new ComparedLetters(word as string[], compareByCodePoint, sign);
  if (type === "bigint") return new ComparedLetters(word as bigint[], compareBigints, sign);
  return numberLetters(narrowestCopy(word as number[]), sign);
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
