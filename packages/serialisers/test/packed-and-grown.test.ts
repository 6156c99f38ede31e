import { commonAncestor, coveringNode } from "@lyndon/trees";
import { LeftForestBuilder, leftLyndonForest, packForest, unpackForest } from "@lyndon/trees";
import { expect, test } from "vitest";
import { fromBrackets, fromJson, fromNewick, toDot, toJson, toNewick } from "../src/index";

const written = (forest) => [toNewick, toJson, toDot].map((write) => write(forest));

test.each([
  fromNewick("(a,(b,c));d;"),
  fromNewick("((one,two),(😀,));"),
  fromBrackets("[😀,[é,b]]"),
  fromBrackets("[\ud83d,\ude00]"),
  fromJson(toJson(leftLyndonForest([1n, 2n, 0n]))),
  fromJson(toJson(leftLyndonForest([0.5, 300, 2]))),
  fromJson(toJson(leftLyndonForest("a😀b"))),
])("a parsed forest is written the same after it has travelled (%#)", (forest) => {
  const packed = packForest(forest);
  const received = unpackForest(structuredClone(packed, { transfer: packed.buffers }));
  expect(written(received)).toEqual(written(forest));
});

test.each([
  { word: "ab(é ".repeat(50), later: "word" },
  { word: "a😀b", later: "word" },
  { word: ["a", "bc", "a"], later: "d" },
  { word: [1, 2, 1], later: 0.5 },
  { word: [1n, 2n], later: 3n },
])("a builder's forest is written without later letters (%#)", ({ word, later }) => {
  const builder = new LeftForestBuilder();
  builder.append(word);
  const forest = builder.forest();
  builder.push(later);
  expect(written(forest)).toEqual(written(leftLyndonForest(word)));
});

/** The Newick text of every binary tree with this many leaves. */
function shapes(leaves) {
  if (leaves === 1) return ["a"];
  return Array.from({ length: leaves - 1 }, (_, k) => k + 1).flatMap((split) =>
    shapes(split).flatMap((left) => shapes(leaves - split).map((right) => `(${left},${right})`)),
  );
}

test("a parsed forest of any shape answers as a search of all its nodes does", () => {
  for (const text of [1, 2, 3, 4, 5, 6, 7].flatMap(shapes)) {
    const forest = fromNewick(`(a,a);${text};`);
    const nodes = Array.from({ length: forest.nodeCount }, (_, node) => node);
    const actual = [];
    const expected = [];
    for (const a of nodes) {
      for (const b of nodes) {
        const start = Math.min(forest.start(a), forest.start(b));
        const end = Math.max(forest.end(a), forest.end(b));
        const lowest = nodes.findIndex((k) => forest.start(k) <= start && forest.end(k) >= end);
        actual.push(commonAncestor(forest, a, b), coveringNode(forest, start, end));
        expected.push(lowest, lowest);
      }
    }
    expect(actual, text).toEqual(expected);
  }
});
