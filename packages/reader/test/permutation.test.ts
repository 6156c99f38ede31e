import { wordFromPsp } from "@lyndon/core";
import { thrownBy } from "@lyndon/testing";
import { expect, test } from "vitest";
import { parsePermutation, readPermutations } from "../src";

test.each([
  "0 2 1",
  "0,2,1",
  "(0, 2, 1)",
  "[0,2,1]",
  "{0, 2, 1}",
  "⟨0, 2, 1⟩",
  "[0 2 1]",
  "0;2;1",
  "0，2，1",
  "0\t2\t1\r\n",
  "0\n2\n1\n",
  "\ufeff 0\u00a02\u202f1 ",
  "[\n  0,\n  2,\n  1,\n];",
  "'[0, 2, 1]'",
  '"0,2,1"',
  "00 02 01",
])("%j", (text) => {
  expect(parsePermutation(text)).toEqual([0, 2, 1]);
});

test("the shortest permutations", () => {
  expect(["", "[]", "( )", "0", "(0,)"].map(parsePermutation)).toEqual([[], [], [], [0], [0]]);
});

test("core says what is wrong with the numbers", () => {
  expect(() => wordFromPsp(parsePermutation("1 3 2"))).toThrow("1-based");
  expect(() => wordFromPsp(parsePermutation("0 -1"))).toThrow("-1 at position 1");
});

test.each([
  ["021", 0, "separate the entries"],
  ["0,,1", 2, "entry is missing"],
  ["[,0]", 1, "entry is missing"],
  ["0 2.0 1", 2, '"2.0" is not an integer'],
  ["0 1e0", 2, "not an integer"],
  ["0-2-1", 0, "not an integer"],
  ["0 1\r\n2 x", 7, "line 2, column 3"],
  ["(0 1)(2)", 5, "cycle notation"],
  ["[0, 1] 2", 7, "after the end"],
  ["[0, 1", 5, "closing ] is missing"],
  ["[0, 1)", 5, '")"'],
  ["0 99999999999999999999", 2, "too large"],
  ["0 \x1b", 2, '"\\u{1b}"'],
])("%j is refused", (text, position, message) => {
  expect(thrownBy(() => parsePermutation(text))).toMatchObject({
    code: "PARSE_ERROR",
    position,
    message: expect.stringContaining(message),
  });
});

test("a wrong type", () => {
  expect(() => parsePermutation([0, 1])).toThrow(TypeError);
});

test.each([
  ["0\n2\n1\n", [{ permutation: [0, 2, 1] }]],
  ["0 1\r\n\r\n1 0", [[0, 1], [], [1, 0]].map((permutation, k) => ({ permutation, line: k + 1 }))],
  ["\nx y\t1 0\n", [{ permutation: [1, 0], name: "x y", line: 2 }]],
  ['{"name":"[0]","psp":[0],"ranks":[0]}\n', [{ permutation: [0], name: "[0]", line: 1 }]],
])("the permutations in %j", (text, expected) => {
  expect([...readPermutations(text)]).toEqual(expected);
});

test("a bad line is placed in the file, after the permutations before it", () => {
  const listed = readPermutations("a\t0 1\nb\t0 x\n");
  expect(listed.next().value.name).toBe("a");
  expect(() => listed.next()).toThrow('line 2, column 5: "x" is not an integer');
});
