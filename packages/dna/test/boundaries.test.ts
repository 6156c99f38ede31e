import { inverseLyndonBoundaries, lyndonBoundaries, wordBlock } from "@lyndon/core";
import { allWords, bytesOf, thrownBy } from "@lyndon/testing";
import { expect, test } from "vitest";
import { bothStrandBoundaries, reverseComplement } from "../src";

const WORDS = [...allWords("ACGT", 6), "", "UUAC", "acgNRy-", "GATTACA".repeat(3000), ""];

test.each([
  [{}, WORDS],
  [{ inverse: true }, WORDS],
  [{ inverse: true, descending: true }, WORDS],
  [{ alphabet: "UCGAT" }, [...allWords("ACT", 4), ...allWords("ACU", 4)]],
  [{ inverse: true, rna: true, alphabet: "UCGA" }, [...allWords("ACU", 4)]],
])("a word is cut wherever either strand is: %j", (options, words) => {
  const boundaries = "inverse" in options ? inverseLyndonBoundaries : lyndonBoundaries;
  const expected = new Set<number>();
  let start = 0;
  for (const word of words) {
    for (const at of boundaries(word, options)) expected.add(start + at);
    start += word.length;
    for (const at of boundaries(reverseComplement(word, options), options))
      expected.add(start - at);
  }
  const sorted = Int32Array.from(expected).sort();
  expect(bothStrandBoundaries(wordBlock(words), options)).toEqual(sorted);
  expect(bothStrandBoundaries(wordBlock(words.map(bytesOf)), options)).toEqual(sorted);
});

test.each(["AXC", "AUT", "Aβ", "A😀"])("the error in %s is that of the word alone", (word) => {
  expect(thrownBy(() => bothStrandBoundaries(wordBlock(["AC", "", word])))).toMatchObject({
    code: "INVALID_LETTER",
    index: 2,
    cause: thrownBy(() => reverseComplement(word)),
  });
});

test("the alphabet must hold the letters of the other strand", () => {
  const error = thrownBy(() => bothStrandBoundaries(wordBlock(["CG", "CA"]), { alphabet: "ACG" }));
  expect(error).toMatchObject({ code: "UNKNOWN_LETTER", index: 1, position: undefined });
  expect(String(error)).toContain('The reverse complement contains the letter "T"');
});
