import { allWords, naive, SEEDED } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findMicrosatellites } from "../src/index";

function found(circle, options) {
  const { start, end, period } = findMicrosatellites(circle, { ...options, circular: true });
  return Array.from(start, (from, k) => [from, end[k], period[k]]);
}

function byDefinition(circle, { minPeriod = 1, maxPeriod = 6, minLength = 12 }) {
  const n = circle.length;
  const repeats = (at, period) => circle[at % n] === circle[(at + period) % n];
  return naive.range(n).flatMap((start) =>
    naive.range(maxPeriod + 1).flatMap((period) => {
      const unit = (circle + circle).slice(start, start + period);
      if (period < minPeriod || (unit + unit).indexOf(unit, 1) < period) return [];
      const isEndless = naive.range(n).every((at) => repeats(at, period));
      if (isEndless ? start > 0 : repeats(start + n - 1, period)) return [];
      let length = period;
      while (length < n && repeats(start + length - period, period)) length++;
      return length >= Math.max(2 * period, minLength) ? [[start, start + length, period]] : [];
    }),
  );
}

test("the repeats of every short circle match the definition", () => {
  for (const circle of allWords("AC", 11)) {
    for (const options of [{ minLength: 0 }, { minLength: 5, minPeriod: 2 }])
      expect(found(circle, options), circle).toEqual(byDefinition(circle, options));
  }
});

test("the repeats do not depend on the cut", () => {
  const unit = fc.string({ unit: fc.constantFrom(..."ACGTN"), minLength: 1, maxLength: 7 });
  const stretch = fc.tuple(unit, fc.constantFrom(1, 2, 5, 700)).map(([u, k]) => u.repeat(k));
  const options = fc.constantFrom({}, { minCopies: [5, 3, 3] }, { minLength: 2000 });
  const check = (stretches, place, thresholds) => {
    const circle = stretches.join("");
    const n = circle.length;
    const [first, second] = [0, place % n].map((cut) =>
      found(circle.slice(cut) + circle.slice(0, cut), thresholds)
        .map(([start, end, period]) =>
          [end - start < n && (start + cut) % n, end - start, period].join(),
        )
        .sort(),
    );
    expect(second).toEqual(first);
  };
  fc.assert(fc.property(fc.array(stretch, { minLength: 1 }), fc.nat(), options, check), SEEDED);
});

test("minPeriod also holds for a linear sequence", () => {
  const { period } = findMicrosatellites("A".repeat(12) + "CG".repeat(6), { minPeriod: 2 });
  expect([...period]).toEqual([2]);
});
