import { wordBlock } from "@lyndon/core";
import {
  bytesOf,
  families,
  firstDifference,
  naive,
  seeded,
  shortWords,
  thrownBy,
} from "@lyndon/testing";
import { expect, test } from "vitest";
import {
  cartesianTree,
  compactLeftLyndonForest,
  LeftForestBuilder,
  leftLyndonForest,
} from "../src/index";
import { leftLyndonForests, NodeArena, packForest, rightLyndonForest } from "../src/index";
import { rightLyndonForests, unpackForest } from "../src/index";
import { brackets, contents, expectWellFormed, spans } from "./structure";

function travelled(forest) {
  const packed = packForest(forest);
  return unpackForest(structuredClone(packed, { transfer: packed.buffers }));
}

const bytesIn = (forest) =>
  packForest(forest).buffers.reduce((sum, { byteLength }) => sum + byteLength, 0);

/** A program's own forest, which has only the public members. */
function foreign(forest) {
  const methods = ["start", "end", "label"].map((name) => [name, (node) => forest[name](node)]);
  const { leafCount, nodeCount, roots } = forest;
  return { leafCount, nodeCount, roots, ...Object.fromEntries(methods) };
}

function grown(word) {
  const builder = new LeftForestBuilder();
  builder.append(word);
  const forest = builder.forest();
  builder.append(word);
  return forest;
}

test.each([
  ["left", leftLyndonForest],
  ["left", compactLeftLyndonForest],
  ["right", rightLyndonForest],
])("every short word's %s forest is unpacked as defined (%#)", (side, build) => {
  for (const word of shortWords()) {
    expect(brackets(unpackForest(packForest(build(word)))).join()).toBe(
      naive.forest(word, side).join(),
    );
  }
});

const WORDS = [
  "",
  "a😀\ud83db😀😀",
  Buffer.from("banana"),
  Float32Array.of(0.5, -1, 2),
  BigInt64Array.of(1n, 2n),
  ["ab", "c", ""],
  [3, 1e10, 2],
];

test.each([
  ["plain", leftLyndonForest],
  ["compact", compactLeftLyndonForest],
  ["arena", (word) => leftLyndonForest(word, { arena: new NodeArena(1000) })],
  ["builder's", grown],
  ["program's own", (word) => foreign(rightLyndonForest(word))],
])("a %s forest travels with any labels, and the original is unharmed", (_, build) => {
  for (const word of WORDS) {
    const expected = contents(build(word));
    const forest = build(word);
    expect(contents(travelled(forest))).toEqual(expected);
    expect(contents(forest)).toEqual(expected);
    expect([...word]).toEqual(expected.labels);
    expectWellFormed(travelled(forest));
  }
});

test("the forests of a block travel without the rest of the block", () => {
  for (const build of [leftLyndonForests, rightLyndonForests]) {
    for (const middle of ["abaab", "a😀b", ""]) {
      const forests = build(wordBlock(["x".repeat(999), middle, "y".repeat(999)]));
      const { forest } = forests.at(1);
      expect(contents(travelled(forest))).toEqual(contents(forest));
      expect(bytesIn(forest)).toBeLessThan(40);
      expect(forests.at(2).forest.label(0)).toBe("y");
    }
  }
});

test("a Cartesian tree travels once it has leaves, and objects are cloned as labels", () => {
  const tree = cartesianTree([2, 1]);
  const forest = tree.withLeaves([{ a: 1 }, null, "c"]);
  expect(contents(travelled(forest))).toEqual(contents(forest));
  expect(() => packForest(tree)).toThrow(/must be a Forest/);
});

test("the data has no spare room", () => {
  const word = bytesOf("baab");
  expect(bytesIn(leftLyndonForest(word, { arena: new NodeArena(1000) }))).toBe(4 + 2 * 8);
  expect(bytesIn(grown(word))).toBe(4 + 2 * 8);
  expect(bytesIn(compactLeftLyndonForest("a".repeat(1e5) + "b"))).toBeLessThan((1.1 * 1e5) / 8);
});

test.each(Object.keys(families))("a million leaves of %s travel", (name) => {
  const word = families[name](1e6);
  const forest = leftLyndonForest(word);
  const compact = travelled(compactLeftLyndonForest(word));
  expect(firstDifference(spans(travelled(forest)), spans(forest))).toBe(-1);
  expect(firstDifference(spans(compact), spans(forest))).toBe(-1);
  expect(bytesIn(compact) - word.length).toBeLessThan((2.1 * 1e6) / 8);
});

test("a stale or malformed forest is not packed", () => {
  const arena = new NodeArena();
  const stale = leftLyndonForest("ab", { arena });
  const own = foreign(leftLyndonForest("aab", { arena }));
  expect(thrownBy(() => packForest(stale)).code).toBe("STALE_FOREST");
  expect(thrownBy(() => packForest({ ...own, nodeCount: 6 })).code).toBe("INVALID_FOREST");
  expect(thrownBy(() => packForest({ ...own, start: () => 0 })).code).toBe("INVALID_FOREST");
  expect(() => packForest(null)).toThrow(TypeError);
});

test.each([leftLyndonForest, compactLeftLyndonForest])("other data is refused (%#)", (build) => {
  const forest = build(bytesOf("abaabb"));
  const packed = packForest(forest);
  const codeOf = (data) => thrownBy(() => unpackForest(data)).code;
  for (const data of [undefined, null, 1, "ab"])
    expect(() => unpackForest(data)).toThrow(TypeError);
  for (const data of [
    {},
    [],
    forest,
    structuredClone(forest),
    JSON.parse(JSON.stringify(packed)),
  ]) {
    expect(codeOf(data)).toBe("INVALID_FOREST");
  }
  expect(codeOf({ ...packed, layout: "lyndon packed forest 2" })).toBe("UNSUPPORTED_VERSION");
  expect(codeOf({ ...packed, isText: true, labels: new Int32Array(6).fill(-1) })).toBe(
    "INVALID_FOREST",
  );
  for (const field of Object.keys(packed).filter((name) => name !== "buffers")) {
    for (const value of [undefined, -1, 7, 2 ** 29, NaN, "x", new Int32Array(9)]) {
      expect(codeOf({ ...packed, [field]: value })).toBe("INVALID_FOREST");
    }
  }
  structuredClone(packed, { transfer: packed.buffers });
  expect(() => unpackForest(packed)).toThrow(/transferred/);
});

test.each([leftLyndonForest, compactLeftLyndonForest])(
  "changed bits give an error or a sound forest (%#)",
  (build) => {
    const random = seeded(2);
    for (let round = 0; round < 3000; round++) {
      const packed = packForest(
        build(Array.from({ length: 2 + random(70) }, () => "abc"[random(3)]).join("")),
      );
      for (let flips = 1 + random(3); flips > 0; flips--) {
        const table = new Int32Array(packed.buffers[random(packed.buffers.length)]);
        table[random(table.length + 1)] ^= 1 << random(random(2) ? 3 : 32);
      }
      let forest;
      try {
        forest = unpackForest(packed);
      } catch (error) {
        expect(error.code).toBe("INVALID_FOREST");
        continue;
      }
      expectWellFormed(forest);
    }
  },
);
