import { expect, test } from "vitest";
import { findMicrosatellites, motifClass, MotifCounter, nameRepeats, writeBed } from "../src";

const run = (start, end, period) => ({
  start: Int32Array.of(start),
  end: Int32Array.of(end),
  period: Int32Array.of(period),
});
const named = (bases, options?) => nameRepeats(bases, findMicrosatellites(bases, options));
const bed = (repeats, record = "c") => [...writeBed(record, repeats)].join("");

test("a line of BED keeps within the format's limits on names and scores", () => {
  expect(bed(named("AACTGCTGCTGCTGCA"))).toBe("c\t2\t15\t(AGC)n\t4\t-\n");
  const poly = "A".repeat(5000);
  expect(bed(named(poly))).toBe("c\t0\t5000\t(A)n\t1000\t+\n");
  const nameOf = (period) => bed(nameRepeats(poly, run(0, 999, period))).split("\t")[3];
  expect(nameOf(252)).toHaveLength(255);
  expect(nameOf(253)).toBe("period=253");
});

test("a repeat across the origin is two sorted lines, even if its unit crosses it", () => {
  expect(bed(named("AGCAGCAGCAGTTTGC", { circular: true }))).toBe(
    "c\t0\t11\t(AGC)n\t4\t+\nc\t14\t16\t(AGC)n\t4\t+\n",
  );
});

test("remembered motifs are those of motifClass", () => {
  const text = "CAGctgAAAAAAAAACGTTTtGACCAGTANRSDW";
  for (const bases of [text, Buffer.from(text)]) {
    for (let start = 0; start < 23; start++) {
      for (let period = 1; period <= 11; period++) {
        const { motifAt } = nameRepeats(bases, run(start, start + period, period));
        expect(motifAt(0)).toEqual(motifClass(text.slice(start, start + period)));
      }
    }
  }
});

test("positions count characters", () => {
  expect(bed(named("😀é" + "CAG".repeat(4)))).toBe("c\t2\t14\t(AGC)n\t4\t+\n");
});

test("totals are sorted by bases and then by motif", () => {
  const counter = new MotifCounter();
  for (const unit of ["C", "T", "CA"]) counter.add(named(unit.repeat(12)));
  expect(counter.totals().map(({ motif }) => motif)).toEqual(["AC", "A", "C"]);
});

test("the totals of two counters add up to those of one", () => {
  const [whole, first, second] = [0, 1, 2].map(() => new MotifCounter());
  ["C", "CA", "TG", "G", "T"].forEach((unit, k) => {
    for (const counter of [whole, k < 2 ? first : second]) counter.add(named(unit.repeat(12 + k)));
  });
  first.addTotals(structuredClone(second.totals()));
  expect(first.totals()).toEqual(whole.totals());
  expect(() => first.addTotals([{ motif: "A" }])).toThrow(/result of totals/);
});

test("bad arguments are named", () => {
  expect(() => bed(named("GG" + "TU".repeat(6)))).toThrow(/position 2 has both T and U/);
  for (const record of ["", "a b"]) expect(() => bed(named("A"), record)).toThrow(/white space/);
  expect(() => bed(findMicrosatellites("A"))).toThrow(/nameRepeats/);
  expect(() => nameRepeats("A", undefined)).toThrow(/start, end and period/);
  expect(() => named("A").motifAt(0)).toThrow(/no repeat/);
});
