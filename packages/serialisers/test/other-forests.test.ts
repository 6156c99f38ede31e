import { nearPeriodic, thrownBy } from "@lyndon/testing";
import { cartesianTree, compactLeftLyndonForest, leftLyndonForest } from "@lyndon/trees";
import { describe, expect, test } from "vitest";
import { fromJson, layoutForest, toHierarchy, toJson, toNewick } from "../src";
import { WRITERS } from "./helpers";

/** The forest behind its public members only, with `parts` as another version has them. */
function disguised(forest, parts) {
  const methods =
    "isLeaf left right parent start end label depth height preorder inorder postorder";
  const { leafCount, nodeCount, roots } = forest;
  const bound = methods.split(" ").map((name) => [name, forest[name].bind(forest)]);
  return { leafCount, nodeCount, roots, parts, ...Object.fromEntries(bound) };
}

const PARTS = [
  ["no private layout", undefined],
  ["that of the first release", { leafCount: 0, nodes: {}, labels: {} }],
  ["that of the second", { leafCount: 0, shape: { count: 0 }, labels: {} }],
  ["that of a later one", { layout: "bracket counts 2" }],
];

describe.each(PARTS)("a forest with %s", (_, parts) => {
  const words = ["", "babbababbaabb", "b😀 a", nearPeriodic(300, 1), [2n, 1n, 3n], ["ab", "b"]];

  test.each([...WRITERS.map(({ write }) => write), toHierarchy, layoutForest])(
    "is written: %#",
    (write) => {
      for (const forest of words.map((word) => leftLyndonForest(word))) {
        expect(write(disguised(forest, parts), { ranks: true })).toEqual(
          write(forest, { ranks: true }),
        );
      }
    },
  );

  test("may complete a Cartesian tree", () => {
    const tree = cartesianTree([3, 1, 2, 4]);
    const own = tree.withLeaves();
    const expected = toJson(tree);
    tree.withLeaves = () => disguised(own, parts);
    expect(toJson(tree)).toBe(expected);
  });
});

describe("the option characters", () => {
  const characters = { characters: true };

  test("is off unless asked for", () => {
    const forest = leftLyndonForest(Buffer.from("AC"));
    expect([toNewick(forest, characters), toNewick(forest)]).toEqual(["(A,C);", "(65,67);"]);
    expect(fromJson(toJson(forest, characters)).label(0)).toBe("A");
  });

  test.each(WRITERS)("makes $name write bytes as it writes a string", ({ write }) => {
    const text = "GATTACA (\0\xff,'\"\n".repeat(3);
    const bytes = Buffer.from(text, "latin1");
    for (const build of [leftLyndonForest, compactLeftLyndonForest, cartesianTree]) {
      for (const word of [bytes, [...bytes], Uint16Array.from(bytes), text])
        expect(write(build(word), characters)).toBe(write(build(text)));
    }
  });

  test("refuses other letters, at the call", () => {
    for (const build of [leftLyndonForest, cartesianTree]) {
      for (const word of [
        [65, 256],
        [65, -1],
        [65, 0.5],
      ]) {
        const error = thrownBy(() => toNewick(build(word), characters));
        expect([error.code, error.position]).toEqual(["INVALID_LETTER", 1]);
      }
    }
    expect(() => toNewick(leftLyndonForest("a"), { characters: 1 })).toThrow(TypeError);
  });
});
