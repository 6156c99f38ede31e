import {
  allWords,
  families,
  firstDifference,
  forKernelCases,
  nearPeriodic,
  textOf,
} from "@lyndon/testing";
import { afterEach, expect, test, vi } from "vitest";
import { fastBoundaries } from "../src/kernels/boundaries";
import { WINDOW } from "../src/kernels/machinery/layout";
import { fastLyndonArray } from "../src/kernels/lyndon-array";
import { plainLyndonArray } from "../src/lyndon-array";
import { boundariesByStretches, suffixTableByStretches } from "../src/kernels/stretches";
import { fastSuffixTable } from "../src/kernels/suffix-table";
import { plainBoundaries } from "../src/lyndon-factorisation";
import { fastLeastRotation } from "../src/kernels/least-rotation";
import { leastRotationOf } from "../src/least-rotation";
import { fastLyndonPrefix } from "../src/kernels/lyndon-prefix";
import { fastPrefixOrder } from "../src/kernels/prefix-order";
import { plainLyndonPrefix } from "../src/lyndon-word-prefix";
import { invert } from "../src/permutation";
import { plainPsp } from "../src/prefix-standard-permutation";
import { plainSuffixTable } from "../src/lyndon-suffix-table";
import { plainSortedPrefixes, sortPrefixes } from "../src/sort-prefixes";
import { readWord } from "../src/word/read-word";

const dirty = (letters) => new Int32Array(letters.length).fill(-1);
const jobs = {
  boundaries: [
    (letters, window) => fastBoundaries(letters, undefined, window)?.finish(),
    plainBoundaries,
  ],
  "boundaries by stretches": [
    (letters) => boundariesByStretches(letters)?.finish(),
    plainBoundaries,
  ],
  "least rotation": [
    (letters, window) => [fastLeastRotation(letters, undefined, window)],
    (letters) => [leastRotationOf(letters, 0, letters.length, 1).first],
  ],
  "suffix table by stretches": [
    (letters) => suffixTableByStretches(letters, dirty(letters)),
    (letters) => plainSuffixTable(letters, dirty(letters)),
  ],
  "suffix table": [
    (letters, window) => fastSuffixTable(letters, dirty(letters), window),
    (letters) => plainSuffixTable(letters, dirty(letters)),
  ],
};

test.each(Object.keys(jobs))("the fast %s equals the plain one", (job) => {
  const [fast, plain] = jobs[job];
  forKernelCases(WINDOW, (bytes, window) => {
    const text = Buffer.from(bytes).toString("latin1");
    for (const descending of [false, true]) {
      const expected = plain(readWord(bytes, { descending }));
      for (const word of [bytes, text]) {
        const actual = fast(readWord(word, { descending }), window);
        const at = firstDifference(actual, expected);
        if (at >= 0) expect({ at, window, descending, word: bytes.join() }).toBeUndefined();
      }
    }
  });
});

test("the fast Lyndon array equals the plain one, unless it gives up", () => {
  const outcomes = { finished: 0, abandoned: 0 };
  forKernelCases(WINDOW, (word, window) => {
    for (const descending of [false, true]) {
      const letters = readWord(word, { descending });
      const expected = plainLyndonArray(letters, dirty(letters));
      const table = dirty(letters);
      const finished = fastLyndonArray(letters, table, window);
      outcomes[finished ? "finished" : "abandoned"]++;
      const at = firstDifference(finished ?? plainLyndonArray(letters, table), expected);
      if (at >= 0) expect({ at, descending, word: word.join() }).toBeUndefined();
    }
  });
  expect(outcomes.abandoned).toBeGreaterThan(0);
  expect(outcomes.finished).toBeGreaterThan(50 * outcomes.abandoned);
});

test("the fast least rotation finds the first of equal ones, wherever a power was cut", () => {
  for (let seed = 0; seed < 400; seed++) {
    const unit = [...nearPeriodic(1 + (seed % 90), seed)];
    const power = Array(2 + (seed % 5))
      .fill(unit)
      .flat();
    const cut = (7 * seed) % power.length;
    const letters = readWord(Uint8Array.from([...power.slice(cut), ...power.slice(0, cut)]));
    expect(fastLeastRotation(letters, undefined, 32)).toBe(
      leastRotationOf(letters, 0, letters.length, 1).first,
    );
  }
});

