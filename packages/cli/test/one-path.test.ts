// Every command and flag gives what the library does, however the same words arrive.
import { createHash } from "node:crypto";
import { bbwt, inverseBbwt } from "@lyndon/bbwt";
import * as core from "@lyndon/core";
import { canonicalCircle, findMicrosatellites, motifClass, seguid } from "@lyndon/dna";
import { findRuns } from "@lyndon/runs";
import * as serialisers from "@lyndon/serialisers";
import { families, nearPeriodic, randomBytes, textOf } from "@lyndon/testing";
import { leftLyndonForest, rightLyndonForest } from "@lyndon/trees";
import { describe, expect, test } from "vitest";
import { lyndon, refusal } from "./run";

const bases = (bytes) => textOf(bytes.map((byte) => "ACGT".charCodeAt(byte % 4)));
const SHORT = Array.from({ length: 120 }, (_, k) =>
  bases(k % 2 ? nearPeriodic(2 * k, k) : randomBytes(k + 1, [0, 1, 2, 3], k)),
);
const WORDS = [...SHORT, "ACAC", "CACA", "AACAT", bases(families.fibonacci(4097))];
const LONG = bases(randomBytes(70_000, [0, 1, 2, 3])) + WORDS.join("");

const json = (fields) =>
  `${JSON.stringify(fields, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value))}\n`;
const inverse = (list) => list.reduce((ranks, end, rank) => ((ranks[end] = rank), ranks), []);
const prefix = ({ name, header }) => (header ? `${name}\t` : "");
const like = ({ header }, word) =>
  header ? `>${header}\n${word.replace(/.{1,70}/g, "$&\n")}` : `${word}\n`;
const rows = ({ start, end, period }) => Array.from(start, (_, k) => [start[k], end[k], period[k]]);

const HEADINGS = { newick: "[forest %]", brackets: "# %", text: "# %", dot: "// %", tikz: "% %" };
const TREE_FLAGS = {
  "": {},
  " --ranks": { ranks: true },
  " --labels positions": { labels: "positions" },
  " --right --ranks --labels positions": { ranks: true, labels: "positions" },
  " --right": {},
};
const forestOf = (flags, word, order) =>
  (flags.includes("right") ? rightLyndonForest : leftLyndonForest)(word, order);

function whyNot(word, order) {
  const start = core.lyndonBoundaries(word, order).at(-2);
  const suffix = word.slice(start).replace(/(.{20}).+/, "$1…");
  return start > 0 ? `its suffix ${suffix}, from position ${start}, is smaller` : null;
}

function tablesOf(word, order) {
  return {
    suffixTable: core.lyndonSuffixTable(word, order),
    periods: core.prefixPeriods(word, order),
    lyndonArray: core.lyndonArray(word, order),
    ranks: inverse(core.sortPrefixes(word, order)),
  };
}

