// Other programs read what the command writes. .ci/run installs them.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SEEDED } from "@lyndon/testing";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { folderOf, ROOT, run, scratchFolder } from "../src/workspace";

const EMBOSS = "/usr/share/EMBOSS/test";
const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

const lyndon = (...args) =>
  run(scratch, process.execPath, join(folderOf("cli"), "dist/lyndon.js"), ...args);

function features(path, format) {
  const script = join(ROOT, "apps/checks/test/biopython.py");
  return JSON.parse(run(scratch, "/usr/bin/python3", script, path, format));
}

function expectSameFeatures(path, format) {
  const expected = features(path, format);
  expect(expected.length).toBeGreaterThan(0);
  for (const flags of [["--keep-format"], ["--keep-format", "--both-strands"]]) {
    lyndon("rotate", ...flags, "-f", path, "-o", "once");
    lyndon("rotate", ...flags, "-f", "once", "-o", "twice");
    const [once, twice] = ["once", "twice"].map((name) => readFileSync(join(scratch, name)));
    expect(twice.equals(once)).toBe(true);
    expect(once.equals(readFileSync(path))).toBe(false);
    expect(features("once", format)).toEqual(expected);
  }
}

const realFiles = (format, pattern) =>
  readdirSync(join(EMBOSS, format))
    .filter((name) => pattern.test(name))
    .map((name) => [join(EMBOSS, format, name), format]);

// The other files there have records with no sequence.
test.each([...realFiles("genbank", /\.seq$/), ...realFiles("embl", /^(?!con).*\.dat$/)])(
  "Biopython finds the same features in %s after it is rotated",
  expectSameFeatures,
);

test("those files get warnings only about references and contigs", () => {
  const files = [...realFiles("genbank", /\.seq$/), ...realFiles("embl", /^(?!con).*\.dat$/)];
  const { stderr } = spawnSync(
    "sh",
    [
      "-c",
      'for f; do "$NODE" "$LYNDON" rotate --keep-format --both-strands -f "$f"; done >/dev/null',
      "sh",
      ...files.map(([path]) => path),
    ],
    {
      encoding: "utf8",
      env: { NODE: process.execPath, LYNDON: join(folderOf("cli"), "dist/lyndon.js") },
    },
  );
  const warnings = stderr.match(/.+/g);
  const expected = /marked linear|its (REFERENCE|RP|CONTIG|CO|PRIMARY|AS) lines/;
  expect(warnings.length).toBeGreaterThan(0);
  expect(warnings.filter((line) => !expected.test(line))).toEqual([]);
});

const LENGTH = 120;
const position = fc.integer({ min: 1, max: LENGTH });
const range = fc.tuple(position, position).map((ends) => ends.sort((a, b) => a - b).join(".."));
const eitherStrand = (inner) =>
  fc.oneof(
    inner,
    inner.map((text) => `complement(${text})`),
  );
const parts = fc.array(eitherStrand(range), { minLength: 2, maxLength: 9 });
const location = fc.oneof(
  fc.tuple(fc.constantFrom("join", "order"), parts).map(([operator, all]) => `${operator}(${all})`),
  eitherStrand(
    fc.oneof(
      range,
      range.map((text) => `<${text}`),
      range.map((text) => text.replace("..", "..>")),
      position.map((at) => `${at}^${(at % LENGTH) + 1}`),
      fc.tuple(position, position).map(([from, to]) => `join(${from}..${LENGTH},1..${to})`),
    ),
  ),
);
const plasmid = fc.tuple(
  fc.string({ unit: fc.constantFrom(..."acgt"), minLength: LENGTH, maxLength: LENGTH }),
  fc.array(fc.tuple(location, eitherStrand(range)), { minLength: 8 }),
);

