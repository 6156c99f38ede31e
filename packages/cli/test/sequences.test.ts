import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { allWords, naive, randomBytes, SEEDED } from "@lyndon/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LAMBDA, lines, lyndon, objects, output, refusal, scratch, shell } from "./run";

const WORDS = [...allWords("ab", 8, 1)];
const INPUT = WORDS.join("\n");
const { otherStrand } = naive;

describe("rotate", () => {
  test("gives the least rotation of every short word", async () => {
    expect(await lines("rotate", INPUT)).toEqual(WORDS.map((w) => naive.rotations(w).sort()[0]));
    expect(await output("rotate 😀a😀b")).toBe("a😀b😀\n");
  });

  test.each([
    ["ACGTRYKMBVDHSWN-", "T", "--both-strands"],
    ["ACGTacgtryn", "T", "--both-strands --keep-case"],
    ["ACGUacguN", "U", "--rna --keep-case"],
  ])("any cut of either strand over %s gives the least of all", async (letters, t, flags) => {
    const unit = fc.constantFrom(...letters);
    for (const word of fc.sample(fc.string({ unit, minLength: 1 }), { ...SEEDED, numRuns: 60 })) {
      const cuts = [word, otherStrand(word, t)].flatMap(naive.rotations);
      const fasta = cuts.map((cut) => `>p\n${cut}\n`).join("");
      const expected = `>p\n${cuts.sort()[0]}\n`.repeat(cuts.length);
      expect(await output(`rotate ${flags}`, fasta)).toBe(expected);
    }
  });

  test("a genome keeps its header, and its other strand gives the same file", async () => {
    const [header, ...rows] = readFileSync(LAMBDA, "utf8").trim().split("\n");
    const other = otherStrand(rows.join(""));
    const canonical = await output(["rotate", "--both-strands", "-f", LAMBDA]);
    const recut = `${header}\n${other.slice(777)}${other.slice(0, 777)}`;
    expect(await output("rotate --both-strands", recut)).toBe(canonical);
    const [first, ...sequence] = canonical.trim().split("\n");
    expect([first, sequence[0].length, sequence.join("").length]).toEqual([header, 70, 48_502]);
  });

  test("tells the strand and start, under any order", async () => {
    expect(await objects("rotate GATTTC --both-strands --json")).toEqual([
      { name: "word", strand: "-", start: 1, word: "AAATCG" },
    ]);
    expect(await output("rotate GAAAC --both-strands --descending")).toBe("TTTCG\n");
    expect(await output("rotate --both-strands -a CAGT", ">x\nAAG")).toBe(">x\nCTT\n");
  });

  test("a U makes it RNA, and FASTQ becomes FASTA", async () => {
    expect(await output("rotate --both-strands", "@r d\nUUUA\n+\n>III\n")).toBe(">r d\nAAAU\n");
  });

  test.each([
    ["ACGTU", '"T" at position 3 is a DNA base'],
    ["ACéE", '"é" at position 2 is not an IUPAC'],
    ["AAC -a AC", 'reverse complement contains the letter "G"'],
  ])("%s has no other strand", async (args, cause) => {
    expect(await refusal(`rotate --both-strands ${args}`)).toContain(cause);
  });
});

describe("runs", () => {
  test("agree with the definition on every short word", async () => {
    const rows = (await lines("runs", INPUT)).map((row) => row.split("\t"));
    const expected = WORDS.flatMap((word, k) =>
      naive.runs(word).map(([s, e, p]) => [k + 1, s, e, p, word.slice(s, s + p)].map(String)),
    );
    expect(rows.map((row) => row.toSpliced(4, 1))).toEqual(expected);
  });

  test.each([
    ["--min-period 2", ["x\t1\t8\t3\t2.33\tISS"]],
    ["--min-exponent 2.3", ["x\t1\t8\t3\t2.33\tISS"]],
    ["--min-length 8", []],
    ["--max-period 1", ["x\t2\t4\t1\t2\tS", "x\t5\t7\t1\t2\tS", "x\t8\t10\t1\t2\tP"]],
    ["--min-period 2 --json", ['{"name":"x","start":[1],"end":[8],"period":[3]}']],
  ])("%s", async (flags, expected) => {
    expect(await lines(`runs ${flags}`, ">x river\nmississippi")).toEqual(expected);
  });

  test("a name that BED cannot carry is not lost in silence", async () => {
    expect(await lines("runs", ">\nAA")).toEqual(["line1\t0\t2\t1\t2\tA"]);
    expect((await lyndon("runs", { stdin: ">track1\nAA" })).stderr).toContain("BED tools skip");
  });
});

describe("bbwt", () => {
  test("agrees with the definition on every short word, and comes back", async () => {
    const transformed = await lines("bbwt", INPUT);
    expect(transformed).toEqual(WORDS.map(naive.bbwt));
    expect(await lines("bbwt --inverse", transformed.join("\n"))).toEqual(WORDS);
    expect(await output("bbwt ^BANANA")).toBe("ANNBAA^\n");
  });

  test("FASTA comes back", async () => {
    const there = await output(["bbwt", "-f", LAMBDA]);
    expect(await output("bbwt --inverse", there)).toBe(`${readFileSync(LAMBDA, "utf8").trim()}\n`);
  });

  test.each([
    ["nothing", Buffer.alloc(0)],
    ["gzip", gzipSync(">x\nacgt\n")],
    ["UTF-16", Buffer.from("\ufeff>x\r\n", "utf16le")],
    ["noise", Buffer.from(randomBytes(200_000, naive.range(256)))],
  ])("a file of %s comes back byte for byte", (_, content) => {
    const folder = scratch({ in: content });
    const line = "lyndon bbwt --input bytes -f in | lyndon bbwt --input bytes --inverse -o back";
    expect(shell(line, folder)).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(join(folder, "back")).equals(content)).toBe(true);
  });

  test("text comes back, or the command says what it takes", async () => {
    const unit = fc.constantFrom(..."ab >@;\t\n\r\0\x1a\x85\\\ufeff\u2028\u200b😀");
    for (const word of fc.sample(fc.string({ unit, minLength: 1, maxLength: 5 }), SEEDED)) {
      const { status, stdout, stderr } = await lyndon(["bbwt", word]);
      if (stderr.includes("--json")) continue;
      expect(status).toBe(0);
      const flags = stderr.includes("--input text") ? " --input text" : "";
      const back = await lyndon(`bbwt --inverse --json${flags}`, { stdin: stdout });
      expect(back.stdout && JSON.parse(back.stdout).word, JSON.stringify(word)).toBe(word);
    }
  });

  test("refuses outputs that could not be told apart", async () => {
    const twice = ["-f", LAMBDA, "-f", "-"];
    expect(await refusal(["bbwt", "--input", "bytes", ...twice])).toContain("run together");
    expect(await refusal(["bbwt", ...twice], { stdin: "ab" })).toContain("cannot be mixed");
    expect(await refusal(["bbwt", "a\nb"])).toContain("--json");
  });
});
