import { prefixRanks } from "@lyndon/core";
import { allWords, naive, SEEDED } from "@lyndon/testing";
import { cartesianTree, leftLyndonForest, leftLyndonTree } from "@lyndon/trees";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layoutForest, toSvg, toTikz } from "../src";
import { awkwardWord, elementsOf, PAPER_WORD } from "./helpers";

const groupOf = (svg, name) => elementsOf(svg).filter(({ group }) => group === `lyndon-${name}`);
const rowOf = (svg, name) =>
  groupOf(svg, name)
    .sort((a, b) => a.x - b.x)
    .map(({ text }) => text);

describe("layoutForest", () => {
  test("places nodes over their splits, at their heights", () => {
    const { x, y, height } = layoutForest(leftLyndonForest("ababba"));
    expect([...x]).toEqual([0, 1, 2, 3, 4, 5, 0.5, 2.5, 3.5, 1.5]);
    expect([...y]).toEqual([0, 0, 0, 0, 0, 0, 1, 1, 2, 3]);
    expect([height, layoutForest(leftLyndonForest("")).height]).toEqual([3, 0]);
    expect(() => layoutForest("ab")).toThrow(TypeError);
  });

  test("no two edges cross", () => {
    for (const word of allWords("abc", 7)) {
      const forest = leftLyndonForest(word);
      const { x, y } = layoutForest(forest);
      const side = ([a, b], c) => (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
      const straddles = (edge, [c, d]) => side(edge, c) * side(edge, d) < 0;
      const edges = naive
        .range(forest.nodeCount)
        .map((node) => [node, forest.parent(node)])
        .filter(([, parent]) => parent >= 0);
      expect(edges.some((e) => edges.some((f) => straddles(e, f) && straddles(f, e)))).toBe(false);
    }
  });
});

describe("toSvg", () => {
  test("shows the paper's tree: letters, positions and prefix ranks", () => {
    const svg = toSvg(leftLyndonTree(PAPER_WORD), { ranks: true });
    expect(rowOf(svg, "letters").join("")).toBe(PAPER_WORD);
    expect(rowOf(svg, "positions").map(Number)).toEqual(naive.range(14));
    expect(rowOf(svg, "ranks").map(Number)).toEqual([...prefixRanks(PAPER_WORD)]);
    expect(groupOf(svg, "edges")).toHaveLength(13);
    const [root] = elementsOf(svg);
    const [left, top, width, height] = root.viewBox.split(" ").map(Number);
    expect(root.xmlns).toBe("http://www.w3.org/2000/svg");
    for (const shape of groupOf(svg, "paper")) {
      expect(shape.x > left && Number(shape.x) + Number(shape.width) < left + width).toBe(true);
      expect(shape.y > top && Number(shape.y) + Number(shape.height) < top + height).toBe(true);
    }
  });

  test("edges join the nodes, and ranks start again in each tree", () => {
    const forest = leftLyndonForest("abbab");
    expect(groupOf(toSvg(forest), "edges").map(({ d }) => d)).toEqual([
      "M0 0L9 -14L18 0",
      "M9 -14L27 -28L36 0",
      "M54 0L63 -14L72 0",
    ]);
    expect(rowOf(toSvg(forest, { ranks: true }), "ranks").join()).toBe("0,1,0");
  });

  test("positions alone", () => {
    const svg = toSvg(leftLyndonTree("aab"), { labels: "positions" });
    expect(
      elementsOf(svg)
        .filter(({ name }) => name === "text")
        .map(({ text }) => text)
        .join(),
    ).toBe("0,1,2");
  });

  test("a Cartesian tree has its values over their indices", () => {
    const svg = toSvg(cartesianTree([3, 1, 2, 4]));
    const values = groupOf(svg, "values").sort((a, b) => a.x - b.x);
    expect(values.map(({ text }) => text).join()).toBe("3,1,2,4");
    expect(values.map(({ x }) => x)).toEqual(groupOf(svg, "positions").map(({ x }) => x));
    expect(
      groupOf(svg, "edges")
        .map(({ d }) => d)
        .join("")
        .match(/L/g),
    ).toHaveLength(3);
  });

  test.each([
    ["&<", ["&", "<"]],
    [
      ["<script>", "]]>"],
      ["<script>", "]]>"],
    ],
    [
      ["", " ", "\0", "\u200d"],
      ['""', "␣", "\\u0000", "\\u200d"],
    ],
  ])("shows the letters %j", (word, shown) => {
    expect(rowOf(toSvg(leftLyndonForest(word)), "letters")).toEqual(shown);
  });

  test("is well-formed for any letters", () => {
    const property = fc.property(awkwardWord, (word) => {
      const { length } = Array.from(word);
      expect(groupOf(toSvg(leftLyndonForest(word)), "letters")).toHaveLength(length);
      expect(groupOf(toSvg(cartesianTree(word)), "values")).toHaveLength(length);
    });
    fc.assert(property, SEEDED);
  });
});

describe("toTikz", () => {
  const lettersOf = (word) =>
    Array.from(
      toTikz(leftLyndonForest(word)).matchAll(/node\[letter\] \{(.*)\};/g),
      ([, tex]) => tex,
    );

  test("draws branches, then nodes, then positions", () => {
    expect(toTikz(leftLyndonTree("ab"), { ranks: true }).split("\n").slice(7)).toEqual([
      "  \\draw (0,0) -- (0.5,1) -- (1,0);",
      "  \\path (0,0) node[leaf] (n0) {} node[letter] {a};",
      "  \\path (1,0) node[leaf] (n1) {} node[letter] {b};",
      "  \\node[rank] (n2) at (0.5,1) {0};",
      "  \\node[position] at (0,0) {0};",
      "  \\node[position] at (1,0) {1};",
      "\\end{tikzpicture}",
    ]);
    expect(toTikz(cartesianTree([5, 7]))).toContain("\\node[value] (n1) at (1,1) {7};");
  });

  test("TeX's special characters are set by their codes", () => {
    const word = "#$%&\\^_{}~";
    expect(lettersOf(word)).toEqual(
      Array.from(word, (letter) => `\\symbol{${letter.charCodeAt(0)}}`),
    );
  });

  test("other characters have a command, or a macro that is defined once before its use", () => {
    expect(lettersOf("éïβω 中😀").join(" ")).toBe(
      String.raw`\'{e} \"{\i} $\beta$ $\omega$ \textvisiblespace{} \lyndonchar{4E2D} \lyndonchar{1F600}`,
    );
    expect(lettersOf("\u0301")).toEqual(["\\lyndonchar{0301}"]);
    const uses = toTikz(leftLyndonForest("中😀")).match(/(\\providecommand)?\\lyndonchar/g);
    expect(uses).toEqual(["\\providecommand\\lyndonchar", "\\lyndonchar", "\\lyndonchar"]);
  });

  test("is ASCII with balanced braces and no comment, for any letters", () => {
    const property = fc.property(awkwardWord, (word) => {
      const tikz = toTikz(leftLyndonForest(word));
      expect(tikz).toMatch(/^[\n -$&-~]+$/);
      expect(tikz.split("{").length).toBe(tikz.split("}").length);
    });
    fc.assert(property, SEEDED);
  });

  test("a large figure stays within TeX's largest length", () => {
    expect(toTikz(leftLyndonTree("a".repeat(1999) + "b"))).toContain("[x=8pt, y=8.004pt,");
  });
});
