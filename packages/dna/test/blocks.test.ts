import { leastRotation, wordBlock } from "@lyndon/core";
import { WINDOW } from "@lyndon/core/machinery";
import { allWords, naive, nearPeriodic, textOf, thrownBy } from "@lyndon/testing";
import { expect, test } from "vitest";
import { canonicalCircle, canonicalCircles } from "../src";

const bases = (length) =>
  textOf(nearPeriodic(length, length).map((byte) => "ACGT".charCodeAt(byte % 4)));
const LENGTHS = [...naive.range(200), WINDOW / 2 - 1, WINDOW / 2, WINDOW / 2 + 1, 3, 70_000, 5];
const WORDS = [...allWords("ACT", 6), ...LENGTHS.map(bases), "UUA"];

test.each([
  [{}, WORDS],
  [{ bothStrands: true }, WORDS],
  [{ descending: true }, WORDS],
  [{ bothStrands: true, alphabet: "UTCAG" }, WORDS],
  [{}, [...WORDS, "βα😀α".repeat(30), "βα"]],
])("the circles of a block are those of its words: %j", (options, words) => {
  const block = wordBlock(words);
  const { letters, starts, isReversed } = canonicalCircles(block, options);
  const found = words.map((_, k) => ({
    word: Array.from(letters.subarray(block.ends[k - 1] ?? 0, block.ends[k]), (code) =>
      String.fromCodePoint(code),
    ).join(""),
    start: starts[k],
    strand: isReversed[k] ? "-" : "+",
  }));
  expect(found).toEqual(words.map((word) => canonicalCircle(word, options)));
  expect(block).toEqual(wordBlock(words));
});

test("numbers are rotated too", () => {
  const letters = Float64Array.of(3, -1, 2, ...naive.range(100).reverse());
  const { starts } = canonicalCircles({ letters, characters: false, ends: Int32Array.of(3, 103) });
  expect([...starts]).toEqual([1, leastRotation(letters.subarray(3))]);
});

test.each(["ACE", "ACα"])("the error in %s has its word and position", (bad) => {
  const error = thrownBy(() => canonicalCircles(wordBlock(["GT", bad]), { bothStrands: true }));
  expect(error).toMatchObject({ code: "INVALID_LETTER", index: 1, position: 2 });
});
