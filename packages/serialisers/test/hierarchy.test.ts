import { allWords, thrownBy } from "@lyndon/testing";
import { cartesianTree, leftLyndonForest, leftLyndonTree } from "@lyndon/trees";
import { hierarchy } from "d3-hierarchy";
import { expect, test } from "vitest";
import { toHierarchy } from "../src";
import { PAPER_WORD } from "./helpers";

test("d3-hierarchy finds the tree's leaves, parents, depths and heights", () => {
  const tree = leftLyndonTree(PAPER_WORD);
  const root = hierarchy(toHierarchy(tree));
  expect(
    root
      .leaves()
      .map(({ data }) => data.label)
      .join(""),
  ).toBe(PAPER_WORD);
  expect(root.descendants()).toHaveLength(tree.nodeCount);
  for (const { data, depth, height, parent } of root) {
    expect([data.start, data.end, depth, height, parent?.data.id ?? -1]).toEqual(
      ["start", "end", "depth", "height", "parent"].map((method) => tree[method](data.id)),
    );
  }
});

test("several trees, or none, get a root", () => {
  expect(toHierarchy(leftLyndonForest("ba"))).toEqual({
    id: -1,
    start: 0,
    end: 2,
    children: [
      { id: 0, start: 0, end: 1, label: "b" },
      { id: 1, start: 1, end: 2, label: "a" },
    ],
  });
  for (const tree of [leftLyndonForest(""), cartesianTree("")]) {
    expect(toHierarchy(tree)).toEqual({ id: -1, start: 0, end: 0, children: [] });
  }
});

test("a Cartesian tree keeps its indices and values", () => {
  for (const word of allWords("abc", 5, 1)) {
    const tree = cartesianTree(word);
    const nodes = hierarchy(toHierarchy(tree)).descendants();
    expect(nodes).toHaveLength(word.length);
    for (const node of nodes) {
      const { id, start, end, label, children = [] } = node.data;
      const below = node.descendants().map(({ data }) => data.id);
      expect([label, start, end]).toEqual([word[id], Math.min(...below), Math.max(...below) + 1]);
      expect(children.map((child) => child.id)).toEqual(
        [tree.left(id), tree.right(id)].filter((k) => k >= 0),
      );
    }
  }
});

test("too many nodes are refused before any object is made", () => {
  expect(thrownBy(() => toHierarchy(leftLyndonForest("a".repeat(2 ** 24 + 1)))).code).toBe(
    "TOO_LARGE",
  );
});
