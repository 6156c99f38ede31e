import { readWord } from "@lyndon/core/internal";
import { WINDOW } from "@lyndon/core/machinery";
import { countingComparator, families, firstDifference, forKernelCases } from "@lyndon/testing";
import { nearPeriodic, seeded, shortWords, thrownBy } from "@lyndon/testing";
import { expect, test, vi } from "vitest";
import { forestParts } from "../src/base-forest";
import { MarkIndex } from "../src/compact/mark-index";
import { plainMarking } from "../src/compact/marking";
import { compactLeftLyndonForest, leftLyndonForest } from "../src/index";
import { fastMarking } from "../src/kernels/marking";
import { brackets, expectWellFormed } from "./structure";

const ACCESSORS = ["left", "right", "start", "end", "parent"];

/** Nodes are visited in a scattered order, so that what is remembered of the last one is no help. */
function expectSame(word, options?) {
  const [compact, plain] = [compactLeftLyndonForest, leftLyndonForest].map((build) =>
    build(word, options),
  );
  expect([compact.leafCount, compact.nodeCount, compact.roots.join()]).toEqual([
    plain.leafCount,
    plain.nodeCount,
    plain.roots.join(),
  ]);
  for (let k = 0; k < plain.nodeCount; k++) {
    const node = (k * 1_000_003) % plain.nodeCount;
    const wrong = (plain.isLeaf(node) ? [...ACCESSORS, "label"] : ACCESSORS).find(
      (name) => compact[name](node) !== plain[name](node),
    );
    if (wrong) expect({ wrong, node, word: String(word.slice(0, 99)) }).toBeUndefined();
  }
}

test("equals the left forest, node by node, on every short word", () => {
  for (const word of shortWords()) expectSame(word);
});

test.each(Object.keys(families))(
  "and on the %s family, at the edges of blocks and windows",
  (name) => {
    for (const edge of [32, 512, WINDOW, 5 * WINDOW]) {
      for (const length of [edge - 1, edge, edge + 1]) {
        for (const descending of [false, true]) expectSame(families[name](length), { descending });
      }
    }
  },
);

test("and on nearly periodic words", () => {
  for (let seed = 0; seed < 300; seed++) expectSame(nearPeriodic(17 * seed, seed));
});

test("and on every kind of word and order", () => {
  const text = "b😀a\ud800ab😀😀a".repeat(150);
  expectSame(text);
  expectSame(Array.from(text));
  expectSame("GATTACA".repeat(40), { alphabet: "TGCA" });
  expectSame(BigInt64Array.of(2n, 1n, 3n));
  expectSame(Int32Array.from({ length: 3000 }, (_, k) => (k % 3 === 2 ? 5 : -k)));
  expectSame([..."aBAbAb"], { compare: (a, b) => a.toLowerCase().localeCompare(b.toLowerCase()) });
});

test("has the walks, depths and heights of a forest, and its errors", () => {
  for (const word of ["", "a", "babbababbaabb", "ababbababbabac"])
    expectWellFormed(compactLeftLyndonForest(word));
  for (const name of [...ACCESSORS, "label"]) {
    expect(thrownBy(() => compactLeftLyndonForest("ab")[name](3)).code).toBe("OUT_OF_RANGE");
  }
});

test("the kernel's marks equal the plain ones", () => {
  forKernelCases(WINDOW, (word, window) => {
    for (const descending of [false, true]) {
      const letters = readWord(word, { descending });
      const [fast, plain] = [fastMarking(letters, window), plainMarking(letters)];
      const startsOf = ({ marks, starts }) => marks.map((_, w) => starts.at(w));
      const at = Math.max(
        firstDifference(fast.marks, plain.marks),
        firstDifference(startsOf(fast), startsOf(plain)),
      );
      if (at >= 0) expect({ at, window, descending, word: word.join() }).toBeUndefined();
    }
  });
});

/** The brackets beside each leaf, from the spans of the nodes. */
function bracketsOf(forest) {
  const counts = new Int32Array(forest.leafCount);
  for (let node = forest.leafCount; node < forest.nodeCount; node++) {
    counts[forest.start(node)]++;
    counts[forest.end(node) - 1]--;
  }
  return counts;
}

test.each([1, 7, 24, 33, 64, 500, 8192])("brackets are the same in ranges of %i leaves", (size) => {
  const random = seeded(size);
  const words = [
    ...Object.values(families).map((family) => family(9000)),
    ...Array.from({ length: 150 }, (_, k) => nearPeriodic(random(k % 10 ? 400 : 20_000), k)),
    // Repeats of every length around the kernel's limit.
    ...[30, 31, 32, 33, 34].map((n) => `${"a".repeat(40)}b${`${"a".repeat(n)}bc`.repeat(70)}`),
  ];
  for (const word of words) {
    const [table, compact] = [leftLyndonForest(word), compactLeftLyndonForest(word)];
    const expected = bracketsOf(table);
    for (const [forest, method] of [
      [table, "fill"],
      [compact, "fill"],
      [compact, "fillPlainly"],
    ]) {
      const source = forestParts(forest).shape.brackets(word.length);
      const actual = new Int32Array(word.length);
      for (let from = 0; from < word.length; from += size)
        source[method](
          actual.subarray(from, from + size),
          from,
          Math.min(from + size, word.length),
        );
      expect(firstDifference(actual, expected)).toBe(-1);
    }
  }
});

test("takes fewer than 2n comparisons, and O(log n) look-ups for a node", () => {
  const n = 2 ** 16;
  const counter = countingComparator();
  const { longestPrefix } = MarkIndex.prototype;
  let lookUps = 0;
  const spy = vi.spyOn(MarkIndex.prototype, "longestPrefix").mockImplementation(function (...args) {
    lookUps++;
    return longestPrefix.apply(this, args);
  });
  for (const family of Object.values(families)) {
    counter.calls = 0;
    const forest = compactLeftLyndonForest(family(n), counter);
    expect(counter.calls).toBeLessThan(2 * n);
    for (let node = 0; node < forest.nodeCount; node += 97) {
      lookUps = 0;
      forest.parent(node);
      if (lookUps > 6 * Math.log2(n)) expect({ node, lookUps }).toBeUndefined();
    }
  }
  spy.mockRestore();
});

test.each([
  ["random", () => families.random(4e6)],
  ["all factors", () => families.constant(4e6)],
  ["wide", () => Int32Array.from({ length: 4e6 }, (_, k) => -k)],
  ["surrogates", () => Buffer.from("a😀".repeat(2e6)).toString()],
])("holds under two bits per letter, with its index: %s", (_, make) => {
  const word = make();
  const used = () => {
    // Buffers are freed behind a collection, and counted by the next.
    globalThis.gc();
    globalThis.gc();
    return process.memoryUsage().arrayBuffers;
  };
  const before = used();
  const forest = compactLeftLyndonForest(word, {
    alphabet: typeof word === "string" ? "a😀" : undefined,
  });
  forest.parent(0);
  expect((8 * (used() - before)) / forest.leafCount).toBeLessThan(2);
  expect(forest.leafCount).toBe(4e6);
});

test("borrows the word", () => {
  const word = Uint8Array.of(1, 2);
  const forest = compactLeftLyndonForest(word);
  word[1] = 7;
  expect(brackets(forest)).toEqual(["(1,7)"]);
});
