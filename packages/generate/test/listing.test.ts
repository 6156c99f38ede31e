import { isLyndon } from "@lyndon/core";
import { allWords, naive, SEEDED } from "@lyndon/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bracelets, countBracelets, countLyndonWords, countNecklaces } from "../src/index";
import { lyndonWords, necklaces } from "../src/index";
import { expectError, lyndonOf, reversed, SIZES, take, wordsOf } from "./oracles";

function expectListed(list, count, options, expected) {
  expect([...list(options)]).toEqual(expected);
  expect(count(options)).toBe(BigInt(expected.length));
}
const expectLyndon = (...given) => expectListed(lyndonWords, countLyndonWords, ...given);
const isLeastOf = (word, others) => others.every((other) => word <= other);
const contentOf = (word, alphabet) => Array.from(alphabet, (one) => word.split(one).length - 1);

describe.each(SIZES)("over %j up to length %i", (alphabet, longest) => {
  const lengths = naive.range(longest + 1);

  test("Lyndon words of one length and up to a length, in both orders", () => {
    const shorter = [];
    for (const length of lengths) {
      const words = lyndonOf(alphabet, length);
      shorter.push(...words);
      expectLyndon({ alphabet, length }, words);
      expectLyndon({ alphabet, length, order: "length" }, words);
      expectLyndon({ alphabet, maxLength: length }, shorter.toSorted());
      expectLyndon({ alphabet, maxLength: length, order: "length" }, shorter);
    }
  });

  test("Lyndon words of every content", () => {
    const groups = new Map();
    for (const word of allWords(alphabet, longest)) {
      const key = JSON.stringify(contentOf(word, alphabet));
      if (!groups.has(key)) groups.set(key, []);
      if (naive.isLyndon(word)) groups.get(key).push(word);
    }
    for (const [key, words] of groups) expectLyndon({ alphabet, content: JSON.parse(key) }, words);
  });

  test("necklaces and bracelets", () => {
    for (const length of lengths) {
      const least = wordsOf(alphabet, length).filter((w) => isLeastOf(w, naive.rotations(w)));
      const turned = least.filter((w) => isLeastOf(w, naive.rotations(reversed(w))));
      expectListed(necklaces, countNecklaces, { alphabet, length }, least);
      expectListed(bracelets, countBracelets, { alphabet, length }, turned);
    }
  });
});

test("longer contents give ascending Lyndon words of that content, as many as are counted", () => {
  const contents = fc
    .array(fc.nat(14), { minLength: 2, maxLength: 4 })
    .filter((content) => countLyndonWords({ alphabet: content.length, content }) < 2000n);
  const property = fc.property(contents, (content) => {
    const alphabet = "abcd".slice(0, content.length);
    const words = [...lyndonWords({ alphabet, content })];
    const fits = (word, k) =>
      isLyndon(word) &&
      (k === 0 || words[k - 1] < word) &&
      String(contentOf(word, alphabet)) === String(content);
    expect(words.every(fits)).toBe(true);
    expect(BigInt(words.length)).toBe(countLyndonWords({ alphabet, content }));
  });
  fc.assert(property, SEEDED);
});

test("a letter that content omits or counts 0 is left out", () => {
  const map = new Map([
    ["c", 1],
    ["b", 2],
  ]);
  for (const content of [{ a: 0, b: 2, c: 1 }, { c: 1, b: 2 }, map, Uint8Array.of(0, 2, 1)]) {
    expectLyndon({ alphabet: "abc", content }, ["bbc"]);
  }
  expectLyndon({ alphabet: "abc", content: {} }, []);
});

test("the keys of a content object name numbers and bigints too", () => {
  expectLyndon({ alphabet: [10, -2.5], content: { "-2.5": 1, 10: 2 } }, [[10, 10, -2.5]]);
  expectLyndon({ alphabet: [5n, 3n], content: { 3: 1, 5: 1 } }, [[5n, 3n]]);
  expectLyndon({ alphabet: 2 ** 50, content: { 7: 1, [2 ** 40]: 1 } }, [[7, 2 ** 40]]);
  expectError(
    () => lyndonWords({ alphabet: [1, "1"], content: { 1: 1 } }),
    "INVALID_OPTION",
    "Map",
  );
  expectError(() => lyndonWords({ alphabet: 3, content: { "": 1 } }), "UNKNOWN_LETTER");
});

test("lopsided contents finish, where a search without pruning would not", () => {
  const n = 1_000_000;
  expectLyndon({ alphabet: "ab", content: [n, 1] }, ["a".repeat(n) + "b"]);
  expectLyndon({ alphabet: "ab", content: [1, n] }, ["a" + "b".repeat(n)]);
  expect([...lyndonWords({ alphabet: "ab", content: [2001, 2] })]).toHaveLength(1001);
  const distinct = lyndonWords({ alphabet: 1e5, content: new Array(1e5).fill(1) });
  expect(take(2, distinct)[1].slice(-3)).toEqual([99_997, 99_999, 99_998]);
});

test("lists are lazy, and nothing recurses on the length", () => {
  const length = 1_000_000;
  const ends = (list) => take(3, list({ alphabet: "ab", length })).map((word) => word.slice(-4));
  expect(ends(lyndonWords)).toEqual(["aaab", "aabb", "abab"]);
  expect(ends(necklaces)).toEqual(["aaaa", "aaab", "aabb"]);
  expect(ends(bracelets)).toEqual(["aaaa", "aaab", "aabb"]);
  const byLength = lyndonWords({ alphabet: "ab", maxLength: 1e15, order: "length" });
  expect(take(4, byLength)).toEqual(["a", "b", "ab", "aab"]);
});

test("fewer than two letters cost nothing at any length", () => {
  const length = 2 ** 53 - 1;
  for (const alphabet of ["", "a"]) {
    const letters = Array.from(alphabet);
    expectLyndon({ alphabet, length }, []);
    expectLyndon({ alphabet, maxLength: length }, letters);
    expectLyndon({ alphabet, maxLength: length, order: "length" }, letters);
    expect(countNecklaces({ alphabet, length })).toBe(BigInt(letters.length));
    expect(countBracelets({ alphabet, length })).toBe(BigInt(letters.length));
  }
  expectLyndon({ alphabet: "ab", content: [0, length] }, []);
  expect([...necklaces({ alphabet: "", length }), ...bracelets({ alphabet: 0, length })]).toEqual(
    [],
  );
  expect([...bracelets({ alphabet: "a", length: 1e6 })]).toEqual(["a".repeat(1e6)]);
});
