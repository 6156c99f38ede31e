import { allWords, countingComparator, naive } from "@lyndon/testing";
import { expect, test } from "vitest";
import { cartesianTree } from "../src/index";
import { brackets, expectWellFormed } from "./structure";

test.each(["min", "max"])("the %s tree matches its definition, ties included", (heap) => {
  for (const word of allWords("0123", 6)) {
    const values = Array.from(word, Number);
    const tree = cartesianTree(values, heap === "min" ? undefined : { heap });
    const check = (node, parent, start, end) => {
      const top = Math[heap](...values.slice(start, end));
      expect(node).toBe(start < end ? values.indexOf(top, start) : -1);
      if (node < 0) return String(start);
      expect([tree.parent(node), tree.value(node)]).toEqual([parent, top]);
      const left = check(tree.left(node), node, start, node);
      return `(${left},${check(tree.right(node), node, node + 1, end)})`;
    };
    const completed = tree.withLeaves();
    expect(brackets(completed)).toEqual([check(tree.root, -1, 0, values.length)]);
    expectWellFormed(completed);
  }
});

test("takes any values with compare", () => {
  const values = [{ height: 2 }, { height: 1 }];
  const tree = cartesianTree(values, { compare: (a, b) => a.height - b.height });
  expect(tree.value(tree.root)).toBe(values[1]);
});

test.each(["min", "max"])("a million sorted values make a %s path in linear time", (heap) => {
  const counter = countingComparator();
  const tree = cartesianTree(naive.range(1e6), { heap, compare: counter.compare });
  expect(counter.calls).toBeLessThan(2e6);
  const forest = tree.withLeaves();
  expect(forest.height(forest.roots[0])).toBe(1e6);
});

test("refuses bad input", () => {
  expect(() => cartesianTree([1], { heap: "top" })).toThrow(/"min" or "max"/);
  expect(() => cartesianTree([1], "max")).toThrow(TypeError);
  expect(() => cartesianTree([1, NaN])).toThrow(/NaN/);
  expect(() => cartesianTree([1]).left(1)).toThrow(/no index 1/);
  expect(() => cartesianTree([1]).withLeaves("abc")).toThrow(/2 leaves/);
});
