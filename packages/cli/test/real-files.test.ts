// Files as people have them, which must give the right answer or say what they look like.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { lines, lyndon, objects, output, refusal, scratch, shell } from "./run";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const PLASMID = "TACGTTAGGCATTAGCATTAGGACCA";
const ROTATED = "ACCATACGTTAGGCATTAGCATTAGG";
const WRAPPED = "TTGACAGCAGCAG\nCAGCAGCAGTT\n";
const ORIGIN = "ORIGIN\n        1 gattacaggc ttaggcatat\n       21 cgcgattgac\n//\n";

/** The output of a command that gives exactly one warning, which holds `cause`. */
async function warned(line: string | string[], stdin: string | undefined, cause: string | RegExp) {
  const { stdout, stderr } = await lyndon(line, { stdin });
  expect(stderr).toMatch(/^lyndon: warning: .*\n$/);
  expect(stderr).toMatch(cause);
  return stdout;
}

test.each([
  [WRAPPED, "--input sequence"],
  ["0 0 0 1\n0 0 1 1\n0 1 1 1\n", "--input integers"],
  ["pX\tTACGCAGCAGCAGCAGT\n", /table.*cut -f 2/],
  ['"word"\r\n"aab"\r\n', "CSV"],
  ["H\tVN:Z:1.0\nS\t1\tACGT\n", "GFA"],
  [" 2 8\nalpha     ACGTACGT\nbeta      ACGTTCGT\n", "PHYLIP"],
  ["CLUSTAL W (1.83) multiple sequence alignment\n\na   ACGT\nb   AC-T\n", "Clustal"],
  ["# STOCKHOLM 1.0\na ACGT\n//\n", "Stockholm"],
  ["#NEXUS\nbegin data;\n", "NEXUS"],
  ["gattACAggc\nGATTACAGGC\n", "mixed case"],
  ["aab\n ba\n", "line 2: The line has a leading space"],
])("%j is read as lines with a warning, or silently as --input text", async (stdin, cause) => {
  expect(await warned("factor", stdin, cause)).toBe(await output("factor --input text", stdin));
});

test("the warning comes before the results", () => {
  const { stdout } = shell(
    "lyndon factor -f in 2>&1; cat in | lyndon factor 2>&1",
    scratch({ in: WRAPPED }),
  );
  expect(stdout).toMatch(/^(lyndon: warning.*\n.*\n.*\n){2}$/);
});

test("--input sequence joins the lines and upper-cases them", async () => {
  const line = "runs --min-period 3 --min-exponent 5 --input sequence";
  expect(await output(line, WRAPPED)).toBe("sequence\t4\t22\t3\t6\tCAG\n");
  for (const bases of ["gattACAggc", "GATTACAGGC"]) {
    expect(await output("rotate --both-strands --input sequence", bases)).toBe("AATCGCCTGT\n");
    expect(await output(`rotate --both-strands --input sequence ${bases}`)).toBe("AATCGCCTGT\n");
  }
  await warned("rotate --both-strands", "gattACAggc\nGATTACAGGC\n", "mixed case");
  await warned("rotate --both-strands gaTC", undefined, "mixed case");
});

test.each([
  [`# export\n>a\n;note\n${PLASMID}\n`, `>a\n${ROTATED}\n`],
  [`">a demo, x"\r\n${PLASMID}\r\nGGATCC\r\n`, ">a demo, x\nACCAGGATCCTACGTTAGGCATTAGCATTAGG\n"],
  [ORIGIN, ">sequence\nACAGGCTTAGGCATATCGCGATTGACGATT\n"],
  [
    `LOCUS       pX 30 bp DNA\nDEFINITION  A demo.\nVERSION     X1.2\n${ORIGIN}`,
    ">X1.2 A demo\nACAGGCTTAGGCATATCGCGATTGACGATT\n",
  ],
  [">p1\tcircular\nTACA\n", ">p1\tcircular\nACAT\n"],
  ["> p1  two  \nTACA\n", "> p1  two  \nACAT\n"],
  [">p 10\xb0C\nTACA\n", ">p 10\xb0C\nACAT\n"],
  [">a\nAC?TAC\n", ">a\n?TACAC\n"],
  ["# made by x\n>a\nTACG\n", ">a\nACGT\n"],
])("rotate reads %j as one record", async (file, expected) => {
  const { bytes, stderr } = await lyndon("rotate", { stdin: latin1(file) });
  expect([bytes.toString("latin1"), stderr]).toEqual([expected, ""]);
});

test("a title, or two names in FASTQ, get a warning", async () => {
  const titled = "My plasmid\n>a\ntacgttaggc attagcatta ggacca\n";
  expect(await warned("rotate", titled, "title")).toBe(`>a\n${ROTATED}\n`);
  expect(await warned("rotate", "@a\nACGT\n+b\nIIII\n", "names differ")).toBe(">a\nACGT\n");
});

test("an unknown base is its own complement", async () => {
  expect(await output("rotate --both-strands", ">a\nTT?")).toBe(">a\n?AA\n");
});

