import { WINDOW } from "@lyndon/core/machinery";
import { allWords, bytesOf, families, naive, randomBytes, textOf } from "@lyndon/testing";
import { afterEach, expect, test, vi } from "vitest";
import { canonicalCircle, reverseComplement, seguid } from "../src";
import { plainComplementsFor } from "../src/complements";
import { fastComplementsFor, fastCut } from "../src/kernels/strands";
import { PIECE } from "../src/rotate-in-place";

const random = (length, letters = "ACGT") => textOf(randomBytes(length, bytesOf(letters), length));
const repetitive = (length) =>
  Object.values(families).map((family) =>
    textOf(family(length)).replaceAll("a", "A").replaceAll("b", "T"),
  );

test("the kernel takes exactly the letters that have a partner, at any place in a vector", () => {
  for (let byte = 0; byte < 256; byte++) {
    for (const rna of [false, true]) {
      const sequence = bytesOf(random(100 + (byte % 16), "ACG"));
      for (const at of [0, 15, 16, sequence.length - 1]) {
        const changed = sequence.with(at, byte);
        let expected;
        try {
          expected = plainComplementsFor(changed, rna);
        } catch {
          // No table takes it.
        }
        expect(fastComplementsFor(changed, rna)).toBe(expected);
      }
    }
  }
});

test("the other strand is whole at the edges of windows", () => {
  for (const length of [WINDOW - 1, WINDOW, WINDOW + 1, 2 * WINDOW + 17]) {
    const sequence = random(length, "ACGTNacgtry-.");
    expect(reverseComplement(sequence) === naive.otherStrand(sequence)).toBe(true);
  }
});

test("a long circle is the same as under a comparator, which takes no kernel", () => {
  const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
  for (const length of [96, 500, 4097, 16_385, 70_000]) {
    const half = random(length >> 1);
    for (const sequence of [
      random(length),
      half + naive.otherStrand(half),
      ...repetitive(length),
    ]) {
      for (const descending of [false, true]) {
        const { start, strand } = canonicalCircle(sequence, {
          bothStrands: true,
          descending,
          compare,
        });
        const whole = strand === "+" ? sequence : naive.otherStrand(sequence);
        const word = whole.slice(start) + whole.slice(0, start);
        expect(canonicalCircle(sequence, { bothStrands: true, descending })).toEqual({
          word,
          start,
          strand,
        });
      }
    }
  }
});

test.each([false, true])(
  "a short circle is the same by the kernel; both strands: %s",
  (bothStrands) => {
    const compare = (a, b) => a - b;
    const words = [
      ...allWords("ACT", 7),
      "UUAC",
      ...[...naive.range(200), WINDOW / 2 - 1, WINDOW / 2].flatMap((length) => [
        random(length),
        random(length, bothStrands ? "ACgt-N" : "\0\x01\x7f"),
        ...repetitive(length),
      ]),
    ].filter((word) => word !== "");
    for (const word of words.map(bytesOf)) {
      expect(fastCut(word, bothStrands, false)).toBeDefined();
      expect(canonicalCircle(word, { bothStrands })).toEqual(
        canonicalCircle(word, { bothStrands, compare }),
      );
    }
  },
);

test("a circle is the same in place, wherever it starts and on either strand", () => {
  for (const length of [0, 1, 150, 2 * PIECE, 2 * PIECE + 1, 3 * PIECE, 7 * PIECE + 11]) {
    const starts = [
      0,
      1,
      PIECE,
      PIECE + 1,
      length >> 1,
      (length / 3) | 0,
      length - PIECE - 1,
      length - 1,
    ];
    const least = "A".repeat(Math.min(length, 40)) + random(Math.max(0, length - 40), "CGT");
    for (const start of starts.filter((start) => start === 0 || (start > 0 && start < length))) {
      const cut = least.slice(length - start) + least.slice(0, length - start);
      for (const sequence of [cut, naive.otherStrand(cut)].map(bytesOf)) {
        const { word, ...expected } = canonicalCircle(sequence, { bothStrands: true });
        const { word: same, ...actual } = canonicalCircle(sequence, {
          bothStrands: true,
          inPlace: true,
        });
        expect([actual, same === sequence, Buffer.compare(same, word)]).toEqual([
          expected,
          true,
          0,
        ]);
      }
    }
  }
});

test("a sequence that is refused is not changed in place", () => {
  const sequence = bytesOf("TTGAE");
  expect(() => canonicalCircle(sequence, { bothStrands: true, inPlace: true })).toThrow(
    /no reverse complement/,
  );
  expect(textOf(sequence)).toBe("TTGAE");
  expect(canonicalCircle("TTGA", { inPlace: true }).word).toBe("ATTG");
});

afterEach(() => vi.restoreAllMocks());

test("a checksum is the same without Node's SHA-1", async () => {
  const sums = (checksum) =>
    [1, 150, 65_535, 65_536, 140_000].flatMap((length) =>
      [false, true].map((bothStrands) => checksum(random(length), { bothStrands })),
    );
  const expected = sums(seguid);
  vi.resetModules();
  const fresh = await import("../src");
  const spy = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  expect(sums(fresh.seguid)).toEqual(expected);
  expect(spy).toHaveBeenCalledWith("node:crypto");
});
