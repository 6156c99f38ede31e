import { prefixRanks } from "@lyndon/core";
import { allWords, countingComparator, families, naive } from "@lyndon/testing";
import { shortWords, textOf, thrownBy } from "@lyndon/testing";
import { describe, expect, test } from "vitest";
import * as trees from "../src/index";
import { brackets, expectWellFormed } from "./structure";

test("the paper's examples", () => {
  expect(brackets(trees.leftLyndonForest("babbababbaabb"))).toEqual([
    "b",
    "((a,b),b)",
    "((a,b),((a,b),b))",
    "((a,(a,b)),b)",
  ]);
  expect(brackets(trees.leftLyndonTree("ababbababbabac"))).toEqual([
    "(((a,b),((a,b),b)),(((a,b),((a,b),b)),((a,b),(a,c))))",
  ]);
  expect(brackets(trees.leftLyndonTree("aabb"))).toEqual(["((a,(a,b)),b)"]);
  expect(brackets(trees.rightLyndonTree("aabb"))).toEqual(["(a,((a,b),b))"]);
});

describe.each(["left", "right"])("the %s forest", (side) => {
  const forestOf = trees[`${side}LyndonForest`];
  const treeOf = trees[`${side}LyndonTree`];

  test("matches its definition on every short word", () => {
    for (const word of shortWords()) {
      const forest = forestOf(word);
      const expected = naive.forest(word, side);
      expect(brackets(forest)).toEqual(expected);
      expect(forest.nodeCount - forest.leafCount).toBe(word.length - expected.length);
      expectWellFormed(forest);
      if (naive.isLyndon(word)) expect(brackets(treeOf(word))).toEqual(expected);
      else expect(thrownBy(() => treeOf(word)).code).toBe("NOT_LYNDON");
    }
  });

  test("says where a word fails to be Lyndon, and what to call", () => {
    const error = thrownBy(() => treeOf("abbaa"));
    expect(error.position).toBe(4);
    expect(error.message).toContain(`${side}LyndonForest`);
  });

  test("follows the order given, and labels leaves with the word's own letters", () => {
    expect(brackets(forestOf("TAG", { alphabet: "TGCA" }))).toEqual(["((T,A),G)"]);
    expect(brackets(forestOf("😀a", { descending: true }))).toEqual(["(😀,a)"]);
    expect(brackets(forestOf([2, 10, 0.5]))).toEqual(["(2,10)", "0.5"]);
    expect(forestOf(BigInt64Array.of(5n)).label(0)).toBe(5n);
    const letter = { rank: 1 };
    expect(forestOf([letter], { compare: () => 0 }).label(0)).toBe(letter);
  });

  test("makes a linear number of comparisons", () => {
    for (const family of Object.values(families)) {
      const counter = countingComparator();
      forestOf(family(50_000), { compare: counter.compare });
      expect(counter.calls).toBeLessThan((side === "left" ? 2 : 4) * 50_000);
    }
  });

  test.each(["aab", "abb"])("is a path of a million nodes on a word like %s", ([a, middle, b]) => {
    const forest = treeOf(a + middle.repeat(999_999) + b);
    expect(forest.height(forest.roots[0])).toBe(1_000_000);
    expect(forest.depth(middle === a ? 1_000_000 : 0)).toBe(1_000_000);
    expect(forest.parent(forest.roots[0])).toBe(-1);
    for (const order of ["preorder", "inorder", "postorder"]) {
      expect(Int32Array.from(forest[order]()).length).toBe(2_000_001);
    }
  });

  test.each(["random", "constant"])("holds at most 12 bytes per letter of a %s word", (family) => {
    const bytes = families[family](2_000_000);
    const held = () => {
      globalThis.gc();
      globalThis.gc();
      const { arrayBuffers, heapUsed } = process.memoryUsage();
      return arrayBuffers + heapUsed;
    };
    const kept = [];
    for (const word of [bytes, textOf(bytes)]) {
      const before = held();
      const forest = forestOf(word);
      kept.push(word, forest, forest.roots);
      expect((held() - before) / word.length).toBeLessThanOrEqual(12);
    }
  });
});

describe("for every short Lyndon word", () => {
  const words = [...shortWords()].filter(naive.isLyndon);

  test("node n + r belongs to the prefix of rank r", () => {
    for (const word of words) {
      const tree = trees.leftLyndonTree(word);
      const sorted = naive.sortedPrefixes(word.slice(0, -1));
      expect(sorted.map((_, rank) => tree.end(tree.left(word.length + rank)) - 1)).toEqual(sorted);
    }
  });

  test("the left tree is the max-Cartesian tree of the prefix ranks", () => {
    for (const word of words) {
      const tree = trees.cartesianTree(prefixRanks(word), { heap: "max" }).withLeaves(word);
      expect(brackets(tree)).toEqual(naive.forest(word, "left"));
    }
  });

  test("the right tree is the min-Cartesian tree of the suffixes", () => {
    for (const word of words) {
      const suffixes = naive.range(word.length - 1).map((k) => word.slice(k + 1));
      expect(brackets(trees.cartesianTree(suffixes).withLeaves(word))).toEqual(
        naive.forest(word, "right"),
      );
    }
  });

  test("a binary word has a on the left leaves and b on the right", () => {
    for (const word of [...allWords("ab", 12, 2)].filter(naive.isLyndon)) {
      const tree = trees.cartesianTree(prefixRanks(word), { heap: "max" }).withLeaves();
      const isLeft = (leaf) => tree.left(tree.parent(leaf)) === leaf;
      expect(Array.from(word, (_, leaf) => (isLeft(leaf) ? "a" : "b")).join("")).toBe(word);
    }
  });
});