test("bgzip's first block, then zeros, is truncated", async () => {
  const plain = gzipSync(">a\nACGT\n");
  const block = Buffer.concat([
    plain.subarray(0, 10),
    latin1("\x06\0BC\x02\0.."),
    plain.subarray(10),
  ]);
  block[3] = 4;
  block.writeUInt16LE(block.length - 1, 16);
  for (const zeros of [1, 18, 100_000]) {
    expect(
      await refusal("factor", { stdin: Buffer.concat([block, Buffer.alloc(zeros)]) }),
    ).toContain("truncated");
  }
});

test.each([
  ["\t\0\0\0\x0eSnapGene\0\x01", /SnapGene.*FASTA or GenBank first\. \[/],
  ["ABIF\0etdir", /ABI.*FASTA or GenBank first\. \[/],
  ["@HD\tVN:1.6\n", /SAM/],
  ["LOCUS       pX 30 bp DNA\nCONTIG      join(X1.1:1..30)\n//\n", /no sequence/],
])("%j is refused for what it is", async (file, message) => {
  expect(await refusal("rotate", { stdin: latin1(file) })).toMatch(message);
});

describe("--input integers", () => {
  const run = (line: string, word = "3 1 2 10") =>
    output([...line.split(" "), "--input", "integers", word]);

  test.each([
    ["factor --json", '{"name":"word","length":4,"boundaries":[0,1,4]}'],
    ["factor", "3 1,2,10"],
    ["factor -a 10,3,2,1", "3,1,2 10"],
    ["rotate", "1 2 10 3"],
    ["rotate --json", '{"name":"word","start":1,"word":[1,2,10,3]}'],
    ["bbwt", "10 1 3 2"],
    ["tree --format newick", "3;\n((1,2),10);"],
    ["psp --all-prefixes", "2 3 1 0"],
  ])("%s", async (line, expected) => {
    expect(await run(line)).toBe(`${expected}\n`);
  });

  test("the other commands that take a word", async () => {
    expect(await run("runs", "10 -2 10 -2")).toBe("word\t0\t4\t2\t2\t10,-2\n");
    expect(await run("check", "2 10")).toBe("2 10 is a Lyndon word\n");
    expect(await run("tables")).toContain("letter    3  1  2 10\n");
    expect(await refusal(["factor", "--input", "integers", "1 x"])).toContain(
      '"x" is not an integer',
    );
    expect(await refusal("rotate 1 --input integers --both-strands")).toContain(
      "no reverse complement",
    );
    await warned(["check", "2 10"], undefined, "--input integers");
  });

  test("and those that take an alphabet", async () => {
    expect(await lines("list -n 3 --input integers -a 10,2")).toEqual(["10 10 2", "10 2 2"]);
    expect(await lines("list -n 2 --input integers -a 10,2 --brackets")).toEqual(["[10,2]"]);
    expect(await lines("list --input integers --content 10:1,2:2")).toEqual(["2 2 10"]);
    expect(await lines("count --input integers -a 10,2 --rank 10,2,2")).toEqual(["1"]);
    expect(await objects("debruijn -n 2 --input integers -a 10,2 --json")).toEqual([
      { word: [10, 10, 2, 2] },
    ]);
  });
});

describe.each(["count -n 3", "list -n 3", "debruijn -n 2"])("%s", (line) => {
  test.each([
    ["a-z", "is not read as a range"],
    ["10", "--size 10"],
    ["26", "--size 26"],
    ["0,1", "--input integers"],
  ])("warns of the alphabet %s", async (alphabet, cause) => {
    expect(await warned(`${line} -a ${alphabet}`, undefined, cause)).toBe(
      await output(`${line} -a ${alphabet} --input text`),
    );
  });

  test.each(["01", "12", "123", "321", "ACGT-", "+-", "()"])("but not of %s", async (alphabet) => {
    expect(await output(`${line} -a ${alphabet}`)).not.toBe("");
  });
});

describe("-o NAME.gz", () => {
  const written = async (name: string, ...args: string[]) => {
    const path = join(scratch(), name);
    await output([...args, "-o", path]);
    return gunzipSync(readFileSync(path)).toString();
  };

  test("is gzip, in the format of the extension before .gz", async () => {
    expect(await written("tree.nwk.gz", "tree", "aab")).toBe("(a,(a,b));\n");
    expect(await written("none.gz", "runs", "ab")).toBe("");
    const line = ["debruijn", "-n", "24", "--limit", String(2 ** 22 + 5)];
    expect((await written("long.gz", ...line)) === (await output(line))).toBe(true);
  });

  test("is left as it was by a failure", async () => {
    const path = join(scratch({ "out.gz": "old" }), "out.gz");
    await refusal(["factor", "-o", path], { stdin: ">a\nAC\n>b\n7" });
    expect(readFileSync(path, "utf8")).toBe("old");
  });

  test("still restores a gzip file byte for byte", () => {
    const line =
      "lyndon bbwt --input bytes -f a.gz | lyndon bbwt --inverse --input bytes -o b.gz && cmp a.gz b.gz";
    expect(shell(line, scratch({ "a.gz": gzipSync("text") }))).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
  });
});

test.each([
  ["(yes ab | head -100000; echo ba)", /^(1|141)\n$/],
  ["(echo ba; yes ab)", /^1\n$/],
  ["yes ab", /^141\n$/],
])("%s | lyndon check | head -1 is never a yes", (source, status) => {
  const { stderr } = shell(`{ ${source} | lyndon check; echo $? >&2; } | head -1`);
  expect(stderr).toMatch(status);
});
