import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { GENOME } from "../../../config/genome.ts";
import { folderOf, run, scratchFolder } from "../src/workspace";

const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

function lyndon(...args) {
  const command = join(folderOf("cli"), "dist/lyndon.js");
  run(scratch, process.execPath, command, ...args, "--file", GENOME, "-o", "out");
  return readFileSync(join(scratch, "out"), "utf8");
}

const count = (text, pattern) => text.length - text.replace(pattern, "").length;

// .ci/run installs the file.
describe.skipIf(!existsSync(GENOME))("the genome of E. coli 536", () => {
  test("has these factors", () => {
    expect(JSON.parse(lyndon("factor", "--json")).boundaries.join(" ")).toBe(
      "0 14 19 46 6392 18388 73054 122942 1734524 2001887 3965025 4582961 4938920",
    );
  });

  test("has 12 trees, 4,938,920 leaves and 4,938,908 internal nodes", () => {
    const newick = lyndon("tree", "--format", "newick");
    const counts = [/;/g, /[ACGT]/g, /\(/g].map((pattern) => count(newick, pattern));
    expect(counts).toEqual([12, 4_938_920, 4_938_908]);
  });

  test("has 1,208,475 runs", () => {
    expect(count(lyndon("runs"), /\n/g)).toBe(1_208_475);
  });
});