/** The word's least rotation, which is Lyndon unless it is a power, in either order. */
function* leastRotations(word) {
  for (const descending of [false, true]) {
    const { first } = leastRotationOf(readWord(word, { descending }), 0, word.length, 1);
    yield [Buffer.concat([word.subarray(first), word.subarray(0, first)]), { descending }];
  }
}

test("the fast Lyndon prefix equals the plain one", () => {
  forKernelCases(WINDOW, (word, window) => {
    for (const [rotation, order] of leastRotations(word)) {
      for (const bytes of [word, rotation, Buffer.concat([rotation, word])]) {
        const letters = readWord(bytes, order);
        for (const end of [bytes.length, Math.ceil(0.7 * bytes.length)]) {
          const fast = fastLyndonPrefix(letters, end, window);
          const plain = plainLyndonPrefix(letters, end);
          if (fast.length !== plain.length || fast.period !== plain.period)
            expect(fast, bytes.join()).toEqual(plain);
        }
      }
    }
  });
});

test("the fast permutation and ranks equal the plain ones", () => {
  forKernelCases(WINDOW, (word, window) => {
    for (const [rotation, order] of leastRotations(word)) {
      const letters = readWord(rotation, order);
      const psp = plainPsp(letters);
      for (const inverse of [false, true]) {
        const actual = fastPrefixOrder(letters, inverse, window);
        const at = psp ? firstDifference(actual, inverse ? invert(psp) : psp) : actual ? 0 : -1;
        if (at >= 0) expect({ at, inverse, window, word: rotation.join() }).toBeUndefined();
      }
    }
  });
});

test("sorted prefixes are the same by the linear way of Lyndon words", () => {
  for (const word of allWords("abc", 7)) {
    expect(sortPrefixes(word).join()).toBe(plainSortedPrefixes(readWord(word)).join());
  }
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

async function freshCore() {
  vi.resetModules();
  return import("../src/index");
}

const refusing = class {
  constructor() {
    throw new EvalError("Refused by policy");
  }
  exports = {};
};

test.each([
  ["missing", undefined],
  ["forbidden", { Module: refusing, Instance: refusing }],
])("results are the same where WebAssembly is %s", async (_, replacement) => {
  const word = nearPeriodic(50_000, 3);
  const [[lyndon]] = leastRotations(word);
  const results = (core) =>
    [
      core.lyndonBoundaries,
      core.lyndonSuffixTable,
      core.lyndonArray,
      core.leastRotation,
      core.isLyndon,
      core.sortPrefixes,
    ]
      .flatMap((job) => [job(word), job(lyndon)])
      .concat(core.prefixRanks(lyndon))
      .map(String);
  const expected = results(await freshCore());
  const core = await freshCore();
  vi.stubGlobal("WebAssembly", replacement);
  expect(results(core)).toEqual(expected);
});

test("a kernel loads once, for the first long word, and its memory stays small", async () => {
  const core = await freshCore();
  const instances = [];
  const { Module, Instance } = WebAssembly;
  class Recorded extends Instance {
    constructor(module) {
      super(module);
      instances.push(this);
    }
  }
  vi.stubGlobal("WebAssembly", { Module, Instance: Recorded });
  core.lyndonSuffixTable("abab");
  expect(instances).toHaveLength(0);
  core.lyndonSuffixTable(textOf(families.random(1000)));
  expect(instances).toHaveLength(1);
  core.lyndonSuffixTable(families.fibonacci(8_000_000));
  expect(instances).toHaveLength(1);
  expect(instances[0].exports.memory.buffer.byteLength).toBeLessThan(2 ** 20);
});

test("a million a then b, and a then a million b", async () => {
  const core = await freshCore();
  const n = 1_000_001;
  const falling = core.prefixStandardPermutation(`${"a".repeat(n - 1)}b`);
  expect(falling.every((end, rank) => end === n - 2 - rank)).toBe(true);
  const rising = core.prefixStandardPermutation(`a${"b".repeat(n - 1)}`);
  expect(rising.every((end, rank) => end === rank)).toBe(true);
  expect([falling.length, rising.length]).toEqual([n - 1, n - 1]);
});
