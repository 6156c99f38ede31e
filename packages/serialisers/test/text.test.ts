import { allWords, families, naive, textOf, thrownBy } from "@lyndon/testing";
import { cartesianTree, leftLyndonForest, leftLyndonTree, rightLyndonForest } from "@lyndon/trees";
import { expect, test } from "vitest";
import { toText } from "../src";
import { columnsOf } from "../src/letters/columns";

/** Reads a drawing of ASCII letters by following its lines, as a person would. */
function readDrawing(text) {
  const parts = new Map();
  const top = [];
  for (const panel of text.split("\n\n")) {
    const lines = panel.split("\n");
    const name = /^(#\d+) = /.exec(lines[0])?.[1];
    const below = (row, column) => {
      while (lines[row][column] === "│") row++;
      const line = lines[row];
      if (row === lines.length - 1)
        return /^\S+/.exec(line.slice(line.lastIndexOf(" ", column) + 1))[0];
      expect(line[column]).toBe("┴");
      const [left, right] = [line.lastIndexOf("┌", column), line.indexOf("┐", column)];
      expect(line.slice(left, right + 1)).toMatch(/^┌─*┴─*┐$/);
      return `(${below(row + 1, left)},${below(row + 1, right)})`;
    };
    const roots = [];
    lines.forEach((line, row) => {
      for (const { index, 0: mark } of line.matchAll(row === lines.length - 1 ? /\S+/g : /┴/g)) {
        const above = lines[row - 1]?.slice(index, index + mark.length) ?? "";
        if (!/[│┌┐]/.test(above)) roots[index] = below(row, index);
      }
    });
    if (name) parts.set(name, roots.flat()[0]);
    else top.push(...roots.flat());
  }
  const expand = (tree) => tree.replace(/#\d+/g, (name) => expand(parts.get(name)));
  return top.map(expand);
}

const lines = (...rows) => rows.join("\n");

test("a forest stands side by side", () => {
  expect(toText(leftLyndonForest("babbaab"))).toBe(
    lines("    ┌─┴┐  ┌┴─┐", "   ┌┴┐ │  │ ┌┴┐", "b  a b b  a a b"),
  );
  expect(toText(leftLyndonForest(""))).toBe("");
});

test("ranks, positions and labels of many digits line up", () => {
  expect(toText(leftLyndonForest("abbab"), { labels: "positions", ranks: true })).toBe(
    lines("  ┌───1─┐", "┌─0─┐   │  ┌─0─┐", "0   1   2  3   4"),
  );
  expect(toText(leftLyndonTree([7, 100, 12345]))).toBe(
    lines(" ┌───┴──┐", "┌┴─┐    │", "7 100 12345"),
  );
});

test("wide, blank and combining letters line up", () => {
  expect(toText(leftLyndonTree(" \u0301中😀"))).toBe(
    lines("   ┌──┴┐", " ┌─┴┐  │", "┌┴┐ │  │", "␣ ◌\u0301 中 😀"),
  );
  const widths = {
    é: 1,
    "e\u0301": 1,
    한: 2,
    Ａ: 2,
    ｱ: 1,
    "❤": 1,
    "❤\ufe0f": 2,
    "👍🏽": 2,
    "🇫🇷": 2,
    "👩\u200d👩\u200d👧": 2,
    "𠀀1": 3,
  };
  expect(Object.keys(widths).map(columnsOf)).toEqual(Object.values(widths));
});

test("a Cartesian tree shows its values", () => {
  expect(toText(cartesianTree([4, 3, 1, 2, 5]))).toBe(
    lines("    ┌──1──┐", " ┌──3     2──┐", " 4           5"),
  );
  expect(toText(cartesianTree([]))).toBe("");
  const cut = toText(cartesianTree(naive.range(100)), { width: 30 });
  expect(
    cut
      .replace(/#\d+( = .*)?/g, "")
      .match(/\d+/g)
      .map(Number),
  ).toEqual(naive.range(100));
});

test("a wide tree is drawn in parts", () => {
  expect(toText(leftLyndonTree("aaaab"), { width: 7 })).toBe(
    lines("┌┴┐", "a #1", "", "#1 = [1, 5)", "┌┴─┐", "│ ┌┴─┐", "│ │ ┌┴┐", "a a a b"),
  );
});

test("the lines of the drawing lead to the trees of the definition, at any width", () => {
  const long = Object.values(families).map((family) => textOf(family(120)));
  for (const word of [...allWords("ab", 8, 1), ...long]) {
    for (const [side, build] of [
      ["left", leftLyndonForest],
      ["right", rightLyndonForest],
    ]) {
      const trees = naive.forest(word, side);
      for (const width of [1, 9, 80, Infinity]) {
        const text = toText(build(word), { width });
        expect(readDrawing(text)).toEqual(trees);
        const drawing = text.split("\n").filter((line) => !line.includes("="));
        expect(Math.max(...drawing.map((line) => line.length))).toBeLessThanOrEqual(
          Math.max(width, 9),
        );
      }
    }
  }
});

test("width is checked", () => {
  const tree = leftLyndonTree("ab");
  expect(() => toText(tree, { width: "80" })).toThrow(TypeError);
  for (const width of [0, NaN])
    expect(thrownBy(() => toText(tree, { width })).code).toBe("INVALID_OPTION");
});