/** For each command line, its output for one record. `seen` lasts for a run. */
const EXPECTED = {
  ...Object.fromEntries(
    Object.entries(HEADINGS).flatMap(([format, heading]) =>
      Object.entries(TREE_FLAGS).map(([flags, options]) => [
        `tree --format ${format}${flags}`,
        ({ name, word, isOneOfSeveral }, order) => {
          const write = serialisers[`to${format[0].toUpperCase()}${format.slice(1)}`];
          const title = isOneOfSeveral ? `${heading.replace(/%(?! )/, name)}\n` : "";
          return `${title}${write(forestOf(flags, word, order), options)}\n`;
        },
      ]),
    ),
  ),
  "tree --json": ({ name, word }, order) =>
    `${serialisers.toJson(forestOf("", word, order), { name })}\n`,
  "tree --json --right": ({ name, word }, order) =>
    `${serialisers.toJson(forestOf("right", word, order), { name })}\n`,
  factor: (record, order) =>
    `${prefix(record)}${core.lyndonFactors(record.word, order).join(" ")}\n`,
  "factor --json": ({ name, word }, order) =>
    json({ name, length: word.length, boundaries: core.lyndonBoundaries(word, order) }),
  check: ({ name, header, word }, order) => {
    const reason = whyNot(word, order);
    const subject = header ? name : word.replace(/(.{40}).+/, "$1…");
    return `${subject} is ${reason ? `not a Lyndon word: ${reason}` : "a Lyndon word"}\n`;
  },
  "check --json": ({ name, word }, order) =>
    json({ name, lyndon: core.isLyndon(word, order), reason: whyNot(word, order) }),
  tables: ({ name, word, isOneOfSeveral }, order) => {
    const titles = ["position", "letter", "suffix", "period", "lyndon", "rank"];
    const width = String(word.length).length + 1;
    const lines = [[...word].keys(), word, ...Object.values(tablesOf(word, order))].map(
      (row, k) =>
        titles[k].padEnd(8) + Array.from(row, (cell) => `${cell}`.padStart(width)).join(""),
    );
    return `${isOneOfSeveral ? `# ${name}\n` : ""}${lines.join("\n")}\n`;
  },
  "tables --json --rotations": ({ name, word }, order) =>
    json({
      name,
      length: word.length,
      ...tablesOf(word, order),
      rotationFactorCounts: core.rotationFactorCounts(word, order),
    }),
  "psp --all-prefixes": (record, order) =>
    `${prefix(record)}${core.sortPrefixes(record.word, order).join(" ")}\n`,
  "psp --all-prefixes --ranks": (record, order) =>
    `${prefix(record)}${inverse(core.sortPrefixes(record.word, order)).join(" ")}\n`,
  "psp --all-prefixes --json": ({ name, word }, order) => {
    const psp = core.sortPrefixes(word, order);
    return json({ name, psp, ranks: inverse(psp) });
  },
  rotate: (record, order) => like(record, canonicalCircle(record.word, order).word),
  "rotate --both-strands": (record, order) =>
    like(record, canonicalCircle(record.word, { ...order, bothStrands: true }).word),
  "rotate --unique": (record, order, seen) => {
    const { word } = canonicalCircle(record.word, order);
    return seen.size < seen.add(word).size ? like(record, word) : "";
  },
  "rotate --checksum": ({ name, word }) => `${name}\t${seguid(word)}\n`,
  "rotate --both-strands --checksum --json": ({ name, word: given }, order) => {
    const { strand, start, word } = canonicalCircle(given, { ...order, bothStrands: true });
    return json({ name, strand, start, word, checksum: seguid(given, { bothStrands: true }) });
  },
  "runs --json": ({ name, word }, order) => json({ name, ...findRuns(word, order) }),
  "runs --min-period 2 --max-period 9 --min-length 8 --min-exponent 2.5 --bed6": ({ name, word }) =>
    rows(findRuns(word, { minPeriod: 2, maxPeriod: 9, minLength: 8, minExponent: 2.5 }))
      .map(([start, end, period]) => {
        const copies = Math.min(1000, Math.floor((end - start) / period));
        return `${name}\t${start}\t${end}\t(${word.slice(start, start + period)})n\t${copies}\t.\n`;
      })
      .join(""),
  "repeats --json --max-period 4 --min-length 9": ({ name, word }) =>
    rows(findMicrosatellites(word, { maxPeriod: 4, minLength: 9 }))
      .map(([start, end, period]) =>
        json({ name, start, end, period, ...motifClass(word.slice(start, start + period)) }),
      )
      .join(""),
  bbwt: (record, order) => like(record, bbwt(record.word, order)),
  "bbwt --inverse --json": ({ name, word }, order) =>
    json({ name, word: inverseBbwt(word, order) }),
};

const ORDERS = [
  [[], undefined],
  [["--descending"], { descending: true }],
  [["--alphabet", "TCGA"], { alphabet: "TCGA" }],
];

