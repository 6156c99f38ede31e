// Any words give the same results in one block, in many blocks, and one at a time.
import { SEEDED } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lyndon } from "./run";

const over = (letters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: "max" });
const withRepeats = (word) =>
  fc
    .array(fc.tuple(word, fc.boolean()), { minLength: 2, maxLength: 25 })
    .map((pairs) => pairs.flatMap(([each, twice]) => (twice ? [each, each] : [each])));
const longAmong = (short) =>
  fc.oneof(
    { arbitrary: short, weight: 40 },
    over("ACGT", 1, 30).map((unit) => unit.repeat(3000)),
  );

const FILES = {
  fasta: [longAmong(over("ACGT", 0, 200)), (word, k) => `>r${k} x\n${word}\n`],
  text: [longAmong(fc.oneof(over("ACGT", 1, 9), over("A\\é α😀", 1, 9))), (word) => `${word}\n`],
  integers: [
    fc.array(fc.integer({ min: -2, max: 300 }), { minLength: 1 }),
    (word) => `${word.join(" ")}\n`,
  ],
};
const LINES = [
  "factor",
  "check",
  "rotate",
  "rotate --descending",
  "tree --format newick",
  "tree --format brackets --right --ranks",
];
const withoutHeadings = (text) => text.replace(/^(\[forest |# ).*\n/gm, "");

test.each(Object.keys(FILES))("%s", async (input) => {
  const [word, record] = FILES[input];
  const property = fc.asyncProperty(
    withRepeats(word),
    fc.constantFrom(...LINES),
    async (words, command) => {
      const run = async (stdin) => (await lyndon(`${command} --input ${input}`, { stdin })).stdout;
      const records = words.map(record);
      const whole = await run(records.join(""));
      expect((await run(records.map((text) => Buffer.from(text)))) === whole).toBe(true);
      let singly = "";
      for (const text of records) singly += await run(text);
      expect(singly === withoutHeadings(whole)).toBe(true);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 60 });
});

test.each([
  "tree --format newick",
  "factor",
  "check",
  "rotate --both-strands",
  "bbwt",
  "psp --all-prefixes",
])("lyndon %s reports a bad record after the results before it", async (command) => {
  const good = ">a\nCA\n>b\nGGT\n".repeat(300);
  const run = (stdin) => lyndon(`${command} --alphabet TGCA`, { stdin });
  expect(await run(`${good}>bad one\nACN\n${good}`)).toMatchObject({
    status: 2,
    stdout: (await run(good)).stdout,
    stderr:
      'lyndon: standard input, line 1201, record bad: The letter "N" at position 2 is not in --alphabet. [UNKNOWN_LETTER]\n',
  });
});

test("a first word is written even if the second cannot be read", async () => {
  const { stdout, status } = await lyndon("tree --format newick", {
    stdin: "@a\nAC\n+\nII\n@b\nA1\n",
  });
  expect([stdout, status]).toEqual(["[forest a]\n(A,C);\n", 2]);
});
