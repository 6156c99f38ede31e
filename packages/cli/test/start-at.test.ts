import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { LAMBDA, lyndon, objects, output, refusal } from "./run";

const [A, B] = ["pA.gb", "pB.gb"].map((name) =>
  readFileSync(join(dirname(LAMBDA), "plasmids", name), "utf8"),
);
const START = "rotate --start-at demo";
const GENE = "ATGGCTAAAGAAGAATTCACCGGTTAA";

test("each output starts with the feature, on its strand", async () => {
  const [a, b] = await objects(`${START} --json`, A + B);
  expect([a.start, a.strand, b.start, b.strand]).toEqual([30, "+", 105, "-"]);
  expect(a.word.startsWith(GENE)).toBe(true);
  expect(b.word).toBe(a.word);
  expect((await output(START, B)).split("\n")[1]).toBe(a.word.slice(0, 70));
  expect(await output(`${START} --keep-case`, B)).toContain(`\n${GENE.toLowerCase()}`);
  expect(await output(`${START} --keep-format`, B)).toMatch(/CDS +1\.\.27\n[^]* 1 atggctaaag/);
});

test.each(["", " --both-strands", " --keep-format", " --keep-case"])(
  "a record without the feature gets its canonical start with%s",
  async (flags) => {
    for (const [stdin, warning] of [
      [A, "pA has no feature"],
      [">x\nttGA\n>y\nCA\n", "GenBank or EMBL"],
      ["@r\nTTga\n+\nABCD\n", "GenBank or EMBL"],
      ["gattaca\n", "GenBank or EMBL"],
    ]) {
      const { status, stdout, stderr } = await lyndon(`rotate --start-at rep${flags}`, { stdin });
      expect([status, stdout]).toEqual([0, await output(`rotate${flags}`, stdin)]);
      expect(stderr.match(/.+/g)).toEqual([expect.stringContaining(warning)]);
    }
  },
);

test.each(["", " --both-strands"])(
  "checksums and duplicates do not depend on it%s",
  async (flags) => {
    const stdin = A + B + A.replace("31..57", "2..9");
    expect(await output(`${START} --checksum${flags}`, stdin)).toBe(
      await output(`rotate --checksum${flags}`, stdin),
    );
    for (const more of ["", " --checksum"]) {
      const kept = async (line) => {
        const { stdout, stderr } = await lyndon(`${line} --unique --json${flags}${more}`, {
          stdin,
        });
        return [stderr, stdout.match(/"(name|checksum)":"[^"]*"/g)];
      };
      expect(await kept(START)).toEqual(await kept("rotate"));
    }
  },
);

test("a linear record is rotated with a warning, or skipped", async () => {
  const stdin = A.replace("circular", "linear  ");
  expect(await output(`${START} --skip-linear --keep-format`, stdin)).toBe(stdin);
  const { stdout, stderr } = await lyndon(START, { stdin });
  expect(stdout).toContain(`\n${GENE}`);
  expect(stderr).toContain("marked linear");
});

test("errors name their cause", async () => {
  expect(await refusal(["rotate", "--start-at", "", "AC"])).toContain("needs the name");
  expect(await refusal(START, { stdin: A.replace("31..57", "31..570") })).toMatch(
    /record pA: .*"demo".*outside/,
  );
  for (const line of [START, `${START} --keep-format`])
    expect(await refusal(line, { stdin: B.replace(" ttcttc", " ttjttc") })).toContain(
      '"j" at position 2 has no complement',
    );
});
