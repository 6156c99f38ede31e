import { families, firstDifference, forKernelCases, naive, randomBytes } from "@lyndon/testing";
import { expect, test, vi } from "vitest";
import * as fast from "../src/index";
import { plainSpelling } from "../src/inverse-bbwt";
import { fastSpelling } from "../src/kernels/inverse";
import { fastTransform } from "../src/kernels/transform";
import { rankWord } from "../src/ranked-word";

/** A second copy of the package, which has found that WebAssembly is missing. */
vi.resetModules();
const plain = await import("../src/index");
const plainKernels = await import("../src/kernels/transform");
vi.stubGlobal("WebAssembly", undefined);
plain.inverseBbwt(plain.bbwt("ab"));
vi.unstubAllGlobals();

function expectSame(actual, expected, word) {
  const at = firstDifference(actual, expected);
  if (at >= 0) expect({ at, length: word.length, word: word.slice(0, 700).join() }).toBeUndefined();
}

/** Random words of a random vocabulary, whose stretches are long or short, and few or many. */
function prose(length, seed) {
  const letters = randomBytes(length, naive.range(2 + ((seed * 37) % 255)), seed);
  const picks = randomBytes(2 * length, naive.range(256), seed + 1);
  if (seed % 3 === 0) for (let k = 0; k < length; k += 13) letters.subarray(k, k + 13).sort();
  const text = new Uint8Array(length);
  for (let end = 0, k = 0; end < length; k += 2) {
    const start = (7 * (picks[k] + 256 * (picks[k + 1] % (1 + (seed % 5) ** 3)))) % length;
    const piece = letters.subarray(start, start + Math.min(1 + (start % 23), length - end));
    text.set(piece, end);
    end += piece.length;
  }
  return text;
}

function forCases(check) {
  forKernelCases(1024, check);
  for (let seed = 1; seed <= 300; seed++) check(prose(7 * seed, seed));
  for (let seed = 1; seed <= 15; seed++) check(prose(20_000 * seed, seed));
  for (const family of Object.values(families)) check(family(200_000));
  for (const size of [2, 4, 20, 256]) check(randomBytes(200_000, naive.range(size), size));
}

test("one copy runs the kernel, and the other does not", () => {
  const job = [rankWord("banana"), new Int32Array(0)];
  expect(fastTransform(...job).last).toEqual(Uint8Array.from(Buffer.from("annbaa")));
  expect(plainKernels.fastTransform(...job)).toBeUndefined();
});

test("the kernels transform bytes and wide letters as the plain version does", () => {
  forCases((word) => {
    const expected = plain.bbwt(word);
    expectSame(fast.bbwt(word), expected, word);
    expectSame(fast.bbwt(Int16Array.from(word)), expected, word);
  });
});

test("the kernels find the same rows for a collection", () => {
  let turn = 0;
  forCases((word) => {
    const size = Math.ceil(word.length / [1, 2, 7, 30, 3][turn++ % 5]);
    const words = naive
      .range(Math.ceil(word.length / size))
      .map((k) => word.subarray(k * size, (k + 1) * size));
    const [actual, expected] = [fast, plain].map(({ ebwt }) => ebwt(words));
    expectSame(actual.word, expected.word, word);
    expectSame(actual.rows, expected.rows, word);
  });
});

test("cycles spell the same word whole and in pieces", () => {
  let turn = 0;
  forCases((bytes) => {
    // A transform has few cycles, and any other word has many.
    for (const word of [bytes, fast.bbwt(bytes)]) {
      const ranked = rankWord(word, { descending: turn++ % 3 === 0 });
      const expected = plainSpelling(ranked);
      expectSame(fastSpelling(ranked), expected, word);
    }
  });
});

test("the kernel follows any order of bytes", () => {
  const word = families.fibonacci(5000);
  const expected = plain.bbwt([...word], { compare: (a, b) => b - a });
  for (const order of [{ descending: true }, { alphabet: "ba" }])
    expectSame(fast.bbwt(word, order), expected, word);
});
