import { allWords, families, naive, permutations, textOf, thrownBy } from "@lyndon/testing";
import { expect, test } from "vitest";
import * as core from "../src/index";

const recoveries = [core.wordFromPsp, core.periodsFromPsp, core.binaryWordFromPsp];

/** For each PSP of this length, the least Lyndon word over `alphabet` that has it. */
function leastWords(alphabet, length) {
  const least = new Map();
  for (const word of allWords(alphabet, length, length)) {
    if (!naive.isLyndon(word)) continue;
    const psp = String(naive.sortedPrefixes(word.slice(0, -1)));
    if (!least.has(psp)) least.set(psp, word);
  }
  return least;
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])("every permutation for words of %i letters", (n) => {
  const least = leastWords("abcd", n);
  const binary = leastWords("ab", n);
  expect(least.size).toBe(n === 1 ? 1 : 2 ** (n - 2));
  for (const permutation of permutations(n - 1)) {
    const word = least.get(String(permutation));
    expect(core.isPsp(permutation)).toBe(word !== undefined);
    expect(core.binaryWordFromPsp(permutation)).toBe(binary.get(String(permutation)));
    if (word === undefined) {
      expect(thrownBy(() => core.wordFromPsp(permutation)).code).toBe("NOT_PSP");
      expect(thrownBy(() => core.periodsFromPsp(permutation)).code).toBe("NOT_PSP");
    } else {
      expect(core.wordFromPsp(permutation)).toBe(word);
      expect([...core.periodsFromPsp(permutation)]).toEqual(naive.periods(word));
      expect(new Set(word).size).toBeLessThanOrEqual(Math.floor(Math.log2(n)) + 1);
    }
  }
});

test.each(Object.keys(families))("the longest factor of a long %s word comes back", (name) => {
  const factors = core.lyndonFactors(textOf(families[name](300_000)));
  const word = factors.reduce((a, b) => (b.length > a.length ? b : a));
  const psp = core.prefixStandardPermutation(word);
  expect(core.binaryWordFromPsp(psp)).toBe(word);
  expect(String(core.periodsFromPsp(psp))).toBe(String(core.prefixPeriods(word)));
  expect(String(core.sortPrefixes(word).subarray(0, -1))).toBe(String(psp));
});

test.each([
  [[0, 0], 1, /appears twice/],
  [[0, 2], 1, /not one of them/],
  [[-1], 0, /not one of them/],
  [[0, 0.5], 1, /not one of them/],
  [[NaN], 0, /not one of them/],
  [[1, 3, 2], 1, /1-based/],
])("%j is no permutation", (list, position, message) => {
  expect(core.isPsp(list)).toBe(false);
  for (const recover of recoveries) {
    const error = thrownBy(() => recover(list));
    expect(error).toMatchObject({ code: "INVALID_PERMUTATION", position });
    expect(error.message).toMatch(message);
  }
});

test.each([["01"], [null], [["0"]], [[0n]], [new Array(1)]])("%o is the wrong type", (list) => {
  for (const recover of [...recoveries, core.isPsp]) expect(() => recover(list)).toThrow(TypeError);
});

test("whatever has the type ArrayLike will do", () => {
  expect(core.wordFromPsp({ length: 1, 0: 0 })).toBe("ab");
  expect(() => core.wordFromPsp({ length: 1 })).toThrow(/Entry 0 must be a number/);
  expect(core.isLyndon("ba", { alphabet: { length: 2, 0: "b", 1: "a" } })).toBe(true);
});

test("instanceof knows a LyndonError from a look-alike, and from a subclass", () => {
  class Special extends core.LyndonError {}
  const errors = [
    new core.LyndonError("TOO_LARGE", ""),
    new Special("TOO_LARGE", ""),
    { name: "LyndonError" },
    null,
  ];
  expect(errors.map((error) => error instanceof core.LyndonError)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(errors.map((error) => error instanceof Special)).toEqual([false, true, false, false]);
});

test("invertPermutation gives the place of each number, and refuses any other list", () => {
  for (const word of ["", "a", "banana", "ababbababbabac"]) {
    const list = [...core.sortPrefixes(word)];
    expect([...core.invertPermutation(list)]).toEqual(list.map((_, value) => list.indexOf(value)));
  }
  for (const list of [[1], [0, 0], [0, 0.5], [-1, 0]])
    expect(() => core.invertPermutation(list)).toThrow(/Not a permutation/);
});