function record(format, [bases, locations], number) {
  const table = [
    `   source          1..${LENGTH}`,
    ...locations.flatMap(([place, codon]) => [
      `   CDS             ${place}`,
      `${" ".repeat(19)}/transl_except=(pos:${codon},aa:Sec)`,
    ]),
  ].map((line) => `${format === "embl" ? "FT" : "  "}${line}\n`);
  const [first, second] = bases.match(/.{60}/g).map((line) => line.match(/.{10}/g).join(" "));
  return format === "embl"
    ? `ID   P${number}; SV 1; circular; DNA; STD; SYN; ${LENGTH} BP.\nXX\nFH   Key             Location/Qualifiers\n${table.join("")}` +
        `XX\nSQ   Sequence ${LENGTH} BP;\n     ${first}        60\n     ${second}       120\n//\n`
    : `LOCUS       ${`P${number}`.padEnd(24)} ${LENGTH} bp    DNA     circular SYN 01-JAN-2026\nFEATURES             Location/Qualifiers\n${table.join("")}` +
        `ORIGIN\n        1 ${first}\n       61 ${second}\n//\n`;
}

test.each(["genbank", "embl"])(
  "Biopython finds the same features in seeded plasmids as %s",
  (format) => {
    const records = fc
      .sample(plasmid, { ...SEEDED, numRuns: 300 })
      .map((each, k) => record(format, each, k));
    writeFileSync(join(scratch, "seeded"), records.join(""));
    expectSameFeatures(join(scratch, "seeded"), format);
  },
);

const STARTS = `
import json, sys
from Bio import SeqIO
def start(record):
    part = next(f for f in record.features if f.qualifiers.get("gene") == ["rep A"]).location.parts[0]
    return [int(part.start), part.strand]
print(json.dumps([start(record) for record in SeqIO.parse(*sys.argv[1:])]))`;

test.each(["genbank", "embl"])(
  "Biopython finds the feature of --start-at at base 1 in %s",
  (format) => {
    const margin = (format === "embl" ? "FT" : "").padEnd(21);
    // The second feature gets a wrapped name. A site between two bases has no first base.
    const records = fc
      .sample(plasmid, { ...SEEDED, numRuns: 300 })
      .filter(([, locations]) => !locations[1][0].includes("^"))
      .map((each, k) =>
        record(format, each, k).replace(/Sec\)\n.*\n/, `$&${margin}/gene="rep\n${margin}A"\n`),
      );
    writeFileSync(join(scratch, "named"), records.join(""));
    lyndon("rotate", "--start-at", "rep A", "--keep-format", "-f", "named", "-o", "started");
    const starts = run(
      scratch,
      "/usr/bin/python3",
      "-W",
      "ignore",
      "-c",
      STARTS,
      "started",
      format,
    );
    expect(JSON.parse(starts)).toEqual(records.map(() => [0, 1]));
    expect(features("started", format)).toEqual(features("named", format));
  },
);

/** Long enough for many blocks of BGZF. */
const GENOME = join(scratch, "genome.fa");
const lambda = readFileSync(join(ROOT, "examples/lambda.fa"), "utf8").replace(/^>.*/, "");
writeFileSync(GENOME, `>g${lambda.repeat(70)}`);

test("tabix indexes repeats, also across the origin", () => {
  writeFileSync(join(scratch, "c.fa"), `>c\nCAGCAGCAGTT${"A".repeat(20)}TTCAGCAGCAG\n`);
  lyndon("repeats", "--circular", "--min-length", "9", GENOME, "c.fa", "-o", "x.bed.gz");
  run(scratch, "tabix", "-p", "bed", "x.bed.gz");
  expect(run(scratch, "tabix", "x.bed.gz", "c:1-15")).toBe(
    "c\t0\t9\t(AGC)n\t6\t+\nc\t11\t31\t(A)n\t20\t+\n",
  );
});

test("samtools indexes a rotated genome", () => {
  lyndon("rotate", "-f", GENOME, "-o", "x.fa.gz");
  lyndon("rotate", "-f", GENOME, "-o", "x.fa");
  const [header, ...lines] = readFileSync(join(scratch, "x.fa"), "utf8").split("\n");
  const region = `${header.slice(1).split(" ")[0]}:3000001-3000050`;
  expect(run(scratch, "samtools", "faidx", "x.fa.gz", region).split("\n")[1]).toBe(
    lines.join("").slice(3e6, 3e6 + 50),
  );
});
