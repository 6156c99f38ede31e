import { allWords, bytesOf, naive, SEEDED, textOf, thrownBy } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalCircle, reverseComplement } from "../src";

const CODES = "ACGTRYKMBVDHSWN-.acgtrykmbvdhswn";

test("the reverse complement is that of the definition, in the sequence's type", () => {
  const unit = fc.constantFrom(...CODES);
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 300, size: "max" }), (dna) => {
      const expected = naive.otherStrand(dna);
      expect(reverseComplement(dna)).toBe(expected);
      expect(reverseComplement(bytesOf(dna))).toStrictEqual(bytesOf(expected));
      expect(reverseComplement(Buffer.from(dna))).toStrictEqual(Buffer.from(expected));
      const rna = dna.replaceAll("T", "U").replaceAll("t", "u");
      expect(reverseComplement(rna, { rna: true })).toBe(naive.otherStrand(rna, "U"));
    }),
    SEEDED,
  );
});

test("a U makes it RNA", () => {
  expect(["AAu", "AAC"].map(reverseComplement)).toEqual(["aUU", "GTT"]);
});

test("every short circle gets the least cut of either strand, the first of equals", () => {
  for (const word of allWords("ACGT", 6, 1)) {
    const cuts = [word, naive.otherStrand(word)].flatMap(naive.rotations);
    for (const bothStrands of [false, true]) {
      const least = cuts.slice(0, bothStrands ? undefined : word.length).sort()[0];
      const index = cuts.indexOf(least);
      const expected = {
        word: least,
        start: index % word.length,
        strand: index < word.length ? "+" : "-",
      };
      expect(canonicalCircle(word, { bothStrands })).toEqual(expected);
      const fromBytes = canonicalCircle(bytesOf(word), { bothStrands });
      expect({ ...fromBytes, word: textOf(fromBytes.word) }).toEqual(expected);
    }
  }
});

test("takes orders, any letters on one strand, and the empty circle", () => {
  expect(canonicalCircle("GAAAC", { bothStrands: true, descending: true }).word).toBe("TTTCG");
  expect(canonicalCircle("AAG", { bothStrands: true, alphabet: "CAGT" }).word).toBe("CTT");
  expect(canonicalCircle("CCG", { rna: true, descending: true }).word).toBe("GGC");
  expect(canonicalCircle("😀a😀b")).toEqual({ word: "a😀b😀", start: 1, strand: "+" });
  expect(canonicalCircle("", { bothStrands: true })).toEqual({ word: "", start: 0, strand: "+" });
});

test.each([
  ["ACGTU", 3, '"T" at position 3 is a DNA base'],
  ["AC😀", 2, '"😀" at position 2 is not an IUPAC'],
  ["AŁ", 1, "not an IUPAC"],
  [`${"A".repeat(500)}E`, 500, "not an IUPAC"],
])("a letter without a partner is named: %#", (sequence, position, cause) => {
  for (const call of [reverseComplement, (word) => canonicalCircle(word, { bothStrands: true })]) {
    const message = expect.stringContaining(cause);
    expect(thrownBy(() => call(sequence))).toMatchObject({
      code: "INVALID_LETTER",
      position,
      message,
    });
  }
});

test("wrong types are named", () => {
  expect(() => reverseComplement(["A"])).toThrow(/A sequence must be/);
  expect(() => reverseComplement("A", { rna: 1 })).toThrow(/rna must be a boolean/);
  expect(() => canonicalCircle("A", { bothStrands: "yes" })).toThrow(/bothStrands must be/);
  expect(() => canonicalCircle("A", null)).toThrow(TypeError);
});
