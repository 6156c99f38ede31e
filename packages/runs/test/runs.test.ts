import { lyndonArray } from "@lyndon/core";
import { allWords, countingComparator, families, naive, nearPeriodic } from "@lyndon/testing";
import { SEEDED, shortWords, textOf, thrownBy } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findRuns, runRoots } from "../src/index";

const rows = ({ start, end, period }) => Array.from(start, (from, k) => [from, end[k], period[k]]);
const text = (bytes) => String.fromCharCode(...bytes);

test("finds the runs of every short word", () => {
  for (const word of shortWords()) expect(rows(findRuns(word)), word).toEqual(naive.runs(word));
});

test("finds the runs of longer words, however they are given", () => {
  const check = (bytes) => {
    const expected = naive.runs(text(bytes)).join(";");
    expect(rows(findRuns(bytes)).join(";")).toBe(expected);
    expect(rows(findRuns(text(bytes), { descending: true })).join(";")).toBe(expected);
    expect(rows(findRuns([...bytes], countingComparator())).join(";")).toBe(expected);
  };
  for (const family of Object.values(families)) check(family(700));
  fc.assert(
    fc.property(fc.nat(300), fc.nat(), (length, seed) => check(nearPeriodic(length, seed))),
    SEEDED,
  );
});

test("a Fibonacci word has the known number of runs", () => {
  // The word of length F(k) has 2 F(k - 2) - 3 (Kolpakov and Kucherov, 1999).
  expect(findRuns(families.fibonacci(832_040)).start.length).toBe(2 * 317_811 - 3);
});

test("filters keep exactly the runs that they describe", () => {
  const filters = fc.record(
    {
      minPeriod: fc.nat(4),
      maxPeriod: fc.integer({ min: 4, max: 20 }),
      minLength: fc.nat(20),
      minExponent: fc.nat(40).map((tenths) => tenths / 10),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.nat(), filters, (seed, options) => {
      const word = text(nearPeriodic(120, seed));
      const { minPeriod = 0, maxPeriod = 120, minLength = 0, minExponent = 0 } = options;
      const kept = naive
        .runs(word)
        .filter(([, , period]) => period >= minPeriod && period <= maxPeriod)
        .filter(([start, end]) => end - start >= minLength)
        .filter(([start, end, p]) => 10 * (end - start) >= Math.round(10 * minExponent) * p);
      expect(rows(findRuns(word, options))).toEqual(kept);
    }),
    SEEDED,
  );
});

test("a fractional exponent that is met exactly is kept", () => {
  const word = `${"a".repeat(24)}b`.repeat(3).slice(0, 55);
  expect(rows(findRuns(word, { minPeriod: 2, minExponent: 2.2 }))).toEqual([[0, 55, 25]]);
});

test("makes a linear number of comparisons", () => {
  const half = "ab".repeat(10_000);
  const words = [
    ...Object.values(families).map((family) => textOf(family(50_000))),
    ...naive.range(30).map((seed) => nearPeriodic(20_000, seed)),
    `${half}a${half}`,
    `${half}abb${half}aa`,
  ];
  for (const word of words) {
    const counter = countingComparator();
    findRuns(word, { compare: counter.compare });
    expect(counter.calls).toBeLessThan(12 * word.length);
  }
});

test("refuses bad filters", () => {
  expect(() => findRuns("aa", { minPeriod: "1" })).toThrow(TypeError);
  for (const options of [{ minLength: -1 }, { minExponent: NaN }, { minPeriod: 3, maxPeriod: 2 }]) {
    expect(thrownBy(() => findRuns("aa", options)).code).toBe("INVALID_OPTION");
  }
});

test("a run's roots are the longest Lyndon words of its period inside it", () => {
  for (const word of allWords("abc", 8)) {
    for (const [start, end, period] of naive.runs(word)) {
      const { descending, starts } = runRoots(word, { start, end, period });
      const lengths = lyndonArray(word, { descending });
      const inside = naive.range(end - period + 1).slice(start);
      expect(starts.length).toBeGreaterThan(0);
      expect([...starts]).toEqual(inside.filter((i) => lengths[i] === period));
    }
  }
});

test("runRoots refuses every stretch that is no run", () => {
  for (const word of allWords("ab", 6, 6)) {
    const runs = new Set(naive.runs(word).map(String));
    for (const code of naive.range(8 * 8 * 4)) {
      const [start, end, period] = [(code % 8) - 1, (code >> 3) % 8, code >> 6];
      if (runs.has(String([start, end, period]))) continue;
      expect(thrownBy(() => runRoots(word, { start, end, period })).code).toBe("INVALID_OPTION");
    }
  }
});
