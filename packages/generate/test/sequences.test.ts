import { isLyndon, prefixStandardPermutation, wordFromPsp } from "@lyndon/core";
import { naive } from "@lyndon/testing";
import { expect, test } from "vitest";
import { deBruijn, deBruijnChunks } from "../src/index";
import { fibonacciWord, halfZiminWord, thueMorseWord } from "../src/index";
import { expectError, SIZES, take, wordsOf } from "./oracles";

function windows(circle, order) {
  const line = circle + circle.repeat(order).slice(0, order);
  return naive.range(circle.length).map((k) => line.slice(k, k + order));
}

test.each(SIZES)("de Bruijn sequences over %j hold each word once", (alphabet, longest) => {
  for (let order = 1; order <= longest; order++) {
    const sequence = deBruijn({ alphabet, order });
    expect(windows(sequence, order).sort()).toEqual(wordsOf(alphabet, order));
    expect([...deBruijnChunks({ alphabet, order })]).toEqual(sequence ? [sequence] : []);
  }
});

test.each([
  ["ab", 4],
  ["abc", 2],
])("the sequence over %j of order %i is the least", (alphabet, order) => {
  const length = alphabet.length ** order;
  const least = wordsOf(alphabet, length).find((w) => new Set(windows(w, order)).size === length);
  expect(deBruijn({ alphabet, order })).toBe(least);
});

test.each([
  ["ab", 16, 1],
  ["ab", 17, 2],
  ["a😀c", 11, 3],
])("chunks over %j of order %i join to the sequence", (alphabet, order, count) => {
  const chunks = [...deBruijnChunks({ alphabet, order })];
  expect(chunks).toHaveLength(count);
  expect(chunks.every((chunk) => chunk.isWellFormed())).toBe(true);
  expect(chunks.join("")).toBe(deBruijn({ alphabet, order }));
});

test("chunks stream a sequence that could never be built", () => {
  const [first, second] = take(2, deBruijnChunks({ alphabet: "ab", order: 100_000 }));
  expect([first.includes("b"), second.indexOf("b")]).toEqual([false, 100_000 - 2 ** 16]);
  const [, numbers] = take(2, deBruijnChunks({ alphabet: 2 ** 53 - 1, order: 1 }));
  expect(numbers.slice(0, 2)).toEqual([2 ** 16, 2 ** 16 + 1]);
  expect(deBruijn({ alphabet: "a", order: 1e15 })).toBe("a");
  expect([...deBruijnChunks({ alphabet: 1, order: 1e15 })]).toEqual([[0]]);
});

test.each([
  [fibonacciWord, { a: "ab", b: "a" }],
  [thueMorseWord, { a: "ab", b: "ba" }],
])("%o is the fixed point of its morphism", (family, images) => {
  let word = "a";
  while (word.length < 20_000) word = word.replace(/./g, (letter) => images[letter]);
  for (const length of [...naive.range(150), 8191, 8192, 8193, 16_384, 20_000]) {
    expect(family({ length })).toBe(word.slice(0, length));
  }
  for (const alphabet of ["a", "abc"]) {
    expectError(() => family({ length: 3, alphabet }), "INVALID_OPTION", "two letters");
  }
});

test("half Zimin words are Lyndon words that their permutation gives back", () => {
  expect(halfZiminWord({ order: 0 })).toBe("");
  let zimin = "";
  for (const [k, letter] of Array.from("abcdefghijklmn").entries()) {
    const word = halfZiminWord({ order: k + 1 });
    expect(word).toBe(zimin + letter);
    expect(isLyndon(word)).toBe(true);
    expect(wordFromPsp(prefixStandardPermutation(word))).toBe(word);
    zimin += letter + zimin;
  }
  expect(halfZiminWord({ order: 3, alphabet: 2 ** 40 })).toEqual([0, 1, 0, 2]);
  expectError(() => halfZiminWord({ order: 3, alphabet: "ab" }), "INVALID_OPTION", "3 letters");
});

test("a sequence too large to build is refused with its size", () => {
  const refused = (action, size) => expectError(action, "TOO_LARGE", size);
  refused(() => deBruijn({ alphabet: "ACGT", order: 20 }), "4^20 = 1099511627776 letters");
  refused(() => deBruijn({ alphabet: "ab", order: 29 }), "deBruijnChunks");
  refused(() => deBruijn({ alphabet: "a😀", order: 27 }), "limit is 67108864");
  refused(() => deBruijn({ alphabet: "aβ", order: 28 }), "limit is 134217728");
  refused(() => deBruijn({ alphabet: 2, order: 26 }), "2^26");
  refused(() => deBruijn({ alphabet: 2, order: 1e15 }), "2^1000000000000000 letters");
  refused(() => deBruijnChunks({ alphabet: 2, order: 1e15 }), "1000000000000000");
  refused(() => fibonacciWord({ length: 1e10 }), "10000000000 letters");
  refused(() => thueMorseWord({ length: 1e8, alphabet: ["a", "b"] }), "100000000 letters");
  refused(() => halfZiminWord({ order: 41 }), "2^40 = 1099511627776 letters");
  refused(() => halfZiminWord({ order: 5000, alphabet: 5000 }), "2^4999 letters");
});
