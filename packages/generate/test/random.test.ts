import { isLyndon } from "@lyndon/core";
import { naive } from "@lyndon/testing";
import { expect, test } from "vitest";
import { randomLyndonWord } from "../src/index";
import { uniformBelow } from "../src/random-source";
import { expectError, lyndonOf } from "./oracles";

test.each([
  ["abc", 1],
  ["ab", 4],
  ["ab", 8],
  ["abc", 4],
  ["abcde", 3],
])("consecutive seeds draw evenly over %j at length %i", (alphabet, length) => {
  const words = lyndonOf(alphabet, length);
  const tally = new Map();
  const expected = 500;
  for (let seed = 0; seed < expected * words.length; seed++) {
    const word = randomLyndonWord({ alphabet, length, seed });
    tally.set(word, (tally.get(word) ?? 0) + 1);
  }
  expect([...tally.keys()].sort()).toEqual(words);
  const chiSquare = [...tally.values()].reduce((sum, n) => sum + (n - expected) ** 2 / expected, 0);
  const freedom = words.length - 1;
  expect(chiSquare).toBeLessThan(freedom + 4 * Math.sqrt(2 * freedom));
});

test("draws that would bias a letter are thrown away", () => {
  const draw = (bound, ...bits) => uniformBelow(bound, () => bits.shift())();
  expect(draw(3, 2 ** 32 - 2)).toBe(2);
  expect(draw(3, 2 ** 32 - 1, 7)).toBe(1);
  expect(draw(2 ** 53 - 1, 2 ** 32 - 1, 2 ** 32 - 2)).toBe(2 ** 53 - 2);
  expect(draw(2 ** 53 - 1, 2 ** 32 - 1, 2 ** 32 - 1, 0, 5)).toBe(5);
});

test("a seed fixes the word, and all its bits count", () => {
  expect(randomLyndonWord({ alphabet: "ACGT", length: 12, seed: 1 })).toBe("ACCACTGGCCCC");
  const seeds = [0, 1, -1, 2 ** 32, 2 ** 32 - 1, 2 ** 52, -(2 ** 52), undefined, undefined];
  const words = seeds.map((seed) => randomLyndonWord({ alphabet: "ab", length: 1000, seed }));
  expect(new Set(words).size).toBe(seeds.length);
  expect(words.every(isLyndon)).toBe(true);
});

test("long words and huge alphabets are sampled", () => {
  expect(isLyndon(randomLyndonWord({ alphabet: "ab", length: 1e6, seed: 2 }))).toBe(true);
  for (const alphabet of [257, 2 ** 31, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1]) {
    const word = randomLyndonWord({ alphabet, length: 200, seed: 3 });
    const quarters = new Set(word.map((letter) => Math.floor((letter / alphabet) * 4)));
    expect(isLyndon(word)).toBe(true);
    expect([...quarters].sort()).toEqual(naive.range(4));
  }
});

test("it is an error to draw from no words, or with an inexact seed", () => {
  for (const [alphabet, length] of [
    ["", 1],
    ["a", 1e15],
    ["ab", 0],
  ]) {
    expectError(() => randomLyndonWord({ alphabet, length }), "OUT_OF_RANGE");
  }
  expect(randomLyndonWord({ alphabet: "a", length: 1 })).toBe("a");
  expectError(() => randomLyndonWord({ alphabet: 2, length: 3, seed: 0.5 }), "INVALID_OPTION");
  expect(() => randomLyndonWord({ alphabet: 2, length: 3, seed: "1" })).toThrow(TypeError);
});
