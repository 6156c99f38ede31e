import { readFileSync } from "node:fs";
import { allWords, naive, randomBytes, textOf } from "@lyndon/testing";
import { expect, test } from "vitest";
import { atEverySplit, outcome } from "./helpers";

const bases = (length, letters = "ACGT") => textOf(randomBytes(length, Buffer.from(letters)));
const wrapped = (text, width) => text.replace(new RegExp(`.{${width}}`, "g"), "$&\n");

test.each([
  [wrapped(bases(100_007), 50), '{ input: "sequence" }'],
  [wrapped(bases(120).toLowerCase(), 60), '{ input: "sequence" }'],
  [wrapped("N".repeat(700) + bases(700), 70), '{ input: "sequence" }'],
  [wrapped(bases(200, "ACDEFGHIKLMNPQRSTVWY"), 80), '{ input: "sequence" }'],
  ["  1 gattacaggc ttaggcatat\n 21 cgcgattgac\n", '{ input: "sequence" }'],
  ["0 0 0 1\n0 0 1 1\n", '{ input: "integers" }'],
  ["0\n0,0,1\n", '{ input: "integers" }'],
  ["name\tsequence\npX\tACGT\n", "cut -f 2"],
  ["My table\nid;word\n1;aab\n2;ab\n", "cut -d ';'"],
  ["pX,TACGCAGCAG\n", "cut -d ','"],
  ["pX TACGCAGCAGT\n", "awk"],
  ['{"word":"aab"}\n', "JSON"],
  ["(a,(a,b));\n", "Newick"],
  ["a\n[a,[a,b]]\n", "Lie brackets"],
  ["##fileformat=VCFv4.2\n", "VCF"],
  [`${"some notes\n".repeat(30)}LOCUS       pX    4 bp    DNA\n`, "GenBank"],
])("text that looks like something else gets one warning: %#", async (file, cause) => {
  const { records, warnings } = await outcome(Buffer.from(file));
  expect(warnings).toEqual([expect.stringContaining(cause)]);
  expect(await outcome(Buffer.from(file), { input: "text" })).toEqual({ records, warnings: [] });
});

test.each([
  ["English words", "cat\nat\n"],
  ["names", "Anna\nAgatha\nTanagra\nice cream\n"],
  ["binary words", [...allWords("01", 6, 1)].join("\n")],
  [
    "long words over abc",
    naive
      .range(9)
      .map((k) => `${"a".repeat(58 - k)}b${"a".repeat(k)}c`)
      .join("\n"),
  ],
  ["k-mers", [...allWords("ACGT", 6, 6)].join("\n")],
  [
    "reads",
    naive
      .range(50)
      .map((k) => bases(100 + ((7 * k) % 5)))
      .join("\n"),
  ],
  ["one line of bases", bases(70)],
  ["verse", "   A Title\n\nOne line here,\nanother there,\n\tand a third, indented,\n"],
  ["dialogue", '"Who goes there?"\n"A friend."\n'],
  ["a numbered list", "1 apple\n2 pears\n"],
  ["Markdown", "# Notes\n\n> quoted\nreply\n"],
  ["a rule under a quotation", `Notes\n> quoted\n${"-".repeat(40)}\n`],
  ["a licence", readFileSync(new URL("../../../LICENSE", import.meta.url), "utf8")],
  ["a README", readFileSync(new URL("../../../README.md", import.meta.url), "utf8")],
])("%s raise no alarm", async (_, file) => {
  const { records, warnings, error } = await outcome(Buffer.from(file));
  expect([records[0].format, warnings, error]).toEqual(["text", [], undefined]);
});

test.each([
  ["# run 7\n@a\nACGT\n+\nIIII\n", 0],
  ["# one\n; two\n>a\nACGT\n# three\n", 0],
  ['">a ""x"", y"\nACGT\n', 0],
  ["pUC\n\n>a\nACGT\n", 1],
  ["@a\nACGT\n+a lane 2\nIIII\n", 0],
  ["@a\nACGT\n+b\nIIII\n", 1],
])("the record of %j is found wherever the reads end, with %i warnings", async (file, count) => {
  const { records, warnings } = await atEverySplit(file);
  expect([records, warnings.length]).toMatchObject([[{ name: "a", word: "ACGT" }], count]);
});
