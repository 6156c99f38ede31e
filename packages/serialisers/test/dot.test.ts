import { allWords } from "@lyndon/testing";
import { cartesianTree, leftLyndonForest, leftLyndonTree, rightLyndonForest } from "@lyndon/trees";
import { instance } from "@viz-js/viz";
import { expect, test } from "vitest";
import { toDot } from "../src";
import { elementsOf, PAPER_WORD } from "./helpers";

const viz = await instance();

/** What Graphviz draws: the visible nodes by name, and the visible edges. */
function drawn(tree, options) {
  const { output, errors } = viz.render(toDot(tree, options), { format: "json" });
  expect(errors).toEqual([]);
  const { objects = [], edges = [] } = JSON.parse(output);
  const nodes = [];
  for (const { name, pos, style, _ldraw_ = [] } of objects) {
    if (!pos || style === "invis") continue;
    const [x, y] = pos.split(",").map(Number);
    nodes[name] = { x, y, text: _ldraw_.find(({ op }) => op === "T")?.text };
  }
  const nameOf = (id) => Number(objects.find(({ _gvid }) => _gvid === id).name);
  const visible = edges.filter(({ style }) => style !== "invis");
  return {
    nodes,
    edges: visible.map(({ tail, head }) => [nameOf(tail), nameOf(head)].join()).sort(),
  };
}

test("Graphviz draws the forest's edges, children in order, leaves in word order on one rank", () => {
  const words = ["aababb", PAPER_WORD, "babbababbaabb", ...allWords("ab", 5)];
  for (const forest of words.flatMap((word) => [leftLyndonForest(word), rightLyndonForest(word)])) {
    const { nodes, edges } = drawn(forest);
    const expected = [];
    expect(nodes).toHaveLength(forest.nodeCount);
    nodes.forEach(({ x, y, text }, node) => {
      if (forest.isLeaf(node)) {
        expect([y, text]).toEqual([nodes[0].y, forest.label(node)]);
        if (node > 0) expect(x).toBeGreaterThan(nodes[node - 1].x);
      } else {
        expect(nodes[forest.left(node)].x).toBeLessThan(nodes[forest.right(node)].x);
        expected.push(`${node},${forest.left(node)}`, `${node},${forest.right(node)}`);
      }
    });
    expect(edges).toEqual(expected.sort());
  }
});

test.each([
  ['"\\', ['"', "\\"]],
  [
    ["\\N", "&lt;", "<b>", "中", "a\\"],
    ["\\N", "&lt;", "<b>", "中", "a\\"],
  ],
  ["\0\n\ud800", ["\\u0000", "\\n", "\\ud800"]],
])("Graphviz shows the letters %j", (word, shown) => {
  const svg = viz.renderString(toDot(leftLyndonForest(word)), { format: "svg" });
  const texts = elementsOf(svg).filter(({ name }) => name === "text");
  expect(texts.sort((a, b) => a.x - b.x).map(({ text }) => text)).toEqual(shown);
});

test("positions and ranks", () => {
  const { nodes } = drawn(leftLyndonTree("aab"), { labels: "positions", ranks: true });
  expect(nodes.map(({ text }) => text)).toEqual(["0", "1", "2", "0", "1"]);
});

test("a Cartesian tree, whose only children hang to their own side", () => {
  const { nodes, edges } = drawn(cartesianTree([4, 3, 1, 2, 5]));
  expect(nodes.map(({ text }) => text).join()).toBe("4,3,1,2,5");
  expect(edges).toEqual(["1,0", "2,1", "2,3", "3,4"]);
  expect(nodes[0].x).toBeLessThan(nodes[1].x);
  expect(nodes[4].x).toBeGreaterThan(nodes[3].x);
});
