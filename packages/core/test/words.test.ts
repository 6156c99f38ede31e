import { runInNewContext } from "node:vm";
import { naive, nearPeriodic, SEEDED, thrownBy } from "@lyndon/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as core from "../src/index";

describe("small words that break other tools", () => {
  test.each([
    ["abaca", ["abac", "a"]],
    ["", []],
    [
      [0, 1, 0],
      [[0, 1], [0]],
    ],
    [[2, 10], [[2, 10]]],
    ["aB", ["a", "B"]],
    ["\uff21\u{1d400}", ["\uff21\u{1d400}"]],
    ["😀\ud83da😀", ["😀", "\ud83d", "a😀"]],
    [
      ["\uff21", "\u{1d400}", ""],
      [["\uff21", "\u{1d400}"], [""]],
    ],
    [Uint8Array.of(0, 255, 0), [Uint8Array.of(0, 255), Uint8Array.of(0)]],
    [[0, -0, Infinity, Infinity], [[0, -0, Infinity, Infinity]]],
  ])("%j", (word, factors) => {
    expect(core.lyndonFactors(word)).toEqual(factors);
    expect(core.isLyndon(word)).toBe(factors.length === 1);
  });

  test("the empty word has empty tables", () => {
    expect(core.lyndonBoundaries("")).toEqual(Int32Array.of(0));
    for (const table of [core.lyndonSuffixTable, core.prefixPeriods, core.lyndonArray]) {
      for (const word of ["", [], new Float32Array(0), new BigInt64Array(0)]) {
        expect(table(word)).toEqual(new Int32Array(0));
      }
    }
  });

  test("lone surrogates in two words do not pair up", () => {
    expect(core.compareInfinite("\ud83d", "\ude00")).toBe(-1);
    expect(core.compareInfinite("\ude00\ud83d", "\ude00")).toBe(-1);
  });
});

describe("every kind of word and order gives the same tables", () => {
  const among = (Kind, letters) => (ranks) => Kind.from(ranks, (rank) => letters[rank]);
  const text = (letters) => (ranks) => among(Array, Array.from(letters))(ranks).join("");
  const reversed = (a, b) => (a < b ? 1 : a > b ? -1 : 0);
  const kinds = {
    ascii: [text("abcd")],
    latin1: [text("a\x7f\x80ÿ")],
    wide: [text("aāя中")],
    astral: [text("a\udc00\uff21😀")],
    buffer: [(ranks) => Buffer.from(ranks)],
    clamped: [among(Uint8ClampedArray, [0, 127, 128, 255])],
    int8: [among(Int8Array, [-128, -1, 0, 127])],
    int16: [among(Int16Array, [-32768, -1, 0, 32767])],
    uint16: [among(Uint16Array, [0, 256, 32768, 65535])],
    int32: [among(Int32Array, [-(2 ** 31), -1, 0, 2 ** 31 - 1])],
    uint32: [among(Uint32Array, [0, 1, 2 ** 31, 2 ** 32 - 1])],
    float32: [among(Float32Array, [-Infinity, 0.25, 0.5, Infinity])],
    float64: [among(Float64Array, [-Infinity, 1, 1 + 2 ** -52, 1e300])],
    bigint64: [among(BigInt64Array, [-(2n ** 63n), 0n, 2n ** 62n, 2n ** 62n + 1n])],
    numbers: [among(Array, [0, 2, 10, 255])],
    fractions: [among(Array, [-1, 0.5, 256, 2 ** 40])],
    bigints: [among(Array, [0n, 2n, 10n ** 30n, 10n ** 30n + 1n])],
    strings: [among(Array, ["", "a", "a\uff21", "a\u{1d400}"])],
    "another realm": [among(runInNewContext("Uint8Array"), [0, 1, 2, 3])],
    frozen: [(ranks) => Object.freeze([...ranks])],
    descending: [text("ÿ\x80\x7f\0"), { descending: true }],
    "descending numbers": [among(Int32Array, [3, 0, -1, -9]), { descending: true }],
    alphabet: [text("TGCA"), { alphabet: "TGCA" }],
    "astral alphabet": [text("😀b🦀a"), { alphabet: ["😀", "b", "🦀", "a"] }],
    "alphabet for bytes": [(ranks) => Buffer.from(text("TGCA")(ranks)), { alphabet: "TGCA" }],
    "large alphabet": [among(Array, [299, 256, 43, 0]), { alphabet: naive.range(300).reverse() }],
    "descending alphabet": [text("ACGT"), { alphabet: "TGCA", descending: true }],
    compare: [text("😀cba"), { compare: reversed }],
    "descending compare": [text("abcd"), { compare: reversed, descending: true }],
    objects: [(ranks) => ranks.map((rank) => ({ rank })), { compare: (a, b) => a.rank - b.rank }],
  };
  const names = ["isLyndon", "isLyndonPrefix", "lyndonBoundaries", "lyndonSuffixTable"];
  names.push("prefixPeriods", "lyndonArray", "leastRotation", "sortPrefixes");

  test.each(Object.keys(kinds))("%s", (kind) => {
    const [spell, options] = kinds[kind];
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 400 }), fc.nat(), (length, seed) => {
        const bytes = nearPeriodic(length, seed);
        const letters = [...new Set(bytes)].sort((a, b) => a - b);
        const ranks = Array.from(bytes, (byte) => letters.indexOf(byte));
        const word = spell(ranks);
        for (const name of names) {
          const expected = core[name](ranks, { compare: (a, b) => a - b });
          expect(String(core[name](word, options)), name).toBe(String(expected));
        }
        const pieces = core.lyndonFactors(word, options);
        expect(pieces).toEqual(core.lyndonFactors(ranks).map(spell));
        const [u, v] = [ranks.slice(0, length >> 1), ranks.slice(length >> 1)];
        expect(core.compareInfinite(spell(u), spell(v), options)).toBe(
          naive.compareInfinite(u.join(""), v.join("")),
        );
        expect(word).toEqual(spell(ranks));
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });
});

