// The statements of docs/questions.md, in the same order.
import { lyndonBoundaries } from "@lyndon/core";
import { allWords, naive } from "@lyndon/testing";
import { expect, test } from "vitest";
import { leftLyndonForest, rightLyndonForest, type Forest } from "../src";

const WORDS = [...allWords("ab", 13), ...allWords("abc", 8)];

function nodesOf(forest: Forest): Set<string> {
  return new Set(
    naive.range(forest.nodeCount).map((node) => `${forest.start(node)}-${forest.end(node)}`),
  );
}

/** The word with its letters in the reversed order. */
const flipped = (word: string): string =>
  word.replace(/./g, (letter) => "cba"["abc".indexOf(letter)]);

/** Whether each Lyndon root of the run is a node. */
function rootsIn(nodes: Set<string>, word: string, [start, end, period]: number[]): boolean[] {
  return naive
    .range(end - period + 1)
    .filter((at) => at >= start && naive.isLyndon(word.slice(at, at + period)))
    .map((at) => nodes.has(`${at}-${at + period}`));
}

test("an occurrence of a Lyndon word is a left node exactly if xu ≥ ux", () => {
  const wrong: string[] = [];
  const prefixOf = new Map(
    WORDS.filter((word) => word.length > 1 && naive.isLyndon(word)).map((word) => [
      word,
      naive.standardSplit(word, "left")[0],
    ]),
  );
  for (const word of WORDS) {
    const nodes = nodesOf(leftLyndonForest(word));
    const boundaries = [...lyndonBoundaries(word)];
    for (let start = 0; start < word.length; start++) {
      const x = word.slice(Math.max(...boundaries.filter((at) => at <= start)), start);
      for (let end = start + 2; end <= word.length; end++) {
        const u = prefixOf.get(word.slice(start, end));
        if (u === undefined) continue;
        const crosses = boundaries.some((at) => start < at && at < end);
        if (crosses || nodes.has(`${start}-${end}`) !== x + u >= u + x) wrong.push(word);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test("all the roots of a run are left nodes or none is, and in some order all are right nodes", () => {
  const wrong = WORDS.filter((word) => {
    const orders = [word, flipped(word)];
    const left = orders.map((letters) => nodesOf(leftLyndonForest(letters)));
    const right = orders.map((letters) => nodesOf(rightLyndonForest(letters)));
    return naive
      .runs(word)
      .some(
        (run) =>
          orders.some((letters, k) => new Set(rootsIn(left[k], letters, run)).size !== 1) ||
          !orders.some((letters, k) => rootsIn(right[k], letters, run).every(Boolean)),
      );
  });
  expect(wrong).toEqual([]);
});

test("a run may have no root that is a left node in either order", () => {
  const word = "aaabbbaabbaab";
  const run = [4, 13, 4];
  expect(naive.runs(word)).toContainEqual(run);
  expect(
    [word, flipped(word)].map((letters) =>
      rootsIn(nodesOf(leftLyndonForest(letters)), letters, run),
    ),
  ).toEqual([[false], [false, false]]);
});

test.each(naive.range(19).slice(2))("the two trees of binary Lyndon words of length %i", (n) => {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  const christoffel = naive
    .range(n)
    .filter((k) => gcd(n, k) === 1)
    .map((k) =>
      naive
        .range(n)
        .map((i) => "ab"[Math.floor(((i + 1) * k) / n) - Math.floor((i * k) / n)])
        .join(""),
    );
  const equal: string[] = [];
  const lower: string[] = [];
  for (const word of allWords("ab", n, n)) {
    if (lyndonBoundaries(word).length > 2) continue;
    const [left, right] = [leftLyndonForest(word), rightLyndonForest(word)];
    const nodes = nodesOf(left);
    if ([...nodesOf(right)].every((node) => nodes.has(node))) equal.push(word);
    if (left.height(left.roots[0]) < right.height(right.roots[0])) lower.push(word);
  }
  expect(equal.sort()).toEqual(christoffel.sort());
  expect(lower).toEqual([]);
});
