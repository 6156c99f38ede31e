import { newTable } from "../allocate";
import type { Word } from "./types";

/** Whether some UTF-16 unit of `text` may be half of a letter. */
export function hasSurrogates(text: string): boolean {
  if (text.length > 12) return /[\ud800-\udfff]/.test(text);
  // On a short word, starting the pattern would cost more than this loop.
  for (let k = 0; k < text.length; k++) if (text.charCodeAt(k) >> 11 === 0x1b) return true;
  return false;
}

/** The number of UTF-16 units in the letter that starts at `offset`. */
export function unitsAt(text: string, offset: number): number {
  return (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
}

export function codePoints(text: string): Int32Array {
  const points = newTable(text.length);
  let count = 0;
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) {
    points[count++] = text.codePointAt(offset) as number;
  }
  return points.subarray(0, count);
}

/** Orders strings by code point, where `<` would order them by UTF-16 unit. */
export function compareByCodePoint(a: string, b: string): number {
  for (let offset = 0; offset < a.length && offset < b.length; offset += unitsAt(a, offset)) {
    const difference = (a.codePointAt(offset) as number) - (b.codePointAt(offset) as number);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** The word, indexable by letter. A string is split only if it has to be. */
export function lettersOf(word: Word): Word {
  return typeof word === "string" && hasSurrogates(word) ? Array.from(word) : word;
}
