// A line that could be a record is never skipped, and a file that is rewritten loses nothing.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lines, lyndon, output, refusal, scratch, shell } from "./run";

const genbank = (locus = "p 6 bp DNA circular", bases = "ttgacc", more = "") =>
  `LOCUS       ${locus}\n${more}ORIGIN\n        1 ${bases}\n//\n`;
const EMBL =
  "ID   e; SV 1; circular; DNA; STD; SYN; 6 BP.\nSQ   Sequence 6 BP;\n     ttgacc 6\n//\n";
const FASTQ = "@r\nTTGA\n+\nABCD\n";
const NO_SEQUENCE = "LOCUS       bare 30 bp DNA\nCONTIG      join(X1.1:1..30)\n//\n";

/** Runs a shell line in a folder whose file `f` holds `content`. */
function rewrite(line, content) {
  const folder = scratch({ f: content });
  return { ...shell(line, folder), file: readFileSync(join(folder, "f"), "utf8") };
}

describe("a comment above the first record", () => {
  const files = [
    ">a\nTTga\n>b\nCA\n",
    ">f\nGTGYCAGCMGCCGCGGTAA\n>r\nGGTTACCTTGTTACGACTT\n",
    ">p1\nSIINFEKL\n>p2\ngilgfvftl\n",
    "> p1\nSIINFEKL\n",
    ">empty\n>a\nAC\n",
    "@r\nmk\n+\nII\n",
    genbank(),
    EMBL,
  ];

  test.each(files)("does not change how %j is read, wherever the reads end", async (file) => {
    const { stdout } = await lyndon("rotate", { stdin: file });
    for (const comment of [";n\n", "# p\n", "#\n\n; two\n", "# many\n".repeat(20_000)]) {
      const reads = [comment, ...file.split(/(?<=\n)/)].map((text) => Buffer.from(text));
      for (const stdin of [comment + file, reads])
        expect((await lyndon("rotate", { stdin })).stdout).toBe(stdout);
    }
  });

  test("and a title hides no record", async () => {
    const stdin = "Primers\n>f\ngtgycagcmgccgcggtaa\n>r\nGGTTACCTTGTTACGACTT\n";
    const { stdout, stderr } = await lyndon("rotate --checksum", { stdin });
    expect(stdout.match(/^\w+/gm)).toEqual(["f", "r"]);
    expect(stderr).toContain("this line was treated as a title");
    expect((await lyndon("rotate", { stdin: "Peptides\n>p\nsiinfekl\n" })).stderr).toContain(
      "FASTA",
    );
  });
});

describe("writing over the input", () => {
  const ROUTES = [
    "lyndon rotate -f f -o f",
    "lyndon rotate -o f < f",
    "cat f | lyndon rotate -o f",
    "ln -s f link && lyndon rotate -f link -o ./f",
    "lyndon rotate -f /dev/fd/3 -o f 3< f",
  ];

  test.each([
    ["# primers\n>f\nGTGYCAGC\n>r\nGGA\n", "# primers\n>f\nAGCGTGYC\n>r\nAGG\n"],
    [">a\nTTGA\n;note\n>b\nCa\n", ">a\nATTG\n;note\n>b\naC\n"],
    [">a\x01b\nTTGA\n", ">a\x01b\nATTG\n"],
    [FASTQ, "@r\nATTG\n+\nDABC\n"],
    [genbank(), genbank(undefined, "accttg")],
  ])("keeps all of %j, by any route", (content, file) => {
    for (const line of ROUTES)
      expect(rewrite(line, content), line).toEqual({ status: 0, stdout: "", stderr: "", file });
  });

  test.each([
    ["rotate", "Title\n>a\nTTGA\n", "line 1 of f"],
    ["rotate --unique --input fasta", "Title\n>a\nTTGA\n", "line 1 of f"],
    ["rotate", `${genbank()}Kind regards\n`, "line 5 of f"],
    ["rotate", `${FASTQ}# the end\n`, "line 5 of f"],
    ["rotate", genbank() + NO_SEQUENCE, "line 5 of f"],
    ["rotate --input integers", "# mine\n2 1\n", "line 1 of f"],
    ["bbwt", FASTQ, "quality scores"],
    ["bbwt", genbank(), "annotation"],
    ["bbwt", ">a\n;n\nAC\n", "comments"],
    ["bbwt --extended", ">a\nAc\n", "lower case"],
    ["factor", ">a b\nAC\n", "descriptions"],
    ["tree", ">a\nAC\n", "headers"],
    ["repeats", ">a\nAC\n", "what it holds"],
    ["check", "ab\n", "what it holds"],
    ["logsig -n 1", "1,2\n3,4\n", "what it holds"],
    ["convert", "(a:1,b:2);\n", "what it holds"],
  ])("lyndon %s leaves %j alone", (command, content, cause) => {
    const { status, stderr, file } = rewrite(`lyndon ${command} -f f -o f`, content);
    expect([status, file]).toEqual([2, content]);
    expect(stderr).toMatch(new RegExp(`f is also the input.*${cause}`));
  });

  test.each([
    ["rotate --unique", ">a\nAC\n>b\nCA\n", ">a\nAC\n"],
    ["rotate --json", FASTQ, '{"name":"r","start":3,"word":"ATTG"}\n'],
    ["rotate --input sequence", "# n\nTTga\n", "# n\naTTg\n"],
    ["bbwt", ">a b\nAC\n", ">a b\nCA\n"],
    ["factor", "banana\n", "b an an a\n"],
    ["tree --format newick", ">a\nAC\n", "(A,C);\n"],
  ])("lyndon %s rewrites %j", (command, content, file) => {
    expect(rewrite(`lyndon ${command} -f f -o f`, content)).toMatchObject({ status: 0, file });
  });

  test("a saved forest may be written over itself, and another file is no input", () => {
    expect(rewrite("mv f f.nwk; lyndon convert f.nwk -o f.nwk && mv f.nwk f", "(a, b);").file).toBe(
      "(a,b);\n",
    );
    expect(rewrite(`printf '${FASTQ}' | lyndon rotate -o f`, `${FASTQ}more`).file).toBe(
      ">r\nATTG\n",
    );
    expect(rewrite("lyndon rotate --duplicates f < f", FASTQ)).toMatchObject({
      status: 2,
      file: FASTQ,
    });
  });
});

