import { wordBlock } from "@lyndon/core";
import {
  allWords,
  families,
  naive,
  nearPeriodic,
  seeded,
  shortWords,
  thrownBy,
} from "@lyndon/testing";
import { expect, test, vi } from "vitest";
import { buildForest } from "../src/arena-forest";
import { cartesianTree, commonAncestor, compactLeftLyndonForest, coveringNode } from "../src/index";
import { leftLyndonForest, leftLyndonForests, NodeArena, rangeMinimum } from "../src/index";
import { rightLyndonForest, rightLyndonForests } from "../src/index";
import { RankIndex } from "../src/queries/rank-index";

/** A program's own forest, which has only members of the interface. */
function foreign(forest) {
  const methods = ["isLeaf", "left", "right", "parent", "start", "end", "label"];
  return {
    leafCount: forest.leafCount,
    nodeCount: forest.nodeCount,
    ...Object.fromEntries(methods.map((name) => [name, (node) => forest[name](node)])),
  };
}

/** A forest of arbitrary shape, built as the parsers build theirs. */
function parsedLike(word) {
  const random = seeded(parseInt(word || "0", 36));
  return buildForest(word, word.length, (nodes) => {
    for (let end = 2; end <= word.length; end++) {
      for (let start = end - 1; start > 0 && random(2) > 0;) start = nodes.joinLeft(start, end);
    }
  });
}

const KINDS = {
  left: leftLyndonForest,
  right: rightLyndonForest,
  compact: compactLeftLyndonForest,
  "parsed-like": parsedLike,
  foreign: (word) => foreign(leftLyndonForest(word)),
  "left block": (word) => leftLyndonForests(wordBlock(["ba", word])).at(1).forest,
  "right block": (word) => rightLyndonForests(wordBlock(["ba", word])).at(1).forest,
  Cartesian: (word) => cartesianTree(word).withLeaves(),
};

function walkUp(forest, start, end) {
  let node = start;
  while (node >= 0 && forest.end(node) < end) node = forest.parent(node);
  return node;
}

function ancestorsOf(forest, node) {
  const ancestors = [];
  for (; node >= 0; node = forest.parent(node)) ancestors.push(node);
  return ancestors;
}

function* allRanges(length) {
  for (let end = 1; end <= length; end++)
    for (let start = 0; start < end; start++) yield [start, end];
}

/** Ranges whose widths are spread over all orders of magnitude. */
function someRanges(length, count) {
  const random = seeded(length);
  return Array.from({ length: count }, () => {
    const width = Math.floor(length ** (random(1001) / 1000));
    const start = random(length - width + 1);
    return [start, start + width];
  });
}

function expectAnswers(query, subject, pairs, oracle, context?) {
  for (const [a, b] of pairs) {
    const [actual, expected] = [query(subject, a, b), oracle(a, b)];
    if (actual !== expected)
      expect({ context, a, b, actual }).toEqual({ context, a, b, actual: expected });
  }
}

function scanFor(values, heap) {
  const sign = heap === "min" ? 1 : -1;
  return (start, end) => {
    let top = start;
    for (let k = start; k < end; k++) if (sign * values[k] < sign * values[top]) top = k;
    return top;
  };
}

test.each(Object.keys(KINDS))(
  "a %s forest answers as its parents do, on every short word",
  (kind) => {
    for (const word of shortWords()) {
      const forest = KINDS[kind](word);
      expectAnswers(
        coveringNode,
        forest,
        allRanges(forest.leafCount),
        (start, end) => walkUp(forest, start, end),
        word,
      );
    }
    for (const word of [...allWords("ab", 9), ...allWords("abc", 6)]) {
      const forest = KINDS[kind](word);
      const nodes = naive.range(forest.nodeCount);
      const above = nodes.map((node) => ancestorsOf(forest, node));
      const pairs = nodes.flatMap((a) => nodes.map((b) => [a, b]));
      expectAnswers(
        commonAncestor,
        forest,
        pairs,
        (a, b) => above[a].find((node) => above[b].includes(node)) ?? -1,
        word,
      );
    }
  },
);

test.each(["min", "max"])("a %s tree gives the leftmost top value of every range", (heap) => {
  for (const word of allWords("0123", 6)) {
    const values = Array.from(word, Number);
    const tree = cartesianTree(values, { heap });
    const own = {
      size: tree.size,
      root: tree.root,
      left: (k) => tree.left(k),
      right: (k) => tree.right(k),
    };
    for (const subject of [tree, own]) {
      expectAnswers(rangeMinimum, subject, allRanges(values.length), scanFor(values, heap), word);
    }
  }
});

test.each([63, 64, 65, 66, 127, 128, 129, 193, 256, 257, 385])(
  "every range of %i is right, at the edges of the index's blocks",
  (length) => {
    const random = seeded(length);
    for (const bound of [3, 1000]) {
      const values = Array.from({ length }, () => random(bound));
      expectAnswers(rangeMinimum, cartesianTree(values), allRanges(length), scanFor(values, "min"));
      const forest = leftLyndonForest(values);
      expectAnswers(coveringNode, forest, allRanges(length), (start, end) =>
        walkUp(forest, start, end),
      );
    }
  },
);

