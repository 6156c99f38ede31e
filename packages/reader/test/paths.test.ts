import { expect, test } from "vitest";
import { readPaths } from "../src";

test("a table with no options is one path, also after a byte-order mark", () => {
  expect(readPaths('\ufeff"x",y\n0,1\n')).toStrictEqual({
    channels: ["x", "y"],
    paths: new Map([["", [[0, 1]]]]),
  });
});

test("columns are names, which may hold commas, or numbers from 1", () => {
  const { channels, paths, byName } = readPaths('id,"a,b",c\np,1,2\nq,3,4\n', {
    by: 1,
    columns: [3, "a,b"],
  });
  expect([channels, byName]).toEqual([["c", "a,b"], "id"]);
  expect(Object.fromEntries(paths)).toEqual({ p: [[2, 1]], q: [[4, 3]] });
});

test("a number is a position even if the header has it as a name", () => {
  const table = "x,1\n5,6\n";
  expect(readPaths(table, { columns: ["x", 1] }).channels).toEqual(["x", "x"]);
  expect(readPaths(table, { columns: ["x", "1"] }).channels).toEqual(["x", "1"]);
});

test("warnings and errors name options", () => {
  const warnings = [];
  readPaths(",x\n0,5\n1,6\n", { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("Pass `columns` to choose")]);
  expect(() => readPaths('x,y\n"1,200",3\n')).toThrow('Pass { decimal: "comma" }');
});

test.each([
  { columns: "x" },
  { by: true },
  { skip: "1" },
  { delimiter: 9 },
  { onWarning: 1 },
  null,
])("the options %j have a wrong type", (options) => {
  expect(() => readPaths("x\n1\n", options)).toThrow(TypeError);
});

test.each([
  { columns: [] },
  { columns: [0] },
  { by: 1.5 },
  { skip: -1 },
  { delimiter: "," },
  { decimal: "." },
])("the options %j have a wrong value", (options) => {
  expect(() => readPaths("x\n1\n", options)).toThrow(
    expect.objectContaining({ code: "INVALID_OPTION" }),
  );
});
