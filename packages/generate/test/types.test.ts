import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const CASES = {
  '[...g.lyndonWords({ alphabet: "ab", length: 3 })][0]': "string",
  "[...g.lyndonWords({ alphabet: 2, content: { 0: 1, 1: 2 } })][0]": "number[]",
  '[...g.lyndonWords({ alphabet: ["x"], content: new Map([["x", 1]]) })][0]': "string[]",
  '[...g.necklaces({ alphabet: ["x", "y"] as const, length: 3 })][0]': '("x" | "y")[]',
  "[...g.bracelets({ alphabet: [1n, 2n], length: 3 })][0]": "bigint[]",
  "g.deBruijn({ alphabet: new Uint8Array(1), order: 3 })": "Uint8Array<ArrayBuffer>",
  "g.unrankLyndonWord(0n, { alphabet: 2 as string | number, length: 3 })": "string | number[]",
  "g.randomLyndonWord({ alphabet: 2, length: 3 })": "number[]",
  "g.fibonacciWord({ length: 3 })": "string",
  "g.thueMorseWord({ length: 3, alphabet: [true, false] })": "boolean[]",
  "g.halfZiminWord({ order: 3, alphabet: 3 })": "number[]",
};

test("the type of a result follows the type of the alphabet", () => {
  const path = (name) => fileURLToPath(new URL(name, import.meta.url)).replaceAll("\\", "/");
  const name = path("usage.ts");
  const text = ['import * as g from "../src/index"', ...Object.keys(CASES)].join(";\n");
  const { config } = ts.readConfigFile(path("../tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, path(".."));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === name ? text : ts.sys.readFile(file));
  const program = ts.createProgram([name], options, host);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(name);
  const types = source.statements
    .slice(1)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)));
  expect(program.getSemanticDiagnostics(source).map((found) => found.messageText)).toEqual([]);
  expect(types).toEqual(Object.values(CASES));
});
