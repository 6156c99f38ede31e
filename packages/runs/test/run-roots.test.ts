import { allWords, families, naive, thrownBy } from "@lyndon/testing";
import { afterEach, expect, test, vi } from "vitest";
import { runRoots } from "../src";

const { lengthsRead } = vi.hoisted(() => ({ lengthsRead: [] as number[] }));

// A string or a typed array cannot be watched, so this records what is passed to the calls that read it all.
vi.mock("@lyndon/core/internal", async (original) => {
  const core = await original<typeof import("@lyndon/core/internal")>();
  return {
    ...core,
    readWord(word: string, options: unknown) {
      lengthsRead.push(word.length);
      return core.readWord(word, options);
    },
    hasSurrogates(text: string) {
      lengthsRead.push(text.length);
      return core.hasSurrogates(text);
    },
  };
});
afterEach(() => void (lengthsRead.length = 0));

const BITS = [...families.fibonacci(10_000).map((byte) => byte - 97), 2, 0, 1, 0, 1, 0, 2, 2];
const RUN = { start: 10_001, end: 10_006, period: 2 };
const ROOTS = { descending: true, starts: Int32Array.of(10_002, 10_004) };
const spelled = (letters: string): string => BITS.map((bit) => Array.from(letters)[bit]).join("");

test.each([
  ["numbers", BITS, () => ({})],
  ["floats", Float64Array.from(BITS), () => ({})],
  ["bigints", BigInt64Array.from(BITS, BigInt), () => ({})],
  ["Greek", spelled("αβγ"), () => ({})],
  ["surrogates", spelled("a😀😁"), () => ({})],
  ["a string alphabet", spelled("xba"), () => ({ alphabet: "xba" })],
  ["an array alphabet", Uint8Array.from(BITS), () => ({ alphabet: [0, 1, 2] })],
  ["compare", BITS, () => ({ compare: (a: number, b: number) => a - b })],
])("after the first call, only the run is read: %s", (_, word, options) => {
  expect(runRoots(word, RUN, options())).toEqual(ROOTS);
  lengthsRead.length = 0;
  expect(runRoots(word, RUN, options())).toEqual(ROOTS);
  expect(lengthsRead).toHaveLength(1);
  expect(lengthsRead[0]).toBeLessThanOrEqual(14);
});

test("an array is accessed only around the run", () => {
  let accesses = 0;
  const word = new Proxy(BITS, { get: (target, key) => (accesses++, Reflect.get(target, key)) });
  runRoots(word, RUN);
  accesses = 0;
  expect(runRoots(word, RUN)).toEqual(ROOTS);
  expect(accesses).toBeLessThan(30);
});

test("positions count code points, including lone surrogates", () => {
  const letters = { a: "a", b: "\ud800", c: "😀" };
  for (const word of allWords("abc", 6)) {
    const wide = word.replace(/./g, (letter) => letters[letter]);
    for (const [start, end, period] of naive.runs(word)) {
      expect(runRoots(wide, { start, end, period })).toEqual(
        runRoots(word, { start, end, period }),
      );
      expect(() => runRoots(wide, { start, end: end + 1, period })).toThrow("is not a run");
    }
  }
});

test("a bad letter is reported at its place, however far it is from the run", () => {
  const run = { start: 2, end: 4, period: 1 };
  const word = [0, 0, 1, 1, 0, 0, 2];
  const alphabet = [0, 1, 2];
  runRoots(word, run, { alphabet });
  alphabet[2] = 3;
  expect(thrownBy(() => runRoots(word, run, { alphabet }))).toMatchObject({ position: 6 });
  expect(thrownBy(() => runRoots("aabbaax", run, { alphabet: "ab" }))).toMatchObject({
    position: 6,
  });
  runRoots(word, run);
  word[3] = NaN;
  expect(thrownBy(() => runRoots(word, run))).toMatchObject({
    code: "INVALID_LETTER",
    position: 3,
  });
  expect(() => runRoots([0, 0, 1, 1, 0, "a"], run)).toThrow("Letter 5");
});
