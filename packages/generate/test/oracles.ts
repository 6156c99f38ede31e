import { allWords, naive, thrownBy } from "@lyndon/testing";
import { expect } from "vitest";

/** Each alphabet with the greatest length that the exhaustive tests reach over it. */
export const SIZES = [
  ["", 3],
  ["a", 6],
  ["ab", 13],
  ["abc", 8],
  ["abcd", 6],
  ["abcdefg", 4],
];

export const wordsOf = (alphabet, length) => [...allWords(alphabet, length, length)];
export const lyndonOf = (alphabet, length) => wordsOf(alphabet, length).filter(naive.isLyndon);
export const reversed = (word) => Array.from(word).reverse().join("");

export function take(count, iterator) {
  return Array.from({ length: count }, () => iterator.next().value);
}

export function expectError(action, code, text = "") {
  const error = thrownBy(action);
  expect(error).toMatchObject({ name: "LyndonError", code });
  expect(error.message).toContain(text);
  return error;
}
