import { wordBlock } from "@lyndon/core";
import { readBlock } from "@lyndon/core/internal";
import { WINDOW } from "@lyndon/core/machinery";
import { firstDifference, forBlockCases, thrownBy } from "@lyndon/testing";
import { expect, test } from "vitest";
import { leftLyndonForests, rightLyndonForests } from "../src";
import { plainMarking } from "../src/compact/marking";
import { fastBlockMarking } from "../src/kernels/marking";

const bitsOf = ({ marks, starts }) => [...marks, ...marks.map((_, w) => starts.at(w))];

test("the kernel marks a block as the plain scan does", () => {
  forBlockCases(WINDOW, (words, window) => {
    const block = wordBlock(words);
    const letters = readBlock(block, { descending: words.length % 2 === 0 });
    const fast = fastBlockMarking(letters, block.ends, window);
    expect(firstDifference(bitsOf(fast), bitsOf(plainMarking(letters, block.ends)))).toBe(-1);
  });
});

test.each([leftLyndonForests, rightLyndonForests])(
  "%o gives each word's forest when it is asked for",
  (build) => {
    const forests = build(wordBlock(["banana", "", "aé"], { names: ["x", "y", "z"] }));
    expect(forests.length).toBe(3);
    expect(Array.from(forests, ({ name, forest }) => [name, forest.roots.length])).toEqual([
      ["x", 4],
      ["y", 0],
      ["z", 1],
    ]);
    expect(forests.at(-1).forest.label(1)).toBe("é");
    expect(
      build(wordBlock([Uint8Array.of(7)]))
        .at(0)
        .forest.label(0),
    ).toBe(7);
    for (const index of [3, -4, 0.5])
      expect(thrownBy(() => forests.at(index))).toMatchObject({ code: "OUT_OF_RANGE" });
  },
);
