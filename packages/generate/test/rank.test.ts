import { isLyndon } from "@lyndon/core";
import { bytesOf, naive, SEEDED } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { countLyndonWords, lyndonWords, rankLyndonWord, unrankLyndonWord } from "../src/index";
import { expectError, lyndonOf, SIZES, take } from "./oracles";

test.each(SIZES)("rank and unrank follow the list over %j up to length %i", (alphabet, longest) => {
  for (let length = 0; length <= longest; length++) {
    const words = lyndonOf(alphabet, length);
    const ranks = naive.range(words.length).map(BigInt);
    expect(words.map((word) => rankLyndonWord(word, { alphabet }))).toEqual(ranks);
    expect(ranks.map((rank) => unrankLyndonWord(rank, { alphabet, length }))).toEqual(words);
    for (const rank of [-1, words.length]) {
      expectError(() => unrankLyndonWord(rank, { alphabet, length }), "OUT_OF_RANGE");
    }
  }
});

test("they are inverse and keep the order, for long words and huge alphabets", () => {
  const sizes = fc.constantFrom(2, 3, 26, 256, 257, 2 ** 31, 2 ** 31 + 1, 2 ** 53 - 1);
  const cases = sizes.chain((alphabet) =>
    fc.integer({ min: 3, max: 48 }).chain((length) => {
      const max = countLyndonWords({ alphabet, length }) - 2n;
      return fc.tuple(fc.constant({ alphabet, length }), fc.bigInt({ min: 0n, max }));
    }),
  );
  const property = fc.property(cases, ([options, rank]) => {
    const [word, next] = [rank, rank + 1n].map((each) => unrankLyndonWord(each, options));
    const differs = word.findIndex((letter, k) => letter !== next[k]);
    expect(isLyndon(word)).toBe(true);
    expect(word[differs]).toBeLessThan(next[differs]);
    expect(rankLyndonWord(word, options)).toBe(rank);
  });
  fc.assert(property, SEEDED);
});

test("at length 100 they agree with the start and the end of the list", () => {
  const options = { alphabet: "abc", length: 100 };
  take(200, lyndonWords(options)).forEach((word, rank) => {
    expect(unrankLyndonWord(rank, options)).toBe(word);
    expect(rankLyndonWord(word, options)).toBe(BigInt(rank));
  });
  expect(unrankLyndonWord(countLyndonWords(options) - 1n, options)).toBe("b" + "c".repeat(99));
  // The words without a are the last ones, and are themselves the list over bc.
  const binary = { alphabet: "bc", length: 100 };
  const offset = countLyndonWords(options) - countLyndonWords(binary);
  const rank = 10n ** 27n;
  expect(unrankLyndonWord(offset + rank, options)).toBe(unrankLyndonWord(rank, binary));
});

test("any kind of word has a rank", () => {
  expect(rankLyndonWord(bytesOf("bbaa"), { alphabet: "ba" })).toBe(1n);
  expect(rankLyndonWord(["b", "b", "a", "a"], { alphabet: "ba" })).toBe(1n);
  expect(rankLyndonWord("😀😀aa", { alphabet: ["😀", "a"] })).toBe(1n);
  expect(rankLyndonWord(Int32Array.of(0, 0, 1, 1), { alphabet: 2 })).toBe(1n);
});

test("a word without a rank is refused with the position", () => {
  const position = (word, alphabet, code) =>
    expectError(() => rankLyndonWord(word, { alphabet }), code).position;
  expect(position("abaab", "ab", "NOT_LYNDON")).toBe(3);
  expect(position("ab", "ba", "NOT_LYNDON")).toBe(1);
  expect(position("", "ab", "NOT_LYNDON")).toBeUndefined();
  expect(position("😀😀x", "😀a", "UNKNOWN_LETTER")).toBe(2);
  for (const letter of [2, -1, 0.5, "1", NaN]) {
    expect(position([0, letter], 2, "UNKNOWN_LETTER")).toBe(1);
  }
  expect(() => rankLyndonWord(7, { alphabet: 9 })).toThrow(TypeError);
});

test("a rank must be exact", () => {
  const options = { alphabet: 2, length: 100 };
  for (const rank of [0.5, NaN, 2 ** 53]) {
    expectError(() => unrankLyndonWord(rank, options), "OUT_OF_RANGE", "bigint");
  }
  expect(() => unrankLyndonWord("1", options)).toThrow(TypeError);
  expectError(() => unrankLyndonWord(1n << (1n << 24n), options), "OUT_OF_RANGE", "from 0 to");
});

test("too large a table is refused with its size and the greatest length", () => {
  const word = "a".repeat(10_000) + "b";
  expectError(() => rankLyndonWord(word, { alphabet: "ab" }), "TOO_LARGE", "10001 numbers");
  expectError(() => unrankLyndonWord(0, { alphabet: 2, length: 2001 }), "TOO_LARGE", "is 2000");
  expect(unrankLyndonWord(0, { alphabet: 2 ** 16, length: 1 })).toEqual([0]);
  expectError(
    () => unrankLyndonWord(0, { alphabet: 2 ** 16, length: 1e9 }),
    "TOO_LARGE",
    "is 1000",
  );
  expectError(() => unrankLyndonWord(0, { alphabet: 1, length: 1e15 }), "OUT_OF_RANGE");
});
