import { motifClass } from "@lyndon/dna";
import { readWords } from "@lyndon/reader";
import { expect, test } from "vitest";
import { counted, grouped, INPUT_FORMAT_NAMES, LONGEST_NAMED_UNIT, motifFinder } from "../src";
import { repeatLine } from "../src";

test("numbers are grouped as in English, and nouns agree with them", () => {
  for (const value of [0, 999, 1000, 48_502, 123_456, 10n ** 30n])
    expect(grouped(value)).toBe(value.toLocaleString("en-US"));
  expect([0, 1, 1000].map((n) => counted(n, "run"))).toEqual(["0 runs", "1 run", "1,000 runs"]);
});

test("a line of BED keeps within the format's limits on names and scores", () => {
  expect(repeatLine("c", 2, 15, 3, "AGC", "-")).toBe("c\t2\t15\t(AGC)n\t4\t-\n");
  expect(repeatLine("c", 0, 5000, 1, undefined, ".")).toBe("c\t0\t5000\tperiod=1\t1000\t.\n");
  const nameOf = (period) =>
    repeatLine("c", 0, 999, period, "A".repeat(period), "+").split("\t")[3];
  expect(nameOf(LONGEST_NAMED_UNIT)).toHaveLength(255);
  expect(nameOf(LONGEST_NAMED_UNIT + 1)).toBe("period=253");
});

test("remembered motifs are those of the library", () => {
  const text = "CAGctgAAAAAAAAACGTTTtGACCAGTA";
  const classOf = motifFinder();
  for (let start = 0; start < 18; start++) {
    for (let period = 1; period <= 11; period++) {
      const expected = motifClass(text.slice(start, start + period));
      expect(classOf(Buffer.from(text), start, period)).toEqual(expected);
    }
  }
});

test("the reader knows each kind of input that is offered", () => {
  for (const input of INPUT_FORMAT_NAMES)
    expect(() => readWords(new Uint8Array(), { input })).not.toThrow();
});