test("pieces of a Buffer are Buffers and copies", () => {
  const word = Buffer.from("ba");
  const [piece] = core.lyndonFactors(word);
  expect(Buffer.isBuffer(piece)).toBe(true);
  piece.fill(0);
  expect(word.toString()).toBe("ba");
});

test("functions can be handed to array methods", () => {
  expect(["ab", "ba", "abb"].filter(core.isLyndon)).toEqual(["ab", "abb"]);
});

describe.each(["lyndonSuffixTable", "lyndonArray"])("out of %s", (name) => {
  test.each([0, 3, 5000])("is filled for %i letters, and no further", (length) => {
    const word = nearPeriodic(length, 1);
    const out = new Int32Array(length + 2).fill(-7);
    const table = core[name](word, { out: out.subarray(1) });
    expect(table.buffer).toBe(out.buffer);
    expect([...out]).toEqual([-7, ...core[name](word), -7]);
  });

  test("is refused if it is too short, the wrong type or the word itself", () => {
    const word = Int32Array.of(1, 2, 3);
    expect(() => core[name](word, { out: new Int32Array(2) })).toThrow(/3 are needed/);
    expect(() => core[name](word, { out: new Uint32Array(3) })).toThrow(TypeError);
    expect(() => core[name](word, { out: word })).toThrow(/shares memory/);
  });
});

describe("bad input", () => {
  test.each([
    [undefined],
    [12],
    [{ length: 0 }],
    [new DataView(new ArrayBuffer(1))],
    [[1, "a"]],
    [[1, 2n]],
    [[{}]],
    [Object.assign([1], { 2: 1 })],
    [Object.assign([1], { 2: 1 }), { compare: () => 0 }],
    ["ab", "ba"],
    ["ab", null],
    ["ab", { descending: "yes" }],
    ["ab", { alphabet: 2 }],
    ["ab", { compare: "a" }],
    ["ab", { compare: (a, b) => a > b }],
    ["ab", { compare: (a, b) => a - b }],
    ["ab", { alphabet: "ab", compare: () => 0 }],
  ])("%o with %o is the wrong type", (word, options) => {
    expect(() => core.lyndonBoundaries(word, options)).toThrow(TypeError);
  });

  test.each([
    [() => core.isLyndon([1, NaN]), "INVALID_LETTER", 1],
    [() => core.isLyndon(Float32Array.of(NaN)), "INVALID_LETTER", 0],
    [() => core.isLyndon("😀AN", { alphabet: "😀A" }), "UNKNOWN_LETTER", 2],
    [() => core.isLyndon("a", { alphabet: "aba" }), "INVALID_OPTION", undefined],
    [() => core.isLyndon(new Uint8Array(2 ** 30)), "TOO_LARGE", undefined],
    [() => core.prefixRanks("abaab"), "NOT_LYNDON", 3],
    [() => core.prefixRanks("abbab"), "NOT_LYNDON", 3],
    [() => core.prefixRanks(""), "NOT_LYNDON", undefined],
    [() => core.leftStandardSplit("a"), "TOO_SHORT", undefined],
    [() => core.compareInfinite("a", ""), "TOO_SHORT", undefined],
  ])("%s throws %s", (action, code, position) => {
    const error = thrownBy(action);
    expect(error).toBeInstanceOf(core.LyndonError);
    expect(error).toMatchObject({ name: "LyndonError", code, position });
  });
});
