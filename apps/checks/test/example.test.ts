import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { folderOf, ROOT, run, scratchFolder } from "../src/workspace";

const EXAMPLE = join(ROOT, "examples/trees.mjs");
const LAMBDA = readFileSync(join(ROOT, "examples/lambda.fa"), "utf8");
const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

const reads = LAMBDA.split("\n")
  .slice(1, 600)
  .map((read, k) => `@r[${k}]';"\\ note\n${read}\n+\n${read}\n`);

test.each([
  ["a genome", LAMBDA],
  ["gzipped reads", gzipSync(reads.join(""))],
  ["an empty record among others", ">a\n>b\nTTac\n"],
])("the example prints what the command does for %s", (_, content) => {
  writeFileSync(join(scratch, "input"), content);
  const command = [join(folderOf("cli"), "dist/lyndon.js"), "tree", "--format", "newick", "-f"];
  const expected = run(scratch, process.execPath, ...command, "input");
  expect(expected).toContain("(A,C)");
  // The command leaves out the heading of a single record.
  const heading = expected.startsWith("[") ? "" : "[forest gi|9626243|ref|NC_001416.1|]\n";
  expect(run(scratch, process.execPath, EXAMPLE, "input") === heading + expected).toBe(true);
});

test("it has at most 12 lines, and the manual shows them", () => {
  const code = readFileSync(EXAMPLE, "utf8");
  expect(code.trimEnd().split("\n").length).toBeLessThanOrEqual(12);
  expect(readFileSync(join(ROOT, "docs/formats.md"), "utf8")).toContain(code);
});
