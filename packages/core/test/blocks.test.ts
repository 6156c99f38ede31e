import { allWords, firstDifference, forBlockCases, naive, thrownBy } from "@lyndon/testing";
import { expect, test } from "vitest";
import { blockBoundaries, nameAt, wordBlock } from "../src";
import { plainBlockBoundaries } from "../src/block/block-boundaries";
import { readBlock } from "../src/block/read-block";
import { WINDOW } from "../src/kernels/machinery/layout";
import { fastBlockBoundaries } from "../src/kernels/words";

test.each(["abc", "aéα", "a😀\ud800"])(
  "the boundaries of all short words over %s are those of their factors",
  (alphabet) => {
    const letters = Array.from(alphabet);
    const words = [...allWords("abc", 6)];
    const block = wordBlock(
      words.map((word) => word.replace(/./g, (letter) => letters["abc".indexOf(letter)])),
    );
    let end = 0;
    const expected = [0, ...words.flatMap(naive.factors).map((factor) => (end += factor.length))];
    const compare = (a, b) => letters.indexOf(a) - letters.indexOf(b);
    for (const order of [{ alphabet }, { alphabet: letters }, { compare }])
      expect([...blockBoundaries(block, order)]).toEqual(expected);
  },
);

test("the kernel equals the plain scan", () => {
  forBlockCases(WINDOW, (words, window) => {
    const block = wordBlock(words);
    for (const descending of [false, true]) {
      const letters = readBlock(block, { descending });
      const fast = fastBlockBoundaries(letters, block.ends, window);
      expect(firstDifference(fast, plainBlockBoundaries(letters, block.ends))).toBe(-1);
    }
  });
});

test("a block is plain data, and keeps its words and names apart", () => {
  const block = wordBlock(["\ud83d", "\ude00", ""], { names: ["", "\ud83d", "\ude00"] });
  expect(structuredClone(block)).toEqual(block);
  expect([...block.letters]).toEqual([0xd83d, 0xde00]);
  expect([-1, 0, 1, 2, 3].map((k) => nameAt(block, k))).toEqual([
    undefined,
    "",
    "\ud83d",
    "\ude00",
    undefined,
  ]);
  expect([...blockBoundaries(wordBlock([]))]).toEqual([0]);
});

test("an error names the word, and the position within it", () => {
  const block = {
    ...wordBlock(["ab", "", "axb"], { names: ["p", "q", "r"] }),
    lines: Float64Array.of(1, 3, 5),
  };
  expect(thrownBy(() => blockBoundaries(block, { alphabet: "ab" }))).toMatchObject({
    code: "UNKNOWN_LETTER",
    message: 'In record r on line 5: Letter "x" at position 1 is not in the alphabet',
    index: 2,
    position: 1,
  });
});

test.each([
  () => wordBlock("ab"),
  () => wordBlock(["a", new Uint8Array()]),
  () => wordBlock([[1]]),
  () => wordBlock([new Float64Array(), new Uint8Array()]),
  () => wordBlock(["a"], { names: [1] }),
  () => blockBoundaries("ab"),
  () => blockBoundaries({ ...wordBlock(["ab", "c"]), ends: Int32Array.of(4, 3) }),
  () => blockBoundaries({ ...wordBlock(["ab"]), ends: Int32Array.of(9) }),
  () => blockBoundaries({ ...wordBlock(["ab"]), names: ["x"] }),
])("a wrong type is refused: %#", (call) => {
  expect(call).toThrow(TypeError);
});

test("there is one name for each word", () => {
  expect(() => wordBlock(["a"], { names: [] })).toThrow("1 words, but 0 names");
});

test("a block of numbers keeps them exact", () => {
  const block = wordBlock([Float64Array.of(2 ** 52, -1), Float64Array.of(0.5, 300)]);
  expect(block.letters).toEqual(Float64Array.of(2 ** 52, -1, 0.5, 300));
  expect(blockBoundaries(block)).toEqual(Int32Array.of(0, 1, 2, 4));
});
