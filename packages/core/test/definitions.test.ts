import { allWords, countingComparator, families, naive, nearPeriodic } from "@lyndon/testing";
import { SEEDED, shortWords, textOf } from "@lyndon/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as core from "../src/index";
import { plainSuffixTable } from "../src/lyndon-suffix-table";
import { readWord } from "../src/word/read-word";

const list = (table) => Array.from(table);
const anyWord = {
  isLyndon: naive.isLyndon,
  isLyndonPrefix: (word) => naive.isLyndon(`${word}\uffff`),
  lyndonFactors: naive.factors,
  lyndonSuffixTable: naive.suffixTable,
  lyndonArray: naive.lyndonArray,
  prefixPeriods: naive.periods,
  sortPrefixes: naive.sortedPrefixes,
  leastRotation(word) {
    const rotations = naive.rotations(word);
    return Math.max(0, rotations.indexOf(rotations.toSorted()[0]));
  },
};
const lyndonOnly = {
  leftStandardSplit: (word) => naive.standardSplit(word, "left"),
  rightStandardSplit: (word) => naive.standardSplit(word, "right"),
  prefixStandardPermutation: (word) => naive.sortedPrefixes(word.slice(0, -1)),
  prefixRanks(word) {
    const sorted = naive.sortedPrefixes(word.slice(0, -1));
    return sorted.map((_, end) => sorted.indexOf(end));
  },
};

describe.each(Object.entries(anyWord))("%s", (name, oracle) => {
  const check = (word) => {
    const expected = String(oracle(word));
    expect(String(core[name](word)), word).toBe(expected);
    expect(String(core[name](word, countingComparator())), word).toBe(expected);
  };

  test("matches its definition on every short word", () => {
    for (const word of shortWords()) check(word);
  });

  test("matches its definition on nearly periodic words", () => {
    fc.assert(
      fc.property(fc.nat(48), fc.nat(), (length, seed) => {
        check(String.fromCharCode(...nearPeriodic(length, seed)));
      }),
      SEEDED,
    );
  });
});

test.each(Object.entries(lyndonOnly))("%s takes exactly the Lyndon words", (name, oracle) => {
  for (const word of shortWords()) {
    if (!naive.isLyndon(word)) expect(() => core[name](word)).toThrow(/^Not a Lyndon word/);
    else if (word.length > 1) expect(list(core[name](word)), word).toEqual(oracle(word));
  }
});

test("the paper's own suffix table algorithm matches the definition too", () => {
  for (const word of shortWords()) {
    const table = plainSuffixTable(readWord(word), new Int32Array(word.length));
    expect(list(table), word).toEqual(naive.suffixTable(word));
  }
});

test("compareInfinite matches its definition on every pair of short words", () => {
  const words = [...allWords("ab", 6, 1), ...allWords("abc", 3, 1)];
  for (const u of words) {
    expect(words.map((v) => core.compareInfinite(u, v))).toEqual(
      words.map((v) => naive.compareInfinite(u, v)),
    );
  }
});

describe("comparisons stay linear", () => {
  const bounds = {
    isLyndon: 1,
    lyndonBoundaries: 2,
    lyndonSuffixTable: 2,
    prefixPeriods: 2,
    sortPrefixes: 2,
    leastRotation: 3,
    lyndonArray: 4,
  };
  const words = [
    ...Object.values(families).map((family) => textOf(family(50_000))),
    ...naive.range(40).map((seed) => nearPeriodic(20_000, seed)),
    ...allWords("ab", 10, 1),
  ];

  test.each(Object.entries(bounds))("%s makes fewer than %i per letter", (name, perLetter) => {
    for (const word of words) {
      for (const descending of [false, true]) {
        const counter = countingComparator();
        core[name](word, { compare: counter.compare, descending });
        expect(counter.calls).toBeLessThan(perLetter * word.length);
      }
    }
  });
});