const named = (words) =>
  words.map((word, k) => ({ name: `r${k}`, header: `r${k} two\twords `, word }));
const fasta = (records) =>
  records.map(({ header, word }) => `>${header}\n${word.replace(/.{1,60}/g, "$&\n")}`);
const fastq = (records) => records.map(({ header, word }) => `@${header}\n${word}\n+\n${word}\n`);

/** Reads this short never reach the reader's kernel. */
const inSmallReads = (parts) =>
  parts
    .join("")
    .match(/[^]{1,500}/g)
    .map((text) => Buffer.from(text));

/** Each run: its further arguments, its standard input, and the records that it holds. */
const RUNS = [
  [[], fasta(named([LONG])).join(""), named([LONG])],
  [[], fasta(named(WORDS)).join(""), named(WORDS)],
  [[], inSmallReads(fasta(named(WORDS))), named(WORDS)],
  [[], fastq(named(WORDS)).join(""), named(WORDS)],
  [["--input", "text"], WORDS.join("\n"), WORDS.map((word, k) => ({ name: `${k + 1}`, word }))],
  ...WORDS.filter((_, k) => k % 12 === 3).flatMap((word) => [
    [[word], undefined, [{ name: "word", word }]],
    [[word, "--input", "sequence"], undefined, [{ name: "word", word }]],
  ]),
];

const digest = (text) => createHash("sha256").update(text).digest("hex");

describe.each(ORDERS)("in the order %j", (orderFlags, order) => {
  // Pictures are slow to draw and repeats has no order, so those are tried in one order only.
  const lines = Object.keys(EXPECTED).filter(
    (line) => !order || !/text|tikz|dot|repeats/.test(line),
  );

  test.each(lines)("%s", async (line) => {
    for (const [args, stdin, records] of RUNS) {
      const seen = new Set();
      const isOneOfSeveral = records.length > 1;
      const expected = records
        .map((record) => EXPECTED[line]({ ...record, isOneOfSeveral }, order, seen))
        .join("");
      const { status, stdout } = await lyndon([...line.split(" "), ...orderFlags, ...args], {
        stdin,
      });
      const isNo =
        line.startsWith("check") && !records.every(({ word }) => core.isLyndon(word, order));
      expect(stdout.slice(0, 2000)).toBe(expected.slice(0, 2000));
      expect([status, digest(stdout)]).toEqual([Number(isNo), digest(expected)]);
    }
  });
});

test("names that need escapes get them, among short records too", async () => {
  const stdin = `>it's[1];\nA\n>a"b\\c\nC\n`.repeat(100);
  expect((await lyndon("tree --format newick", { stdin })).stdout).toBe(
    "[forest it\\x27s\\x5b1\\x5d\\x3b]\nA;\n[forest a\\x22b\\x5cc]\nC;\n".repeat(100),
  );
  expect((await lyndon("factor --json", { stdin })).stdout).toBe(
    ["it's[1];", 'a"b\\c']
      .map((name) => json({ name, length: 1, boundaries: [0, 1] }))
      .join("")
      .repeat(100),
  );
});

test("a fault among short records is placed in its own", async () => {
  const stdin = `${">a\nACGT\n".repeat(500)}>bad\nACET\n${">a\nACGT\n".repeat(500)}`;
  expect(await refusal("rotate --both-strands", { stdin })).toContain("line 1001, record bad");
  expect(await refusal("factor -a ACGT", { stdin })).toContain("line 1001, record bad");
});

test("a first record that is held back keeps its letters while the next is read", async () => {
  const reads = ["AC".repeat(50_000), "GT".repeat(90_000)];
  const stdin = reads.map((read) => `@r\n${read}\n+\n${"I".repeat(read.length)}\n`).join("");
  const { stdout } = await lyndon("tree --format newick", { stdin });
  expect(stdout.replace(/[^A-Z]/g, "") === reads.join("")).toBe(true);
});
