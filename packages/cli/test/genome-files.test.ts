import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { randomBytes } from "@lyndon/testing";
import { expect, test } from "vitest";
import { lines, lyndon, objects, output, refusal, scratch, shell } from "./run";

const AC = "AC".repeat(6);

test("files are given as a list, and --with-filename tells their records apart", () => {
  const folder = scratch({ "a.fa": `>x\n${AC}\n`, "b.txt": `>x one\nT${AC}\n`, c: "ba\n" });
  const run = (line) => shell(`lyndon ${line}`, folder).stdout;
  const bed = "a.fa:x\t0\t12\t(AC)n\t6\t+\nb.txt:x\t1\t13\t(AC)n\t6\t+\n";
  expect(run("repeats *.* --with-filename")).toBe(bed);
  expect(run("repeats -f *.* --with-filename")).toBe(bed);
  expect(run("repeats -f a.fa --with-filename -f b.txt")).toBe(bed);
  expect(run("rotate --with-filename -f b.txt")).toBe(`>b.txt:x one\n${AC}T\n`);
  expect(run("factor --with-filename -f c")).toBe("c:1\tb a\n");
  expect(run("factor --with-filename --json < c")).toContain('"name":"stdin:1"');
});

test.each([
  ["repeats genome.fa.gz", "", "no such file"],
  ["repeats no/such", "", "no such file"],
  ["repeats a.fa ACGT", "", "./ACGT"],
  ["repeats --min-period 7", "", "--max-period"],
  ["repeats", `S\tu1\t${AC}\n`, "GFA"],
  ["repeats", `r\t4\t*\t0\t0\t*\t*\t0\t0\t${AC}\t*\n`, "SAM"],
  ["repeats", `name\t${AC}\n`, "a table"],
  ["rotate -f a.fa --duplicates a.fa", "", "a file of its own"],
])("lyndon %s on %j says what is wrong", async (line, stdin, cause) => {
  expect(await refusal(line, { stdin })).toContain(cause);
});

test.each([
  ["rotate --checksum --json plasmd.fa", undefined, "no such file"],
  ["factor notes.txt", undefined, "no such file"],
  ["factor", "> Is it ready?\nYes\nThanks\n", "--input text"],
  ["factor", "> one line\n> another\n", "--input text"],
  ["rotate --unique", ">a [topology=linear]\nTTGACC\n>b circular=false\nACCTTG\n", "--skip-linear"],
  ["repeats --circular", ">a [topology=linear]\nTTGACC\n", "marked linear"],
])("lyndon %s on %j warns once", async (line, stdin, cause) => {
  const { status, stderr } = await lyndon(line, { stdin });
  expect(status).toBe(0);
  expect(stderr.match(/warning.*/g)).toEqual([expect.stringContaining(cause)]);
});

test("--skip-linear leaves linear records as they are", async () => {
  const linear = ">a [topology=linear]\nTTgacc\n>b [topology=linear]\nTTgacc\n";
  const stdin = `${linear}>c\nttGACC\n`;
  expect((await lyndon("rotate --unique --skip-linear", { stdin })).stdout).toBe(
    `${linear}>c\nACCTTG\n`,
  );
  expect(await lines("rotate --checksum --skip-linear", stdin)).toEqual([
    expect.stringMatching(/^c\t/),
  ]);
});

test("equal checksums are duplicates, in any case", async () => {
  const stdin = ">a\nGGTTac\n>b\nggTTAC\n";
  const { stdout } = await lyndon("rotate --keep-case --checksum --unique", { stdin });
  expect(stdout).toMatch(/^a\t\S+\n$/);
});

test("--duplicates names each dropped record and the one kept, only if the run succeeds", () => {
  const records = ">a\nAAC\n>b\nGGC\n>c\nCGG\n>d\nACA\n";
  const folder = scratch({ "good.fa": records, "bad.fa": ">e\nAAC\n>f\nA1\n" });
  shell("lyndon rotate --unique --duplicates d.tsv -f good.fa", folder);
  expect(shell("lyndon rotate --duplicates d.tsv -f good.fa bad.fa", folder).status).toBe(2);
  expect(readFileSync(join(folder, "d.tsv"), "utf8")).toBe("c\tb\nd\ta\n");
});

