import { thrownBy } from "@lyndon/testing";
import { cartesianTree, leftLyndonForest, leftLyndonTree } from "@lyndon/trees";
import { describe, expect, test } from "vitest";
import {
  fromJson,
  fromNewick,
  layoutForest,
  newickChunks,
  toHierarchy,
  toJson,
  toNewick,
} from "../src";
import { BRACKETS } from "../src/brackets";
import { DOT } from "../src/dot";
import { JSON_FORMAT } from "../src/json";
import { NEWICK } from "../src/newick";
import { leastLength, stringOf } from "../src/output/format";
import { WriterInput } from "../src/writer-input";
import { SVG } from "../src/svg";
import { TEXT } from "../src/text";
import { TIKZ } from "../src/tikz";
import { firstDifferentNode, WRITERS } from "./helpers";

const N = 1_000_000;

/** Each format, and the most characters that it may spend on a letter. */
const BUDGETS = {
  Newick: [NEWICK, 5],
  Brackets: [BRACKETS, 5],
  Json: [JSON_FORMAT, 20],
  // About one line of 80 columns.
  Text: [TEXT, 85],
  Dot: [DOT, 90],
  Svg: [SVG, 260],
  Tikz: [TIKZ, 260],
};

describe.each([
  ["a million a, then b", "a".repeat(N) + "b"],
  ["a, then a million b", "a" + "b".repeat(N)],
])("%s", (_, word) => {
  const tree = leftLyndonTree(word);

  test.each(WRITERS)("streams as $name in linear size and small chunks", ({ name, chunks }) => {
    const [format, budget] = BUDGETS[name];
    let [length, longest] = [0, 0];
    for (const chunk of chunks(tree)) {
      length += chunk.length;
      longest = Math.max(longest, chunk.length);
    }
    expect(length).toBeLessThan(budget * N);
    expect(length).toBeGreaterThanOrEqual(leastLength(format, new WriterInput(tree)));
    expect(longest).toBeLessThan(70_000);
  });

  test("reads back from Newick and JSON", () => {
    expect(firstDifferentNode(fromNewick(toNewick(tree)), tree)).toBe(-1);
    expect(firstDifferentNode(fromJson(toJson(tree)), tree)).toBe(-1);
  });

  test("has a layout and a hierarchy", () => {
    expect(layoutForest(tree).height).toBe(N);
    let depth = 0;
    for (let node = toHierarchy(tree); node; depth++)
      node = node.children?.find((child) => child.children);
    expect(depth).toBe(N);
  });

  test("streams as Newick in about a byte per letter", () => {
    const used = () => {
      globalThis.gc();
      globalThis.gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    const before = used();
    const chunks = newickChunks(tree);
    for (let k = 0; k < 30; k++) chunks.next();
    expect(used() - before).toBeLessThan(2 * N);
    expect(chunks.next().done).toBe(false);
  });
});

test.each(WRITERS)("a Cartesian path is written as $name without recursion", ({ write }) => {
  const values = new Int32Array(30_000).map((_, k) => k);
  expect(write(cartesianTree(values))).toContain("29999");
});

describe("output past the string limit", () => {
  test("is refused from the size of the forest alone, naming the call for chunks", () => {
    const forest = leftLyndonTree("a".repeat(7 * N) + "b");
    for (const { name, write } of WRITERS.filter(({ name }) => /Dot|Svg|Tikz/.test(name))) {
      const error = thrownBy(() => write(forest));
      expect(error.code).toBe("TOO_LARGE");
      expect(error.message).toContain(`${name.toLowerCase()}Chunks`);
    }
  });

  test("is otherwise found by measuring, at the exact limit", () => {
    const input = new WriterInput(leftLyndonForest("a"));
    const piece = "x".repeat(2 ** 20);
    const formatOf = (length) => ({
      ...NEWICK,
      *write(_, out) {
        for (let k = 0; k < length >> 20; k++) yield out.text(piece);
        out.text(piece.slice(0, length % 2 ** 20));
      },
    });
    expect(stringOf(formatOf(2 ** 29 - 24), input).length).toBe(2 ** 29 - 24);
    expect(thrownBy(() => stringOf(formatOf(2 ** 29 - 23), input)).code).toBe("TOO_LARGE");
  });
});
