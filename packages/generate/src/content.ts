import { LyndonError } from "@lyndon/core";
import { describe, isWord, readWholeNumber, wrongType } from "@lyndon/core/internal";
import type { Speller } from "./alphabet";

/** The canonical form of a content: the digits that occur, ascending, and their counts. */
export interface Multiset {
  readonly digits: readonly number[];
  readonly counts: readonly number[];
  readonly length: number;
}

export function readContent(content: unknown, alphabet: Speller): Multiset {
  const used = countsByDigit(content, alphabet)
    .filter(([, count]) => count > 0)
    .sort(([a], [b]) => a - b);
  const counts = used.map(([, count]) => count);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const length = readWholeNumber("The sum of content", total);
  return { digits: used.map(([digit]) => digit), counts, length };
}

function countsByDigit(content: unknown, alphabet: Speller): [number, number][] {
  if (isWord(content) && typeof content !== "string") {
    if (content.length !== alphabet.size) {
      const message = `content needs a count for each of ${alphabet.size} letters; got ${content.length}`;
      throw new LyndonError("INVALID_OPTION", message);
    }
    return Array.from(content as ArrayLike<unknown>, (count, digit) => [
      digit,
      readWholeNumber(`content[${digit}]`, count),
    ]);
  }
  // The tag, unlike instanceof, also knows a Map from another realm.
  const tag = Object.prototype.toString.call(content);
  if (tag !== "[object Map]" && tag !== "[object Object]") {
    throw wrongType("content", "an array, an object or a Map of counts", content);
  }
  const isMap = tag === "[object Map]";
  const entries = isMap
    ? [...(content as Map<unknown, unknown>)]
    : Object.entries(content as object);
  return entries.map(([letter, count]) => {
    const digit = isMap ? alphabet.digitOf(letter) : digitOfKey(letter as string, alphabet);
    if (digit === undefined) {
      const message = `Letter ${describe(letter)} of content is not in the alphabet`;
      throw new LyndonError("UNKNOWN_LETTER", message);
    }
    return [digit, readWholeNumber(`The count of ${describe(letter)}`, count)];
  });
}

/** An object's keys are strings, so a key also names the number or bigint that prints as it. */
function digitOfKey(key: string, alphabet: Speller): number | undefined {
  const readings: unknown[] = [key];
  if (String(Number(key)) === key) readings.push(Number(key));
  if (/^(0|-?[1-9]\d*)$/.test(key)) readings.push(BigInt(key));
  const digits = readings.flatMap((letter) => alphabet.digitOf(letter) ?? []);
  if (digits.length > 1) {
    const message = `The key ${describe(key)} matches several letters. Give content as a Map.`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  return digits.at(0);
}
