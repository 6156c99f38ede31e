import { allWords, nearPeriodic, SEEDED, thrownBy } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ebwt, inverseEbwt } from "../src/index";

function byDefinition(words) {
  const sorted = words
    .flatMap((word, index) =>
      Array.from(word, (_, k) => ({ index, k, text: word.slice(k) + word.slice(0, k) })),
    )
    .sort(({ text: u }, { text: v }) =>
      u + v === v + u ? v.length - u.length : u + v < v + u ? -1 : 1,
    );
  return {
    word: sorted.map(({ text }) => text.at(-1)).join(""),
    rows: Int32Array.from(words, (_, own) =>
      sorted.findIndex(({ index, k }) => index === own && k === 0),
    ),
    lengths: Int32Array.from(words, (word) => word.length),
  };
}

function check(words) {
  const transform = ebwt(words);
  const [actual, expected] = [transform, byDefinition(words)].map((each) =>
    Object.values(each).join(" "),
  );
  if (actual !== expected) expect(actual, words.join()).toBe(expected);
  expect(inverseEbwt(transform)).toEqual(words);
}

test("matches the definition on every short collection, and inverts it", () => {
  check([]);
  for (const text of allWords("ab,", 9)) check(text.split(","));
});

test("matches it on repeated words, rotations and powers", () => {
  const pick = fc.record({ root: fc.nat(5), power: fc.nat(3), cut: fc.nat(40) });
  fc.assert(
    fc.property(fc.nat(), fc.array(pick, { maxLength: 50, size: "max" }), (seed, picks) => {
      check(
        picks.map(({ root, power, cut }) => {
          const word = String.fromCharCode(...nearPeriodic(1 + 8 * root, seed + root)).repeat(
            power,
          );
          return word.slice(cut) + word.slice(0, cut);
        }),
      );
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test.each([
  ["Buffers", (word) => Buffer.from(word)],
  ["wide numbers", (word) => Float64Array.from(word, (letter) => letter.charCodeAt(0) / 7)],
  [
    "arrays of arrays",
    (word) => Array.from(word, (letter) => [letter]),
    { compare: (a, b) => a[0].localeCompare(b[0]) },
  ],
  ["emoji", (word) => word.replaceAll("b", "😀")],
  ["an alphabet", (word) => word.replaceAll("a", "z"), { alphabet: "zb" }],
  ["a descending order", (word) => word.replaceAll("a", "z"), { descending: true }],
])("keeps the type and follows the order of %s", (_, spell, order) => {
  const words = ["abab", "", "bba", "ba", "a"];
  const expected = byDefinition(words);
  const transform = ebwt(new Set(words.map(spell)), order);
  expect(transform).toStrictEqual({ ...expected, word: spell(expected.word) });
  expect(inverseEbwt(transform, order)).toStrictEqual(words.map(spell));
});

test("refuses what is no collection, and what is no transform", () => {
  for (const words of ["ab", 3, ["ab", Uint8Array.of(1)], [null]])
    expect(() => ebwt(words)).toThrow(TypeError);
  expect(() => ebwt(new Array(2e8))).toThrow(/^Word 0 must be/);
  expect(() => ebwt(["a", "b", 3])).toThrow(/^Word 2 must be/);
  expect(thrownBy(() => ebwt(["a\ud800", "", "\udc00"])).code).toBe("INVALID_LETTER");
  expect(thrownBy(() => ebwt(Array(2048).fill(new Uint8Array(2 ** 19)))).code).toBe("TOO_LARGE");
  for (const damage of [
    { rows: [4] },
    { word: "CATG", rows: [0, 0], lengths: [2, 2] },
    { word: "bcaa", rows: [0, -1], lengths: [4, 0] },
    ebwt(["banana"], { descending: true }),
    { rows: [5, 0] },
    { rows: [0.5, 0] },
    { lengths: [2, 2] },
    { lengths: [3, 3] },
    { lengths: [3, 2] },
  ]) {
    expect(thrownBy(() => inverseEbwt({ ...ebwt(["ba", "aab"]), ...damage })).code).toBe(
      "INVALID_OPTION",
    );
  }
  for (const transform of [null, "ab", { word: "ab" }])
    expect(() => inverseEbwt(transform)).toThrow(TypeError);
});
