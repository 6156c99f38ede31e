import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import * as generate from "../src/index";
import { expectError, take } from "./oracles";

const { lyndonWords, necklaces, bracelets, randomLyndonWord, unrankLyndonWord } = generate;

/** Every way to get a word, as a function of an alphabet of two letters. */
const MAKERS = {
  length: (alphabet) => take(2, lyndonWords({ alphabet, length: 4 }))[1],
  maxLength: (alphabet) => take(3, lyndonWords({ alphabet, maxLength: 4 }))[2],
  content: (alphabet) => take(2, lyndonWords({ alphabet, content: [3, 2] }))[0],
  necklaces: (alphabet) => take(3, necklaces({ alphabet, length: 4 }))[1],
  bracelets: (alphabet) => take(3, bracelets({ alphabet, length: 4 }))[1],
  unrank: (alphabet) => unrankLyndonWord(5, { alphabet, length: 7 }),
  random: (alphabet) => randomLyndonWord({ alphabet, length: 9, seed: 1 }),
  deBruijn: (alphabet) => generate.deBruijn({ alphabet, order: 3 }),
  chunks: (alphabet) => take(1, generate.deBruijnChunks({ alphabet, order: 3 }))[0],
  fibonacci: (alphabet) => generate.fibonacciWord({ alphabet, length: 9 }),
  thueMorse: (alphabet) => generate.thueMorseWord({ alphabet, length: 9 }),
  halfZimin: (alphabet) => generate.halfZiminWord({ alphabet, order: 2 }),
};

describe.each(Object.entries(MAKERS))("%s", (_, make) => {
  test("follows the alphabet's type and its given order", () => {
    const spelt = (letters) => Array.from(make("01"), (digit) => Array.from(letters)[digit]);
    expect(make(2)).toStrictEqual(spelt([0, 1]));
    for (const text of ["ba", "😀a", "\0é", "\ud83d😀", "😀\ude00"]) {
      expect(make(text)).toBe(spelt(text).join(""));
    }
    for (const list of [
      [10, 2],
      ["", "xy"],
      [1n, 0n],
      [{ x: 1 }, null],
      ["\ud83d", "\ude00"],
    ]) {
      expect(make(list)).toStrictEqual(spelt(list));
    }
    expect(make(Uint8Array.of(255, 0))).toStrictEqual(Uint8Array.from(spelt([255, 0])));
    expect(make(BigInt64Array.of(-1n, 4n))).toStrictEqual(BigInt64Array.from(spelt([-1n, 4n])));
    expect(make(Buffer.from("ba"))).toStrictEqual(Buffer.from(spelt("ba").join("")));
  });

  test("refuses a bad alphabet", () => {
    expect(expectError(() => make("😀a😀"), "INVALID_OPTION", "repeats").position).toBe(2);
    expectError(() => make([0, -0]), "INVALID_OPTION", "repeats");
    expectError(() => make("\ude00\ud83d"), "INVALID_OPTION", "surrogates");
    expectError(() => make([1, NaN]), "INVALID_LETTER");
    for (const size of [-1, 2.5, NaN, Infinity]) expectError(() => make(size), "INVALID_OPTION");
    expectError(() => make(2 ** 53), "TOO_LARGE");
    expectError(() => make(new Uint8Array(2 ** 24 + 1)), "TOO_LARGE", "its size");
    for (const wrong of [null, 2n, new Set("ab"), new Array(2)]) {
      expect(() => make(wrong)).toThrow(TypeError);
    }
  });
});

const BY_LENGTH = [
  lyndonWords,
  necklaces,
  bracelets,
  randomLyndonWord,
  generate.countLyndonWords,
  generate.countNecklaces,
  generate.countBracelets,
  function unrank(options) {
    return unrankLyndonWord(0, options);
  },
];

test.each(BY_LENGTH)("%o checks its options at the call", (call) => {
  const alphabet = "ab";
  for (const wrong of [undefined, null, 2, "ab", [2, 3], { alphabet }, { length: 2 }]) {
    expect(() => call(wrong)).toThrow(TypeError);
  }
  expect(() => call({ alphabet, length: "3" })).toThrow(TypeError);
  for (const length of [-1, 1.5, NaN, Infinity]) {
    expectError(() => call({ alphabet, length }), "INVALID_OPTION", "length");
  }
  expectError(() => call({ alphabet, length: 1e12 }), "TOO_LARGE");
  expect(() => call({ alphabet, length: 2, maxLength: 2 })).toThrow(/maxLength/);
  expect(() => call({ alphabet, length: 2, content: [1, 1] })).toThrow(/content/);
  expect(() => call({ alphabet, length: 2, content: undefined })).not.toThrow();
});

test("the other options are checked at the call too", () => {
  const list = (options) => () => lyndonWords({ alphabet: "ab", ...options });
  expectError(list({ maxLength: 3, order: "colex" }), "INVALID_OPTION", "colex");
  expectError(list({ maxLength: 1e12 }), "TOO_LARGE", "1000000000000 letters");
  expectError(list({ content: [1e12, 1] }), "TOO_LARGE", "1000000000001 letters");
  expectError(list({ content: [2 ** 52, 2 ** 52] }), "TOO_LARGE", "sum");
  expectError(list({ content: [1, 2, 3] }), "INVALID_OPTION", "2 letters");
  expectError(list({ content: [1, -1] }), "INVALID_OPTION", "content[1]");
  expectError(list({ content: { a: 1, x: 0 } }), "UNKNOWN_LETTER", '"x"');
  for (const content of ["aab", 3, null, new Set(), new Array(2), { a: "1" }]) {
    expect(list({ content })).toThrow(TypeError);
  }
  expectError(() => generate.deBruijnChunks({ alphabet: 2, order: 0 }), "INVALID_OPTION", "order");
});

test("changing the arguments or a result later does not disturb a list", () => {
  const [alphabet, content] = [
    ["a", "b"],
    [3, 2],
  ];
  const words = lyndonWords({ alphabet, content });
  alphabet.reverse();
  content.fill(9);
  words.next().value.fill("x");
  expect([...words]).toEqual([Array.from("aabab")]);
});

test("arguments may come from another realm", () => {
  const options = runInNewContext("({ alphabet: [7, 5], content: new Map([[5, 2], [7, 1]]) })");
  expect([...lyndonWords(options)]).toEqual([[7, 5, 5]]);
});

test("an alphabet given by its size is never stored, and no letter wraps round", () => {
  const words = take(3, bracelets({ alphabet: 2 ** 53 - 1, length: 2 }));
  expect(words.map(String)).toEqual(["0,0", "0,1", "0,2"]);
  for (const alphabet of [255, 256, 257]) {
    const pairs = [...lyndonWords({ alphabet, length: 2 })];
    expect(pairs).toHaveLength((alphabet * (alphabet - 1)) / 2);
    expect(pairs.at(-1)).toEqual([alphabet - 2, alphabet - 1]);
  }
});
