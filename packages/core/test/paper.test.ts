import { describe, expect, test } from "vitest";
import * as core from "../src/index";

const table = (text) => Int32Array.from(text.split(" "), Number);

describe("the paper's examples", () => {
  test("babbababbaabb", () => {
    const word = "babbababbaabb";
    expect(core.lyndonSuffixTable(word)).toEqual(table("1 1 2 3 1 2 1 2 5 1 1 3 4"));
    expect(core.lyndonFactors(word)).toEqual(["b", "abb", "ababb", "aabb"]);
    expect(core.lyndonBoundaries(word)).toEqual(table("0 1 4 9 13"));
  });

  test("ababbababbabac", () => {
    const word = "ababbababbabac";
    expect(core.lyndonSuffixTable(word)).toEqual(table("1 2 1 2 5 1 2 1 2 5 1 2 1 14"));
    expect(core.prefixPeriods(word)).toEqual(table("1 2 2 2 5 5 5 5 5 5 5 5 5 14"));
    expect(core.prefixRanks(word)).toEqual(table("0 3 1 2 12 4 7 5 6 11 8 10 9"));
    expect(core.prefixStandardPermutation(word)).toEqual(table("0 2 3 1 5 7 8 6 10 12 11 9 4"));
  });

  test("binary words from permutations", () => {
    expect(core.binaryWordFromPsp(table("1 0 4 3 5 2 6"))).toBe("aabaabbb");
    expect(core.binaryWordFromPsp(table("1 0 5 3 2 4 6"))).toBeUndefined();
  });

  test("periods and the least word from a permutation", () => {
    const psp = table("0 2 1 4 6 5 3 7");
    expect(core.periodsFromPsp(psp)).toEqual(table("1 2 2 4 4 4 4 8 9"));
    expect(core.wordFromPsp(psp)).toBe("abacabadb");
  });

  test.each(["ababbb", "ababbc", "ababcb", "ababcc"])("%s shares its permutation", (word) => {
    expect(core.prefixStandardPermutation(word)).toEqual(table("0 2 3 1 4"));
  });

  test("half Zimin words come back whole, and need the most letters", () => {
    let zimin = "";
    for (const letter of "abcdefghijk") {
      const half = zimin + letter;
      expect(core.wordFromPsp(core.prefixStandardPermutation(half))).toBe(half);
      expect(new Set(half).size).toBe(Math.log2(half.length) + 1);
      zimin = half + zimin;
    }
  });

  test("the alphabet is open-ended", () => {
    expect(core.isLyndonPrefix("bb")).toBe(true);
  });
});
