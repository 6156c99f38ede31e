import { families, firstDifference, naive, nearPeriodic, randomBytes } from "@lyndon/testing";
import { SEEDED, shortWords, thrownBy } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bbwt, inverseBbwt } from "../src/index";

test("^BANANA", () => {
  expect(bbwt("^BANANA")).toBe("ANNBAA^");
  expect(inverseBbwt("ANNBAA^")).toBe("^BANANA");
});

test("matches the definition on every short word, and inverts it", () => {
  for (const word of shortWords()) {
    const expected = naive.bbwt(word);
    expect(bbwt(word), word).toBe(expected);
    expect(inverseBbwt(expected)).toBe(word);
  }
});

test("matches the definition on repetitive words, which recurse", () => {
  const check = (bytes) => {
    const word = String.fromCharCode(...bytes);
    expect(bbwt(word)).toBe(naive.bbwt(word));
  };
  for (const family of Object.values(families)) {
    for (const length of [31, 32, 33, 63, 64, 65, 200]) check(family(length));
  }
  fc.assert(
    fc.property(fc.nat(150), fc.nat(), (length, seed) => check(nearPeriodic(length, seed))),
    SEEDED,
  );
});

test("is a bijection on long words of bytes", () => {
  const words = [
    ...Object.values(families).map((family) => family(300_000)),
    ...naive.range(200).map((seed) => nearPeriodic(25 * seed, seed)),
    randomBytes(300_000, naive.range(256)),
    randomBytes(300_000, naive.range(256)).sort().reverse(),
  ];
  for (const word of words) {
    expect(firstDifference(inverseBbwt(bbwt(word)), word)).toBe(-1);
    expect(firstDifference(bbwt(inverseBbwt(word)), word)).toBe(-1);
  }
});

const among = (Kind, letters) => (word) => Kind.from(word, (l) => letters["abc".indexOf(l)]);
const text = (letters) => (word) => among(Array, Array.from(letters))(word).join("");
const boxes = [{ size: 1 }, { size: 2 }, { size: 3 }];

test.each([
  ["a Buffer", (word) => Buffer.from(word)],
  ["Latin-1", text("\0\x80ÿ")],
  ["wide letters", text("a\uff21😀")],
  ["signed numbers", among(Int16Array, [-300, 0, 300])],
  ["bigints", among(BigInt64Array, [-1n, 0n, 1n])],
  ["an array of bytes", among(Array, [0, 2, 10])],
  ["an array of strings", among(Array, ["", "a", "aa"])],
  ["a descending order", text("cba"), { descending: true }],
  ["descending wide letters", text("😀яa"), { descending: true }],
  ["an alphabet", text("T😀A"), { alphabet: "T😀A" }],
  ["a comparator", among(Array, boxes), { compare: (a, b) => a.size - b.size }],
])("keeps the type and follows the order of %s", (_, spell, options) => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."abc"), maxLength: 40 }), (plain) => {
      const word = spell(plain);
      const expected = spell(naive.bbwt(plain));
      expect(bbwt(word, options)).toStrictEqual(expected);
      expect(inverseBbwt(expected, options)).toStrictEqual(word);
      expect(word).toStrictEqual(spell(plain));
    }),
    SEEDED,
  );
});

test("letters that the comparator holds equal sort as one", () => {
  const compare = (a, b) => a.toLowerCase().charCodeAt(0) - b.toLowerCase().charCodeAt(0);
  expect(bbwt("bAnaNa", { compare }).toLowerCase()).toBe(naive.bbwt("banana"));
});

test("takes more different letters than it hashes", () => {
  const word = Int32Array.from({ length: 2_200_000 }, (_, k) => Math.min(k, 2_150_000));
  // A rising word is one factor, and each rotation but the first follows the letter below it.
  expect([...bbwt(word).subarray(0, 3)]).toEqual([2_150_000, 0, 1]);
  expect(firstDifference(inverseBbwt(bbwt(word)), word)).toBe(-1);
});

test("refuses a string result in which lone surrogates would pair up", () => {
  const word = "\udc00\ud800";
  expect(thrownBy(() => bbwt(word)).code).toBe("INVALID_LETTER");
  expect(bbwt(Array.from(word))).toEqual(["\ud800", "\udc00"]);
});