describe("the name of the output", () => {
  test.each([
    ["rotate -o x.gb", EMBL, "as FASTA, although its name ends in .gb"],
    ["rotate --keep-format -o x.fa.gz", FASTQ, "as FASTQ, although its name ends in .fa"],
    ["repeats -o x.gff3", ">a\nACACACACACACAC\n", "as BED, although its name ends in .gff3"],
    ["factor -o x.json", "ab\n", "as plain text, although its name ends in .json"],
  ])("%s gets a warning", (command, content, warning) => {
    const { status, stderr } = rewrite(`lyndon ${command} < f`, content);
    expect([status, stderr]).toEqual([0, expect.stringContaining(warning)]);
  });

  test(".ape is GenBank", () => {
    const { stdout, stderr } = rewrite("lyndon rotate -f f -o x.ape && cat x.ape", genbank());
    expect([stdout, stderr]).toEqual([genbank(undefined, "accttg"), ""]);
  });

  test("a mixture is named by the formats of the inputs", () => {
    const { stderr } = shell("lyndon rotate -f a b -o x.gb", scratch({ a: genbank(), b: EMBL }));
    expect(stderr).toContain("GenBank and EMBL cannot be mixed");
  });
});

test.each([
  ">t suggestCircular=no\nTTGACC\n",
  genbank("p 6 bp DNA\n            linear"),
  genbank("p\n 6 bp DNA\nlinear SYN"),
])("%j is linear", async (file) => {
  expect(await output("rotate --skip-linear --keep-format", file)).toBe(file);
});

test("a name may have spaces, and a dash is no accession", async () => {
  const file =
    genbank("pUC a 6 bp") +
    genbank("pUC b 6 bp") +
    genbank(undefined, undefined, "ACCESSION   -\n");
  expect((await lines("rotate --checksum", file)).map((line) => line.split("\t")[0])).toEqual([
    "pUC_a",
    "pUC_b",
    "p",
  ]);
});

test("a record with no sequence is skipped with a warning, unless there is no other", async () => {
  const record = genbank("p 12 bp", "acacacacacac");
  for (const stdin of [NO_SEQUENCE + record, record + NO_SEQUENCE]) {
    expect(await lyndon("repeats", { stdin })).toMatchObject({
      status: 0,
      stdout: "p\t0\t12\t(AC)n\t6\t+\n",
      stderr: expect.stringMatching(
        /^lyndon: warning: .*\(bare\): The record has no sequence.*\n$/,
      ),
    });
  }
  expect(await refusal("repeats", { stdin: NO_SEQUENCE })).toContain("no sequence");
});

test("a sequence in capitals that has lost its positions is read whole", async () => {
  const bases = "GATTACAGGC".repeat(200);
  const file = genbank("p 2000 bp", bases).replace("        1 ", "");
  expect(await output("rotate", file)).toBe(await output("rotate", `>p\n${bases}\n`));
});

test("a backslash in a name stays one in BED", async () => {
  expect(await output("repeats", ">a\\b\nACACACACACACAC\n")).toBe("a\\b\t0\t14\t(AC)n\t7\t+\n");
});

test.each([
  [">a\nAAG\n>b\nCUU\n", 2],
  [">a\nAAU\n>b\nAUU\n>c\nAAG\n>d\nCTT\n", 2],
])("%j has %i circles, with or without checksums", async (stdin, count) => {
  for (const flags of ["", " --checksum"]) {
    const { stdout } = await lyndon(`rotate --unique --both-strands --json${flags}`, { stdin });
    expect(stdout.match(/\n/g)).toHaveLength(count);
  }
});