test("long and nearly periodic words give the same nodes from the index, the marks and the parents", () => {
  const words = [
    ...Object.values(families).map((family) => family(5000)),
    ...naive.range(60).map((seed) => nearPeriodic(50 * seed + 2, seed)),
  ];
  for (const word of words) {
    const plain = leftLyndonForest(word);
    for (const forest of [plain, compactLeftLyndonForest(word)]) {
      expectAnswers(coveringNode, forest, someRanges(word.length, 500), (start, end) =>
        walkUp(plain, start, end),
      );
    }
  }
});

test.each([leftLyndonForest, rightLyndonForest, compactLeftLyndonForest])(
  "%o answers in trees a million deep",
  (build) => {
    const n = 1e6;
    const ranges = someRanges(n, 20_000).filter(([start, end]) => end - start > 1);
    // The tree of aaa…ab is a path to the right, and that of abb…b is a path to the left.
    const paths = [
      [families.comb(n), (start) => 2 * n - 2 - start],
      ["a".padEnd(n, "b"), (_, end) => n + end - 2],
    ];
    for (const [word, oracle] of paths) {
      const forest = build(word);
      expectAnswers(coveringNode, forest, ranges, oracle);
      expectAnswers(
        (_, start, end) => commonAncestor(forest, end - 1, start),
        forest,
        ranges,
        oracle,
      );
    }
  },
);

test("a million sorted or zigzag values have the right minima", () => {
  const n = 1e6;
  for (const valueAt of [(k) => k, (k) => -k, (k) => (k % 2 ? n - k : k)]) {
    const values = new Int32Array(n).map((_, k) => valueAt(k));
    expectAnswers(rangeMinimum, cartesianTree(values), someRanges(n, 200), scanFor(values, "min"));
  }
});

test("the index takes under eight bytes per position, and is built once", () => {
  const tables = Object.values(new RankIndex(new Int32Array(1e6))).filter(ArrayBuffer.isView);
  expect(tables.reduce((bytes, table) => bytes + table.byteLength, 0)).toBeLessThan(8e6);
  const forest = leftLyndonForest("aababb");
  coveringNode(forest, 0, 3);
  const right = vi.spyOn(forest, "right");
  commonAncestor(forest, 1, 4);
  expect(right).not.toHaveBeenCalled();
});

test("another copy of the package answers too, and builds no index for a compact forest", async () => {
  vi.resetModules();
  const other = await import("../src/index");
  expect(other.coveringNode).not.toBe(coveringNode);
  const [plain, compact] = [leftLyndonForest("babbababb"), compactLeftLyndonForest("babbababb")];
  const right = vi.spyOn(compact, "right");
  for (const forest of [plain, compact]) {
    expectAnswers(other.coveringNode, forest, allRanges(9), (start, end) =>
      walkUp(plain, start, end),
    );
  }
  expect(right).not.toHaveBeenCalled();
  expect(other.rangeMinimum(cartesianTree([2, 1, 3]), 0, 3)).toBe(1);
});

test("a reused arena never answers from an old index", () => {
  const arena = new NodeArena();
  const old = leftLyndonForest("aabb", { arena });
  const stale = [old, foreign(old)];
  for (const forest of stale) expect(coveringNode(forest, 0, 2)).toBe(5);
  const fresh = leftLyndonForest("abbb", { arena });
  expect(coveringNode(fresh, 0, 2)).toBe(4);
  for (const forest of stale) {
    for (const query of [coveringNode, commonAncestor]) {
      for (const end of [1, 2]) {
        expect(thrownBy(() => query(forest, 0, end))).toMatchObject({ code: "STALE_FOREST" });
      }
    }
  }
});

test("refuses bad input", () => {
  const forest = leftLyndonForest("abc");
  const tree = cartesianTree("abc");
  const cases = [
    [coveringNode, forest],
    [coveringNode, compactLeftLyndonForest("abc")],
    [rangeMinimum, tree],
  ];
  for (const [query, subject] of cases) {
    for (const [start, end] of [
      [1, 1],
      [2, 1],
      [-1, 2],
      [0, 4],
      [0.5, 2],
      [0, NaN],
      [0, Infinity],
    ]) {
      expect(thrownBy(() => query(subject, start, end))).toMatchObject({
        name: "LyndonError",
        code: "OUT_OF_RANGE",
      });
    }
    expect(() => query(subject, 1, 1)).toThrow(/it is empty/);
    expect(() => query(subject, "0", 2)).toThrow(TypeError);
    expect(() => query(subject, 0)).toThrow(TypeError);
  }
  expect(() => coveringNode(leftLyndonForest(""), 0, 1)).toThrow(/no leaves/);
  expect(() => rangeMinimum(cartesianTree([]), 0, 0)).toThrow(/no values/);
  expect(() => commonAncestor(forest, 0, 5)).toThrow(/no node 5/);
  for (const wrong of [null, "abc", tree]) {
    for (const query of [coveringNode, commonAncestor])
      expect(() => query(wrong, 0, 1)).toThrow(/a Forest/);
  }
  for (const wrong of [null, [1, 2], forest])
    expect(() => rangeMinimum(wrong, 0, 1)).toThrow(/a CartesianTree/);
});