test("a repeat across the origin is one object, and two lines of BED", async () => {
  const stdin = ">c\nCAGCAGCAGTTGACCTTCAGCAGCAG\n";
  expect(await objects("repeats --circular --json", stdin)).toEqual([
    { name: "c", start: 17, end: 35, period: 3, motif: "AGC", strand: "+" },
  ]);
  expect(await lines("repeats --circular", stdin)).toEqual([
    "c\t0\t9\t(AGC)n\t6\t+",
    "c\t17\t26\t(AGC)n\t6\t+",
  ]);
  expect(await lines("repeats --circular AGCAGCAGCAGCAGTTC")).toEqual([
    "word\t0\t14\t(AGC)n\t5\t+",
    "word\t16\t17\t(AGC)n\t5\t+",
  ]);
  expect(await output("repeats --circular --min-period 4", stdin)).toBe("");
});

test("the format is kept when -o names the input or has its extension", () => {
  const folder = scratch({ "r.fq": "@r\nTTGA\n+\nABCD\n", "m.fa": ">m\ntTGa\n" });
  const after = (input, name) =>
    shell(`lyndon rotate -f ${input} -o ${name} && gzip -dcf ${name}`, folder).stdout;
  expect(after("r.fq", "x.fa")).toBe(">r\nATTG\n");
  expect(after("r.fq", "x.fastq.gz")).toBe("@r\nATTG\n+\nDABC\n");
  expect(after("r.fq", "./r.fq")).toBe("@r\nATTG\n+\nDABC\n");
  expect(after("m.fa", "x.fa")).toBe(">m\nATTG\n");
  expect(after("m.fa", "m.fa")).toBe(">m\natTG\n");
  expect(shell("lyndon rotate --keep-format -f r.fq m.fa", folder).stderr).toContain(
    "FASTQ and FASTA cannot be mixed",
  );
});

test("qualities and case follow their bases to the other strand, however FASTQ is laid out", async () => {
  const layouts = [
    "@r x\nTtTGg\n+\nABCDE\n",
    "@r x\nTtTGg\n+r x\nABCDE\n",
    "@r x\nTtT\nGg\n+\nABC\nDE\n",
  ];
  for (const record of layouts) {
    for (const count of [1, 5000]) {
      const rotated = await output("rotate --keep-format --both-strands", record.repeat(count));
      expect(rotated).toBe("@r x\nAaAcC\n+\nCBAED\n".repeat(count));
    }
  }
});

const genbank = (counts, locations, bases) => `LOCUS       p 12 bp DNA circular
COMMENT     caf\xe9

            more
FEATURES             Location/Qualifiers
     source          1..12
     tRNA            ${locations[0]}
                     /note="over two lines,
                     /anticodon=(pos:1..3,aa:Phe)"
                     /anticodon=(pos:${locations[1]},aa:Met,seq:cat)
     unsure          2.4
BASE COUNT ${counts}
ORIGIN      here
        1 ${bases}
//
`;

test("in GenBank only locations, counts and bases change, and what cannot be moved gets a warning", async () => {
  const record = genbank(
    "       2 a      3 c      1 g      6 t",
    ["<1..9", "2..4"],
    "ccattttgCT at",
  );
  const stdin = Buffer.from(`\n${record}\n${record}`, "latin1");
  const { bytes, stderr } = await lyndon("rotate --keep-format --both-strands", { stdin });
  const expected = genbank(
    "       6 a      1 c      3 g      2 t",
    ["complement(join(11..12,1..>7))", "complement(4..6)"],
    "aaaatggatA Gc",
  );
  expect(bytes.toString("latin1")).toBe(expected + expected);
  expect(stderr.match(/.+/g)).toEqual([
    expect.stringMatching(/^lyndon: warning: p: the qualifier .note=.* cannot be moved/),
    expect.stringMatching(/^lyndon: warning: p: unsure 2.4 cannot be moved/),
    expect.stringMatching(/^lyndon: warning: p: the positions in its ORIGIN lines/),
  ]);
});

test("a .gz file is BGZF, even if nothing in it compresses", () => {
  const data = randomBytes(
    200_000,
    Array.from({ length: 256 }, (_, k) => k),
  );
  const folder = scratch({ data });
  shell(
    "lyndon bbwt --input bytes -f data -o x && lyndon bbwt --input bytes -f data -o x.gz",
    folder,
  );
  const file = readFileSync(join(folder, "x.gz"));
  const sizes = [];
  for (let at = 0; at < file.length; at += sizes.at(-1)) {
    expect(file.toString("latin1", at + 12, at + 14)).toBe("BC");
    sizes.push(file.readUInt16LE(at + 16) + 1);
  }
  expect([sizes.length, sizes.at(-1)]).toEqual([5, 28]);
  expect(gunzipSync(file).equals(readFileSync(join(folder, "x")))).toBe(true);
});
