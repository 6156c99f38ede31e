import { expect, test } from "vitest";
import { errorOf, outcome, recordsOf, wordsOf } from "./helpers";

const CLEAN = "@r1 lane 1\nACgt\n+\n@III\n@r2\nNN\n+r2\n>+\n@r3\n\n+\n\n@r4\nT\n+\n+\n";

test.each([
  ["clean", CLEAN],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["trailing blanks", CLEAN.replaceAll("\n", " \u00a0\n")],
  ["no final newline", CLEAN.trimEnd()],
  ["blank lines at the end", `${CLEAN}\n\n`],
  ["marks", `\ufeff${CLEAN.replace("@r2", "\ufeff@r2")}`],
  ["Ctrl-Z", `${CLEAN}\x1a`],
])("quality may start with @, > or +: %s", async (_, file) => {
  expect(await recordsOf(file)).toEqual([
    { format: "fastq", name: "r1", description: "lane 1", line: 1, word: "ACGT" },
    { format: "fastq", name: "r2", description: "", line: 5, word: "NN" },
    { format: "fastq", name: "r3", description: "", line: 9, word: "" },
    { format: "fastq", name: "r4", description: "", line: 13, word: "T" },
  ]);
});

test("sequence and quality may be wrapped, each in its own way", async () => {
  const file = "@a\nACG\nTAC\nG\n+\n@II\n@II\n+\n\n@b\nACGTA\n+\nII\n+I\n@\n@c\nA\nC\n+\nII\n";
  expect(await wordsOf(file)).toEqual(["ACGTACG", "ACGTA", "AC"]);
});

test("keepCase", async () => {
  expect(await wordsOf("@a\nacGT\n+\nIIII", { keepCase: true })).toEqual(["acGT"]);
});

test("a file cut anywhere inside a record is an error that names the record", async () => {
  const first = "@a\nAC\n+\nII\n";
  const second = "@b\nACGT\n+\nIIII";
  for (let cut = 2; cut < second.length; cut++) {
    const { records, error } = await outcome(Buffer.from(first + second.slice(0, cut)));
    expect(records.map(({ word }) => word)).toEqual(["AC"]);
    expect(error).toMatch(/^PARSE_ERROR f, line \d, record 2 \(b\): The file is truncated/);
  }
});

test("a short quality never swallows the records after it", async () => {
  const rest = "@b\nAC\n+\nII\n@c\nAC\n+\nII\n";
  for (let length = 1; length < 24; length++) {
    for (let scores = 0; scores < length; scores++) {
      const file = `@a\n${"A".repeat(length)}\n+\n${"I".repeat(scores)}\n${rest}`;
      expect((await outcome(Buffer.from(file))).error, file).toContain("record 1 (a)");
    }
  }
});

test.each([
  ["@a\nAC\n+\nIII\n", /line 4, record 1 \(a\): The quality line is longer/],
  ["@a\nAC\n+\nII@b\nAC\n+\nII\n", /line 4, .*line break is missing/],
  ["@a\nACGT\n+\nIII\n@bcd\nAC\n+\nII\n", /line 5, .*The quality line is shorter/],
  ["@a\nAC\n@b\nAC\n+\nII\n", /line 3, record 1 \(a\): .*no "\+" line/],
  ["@a\nAC\n+\nII\n>b\nAC\n", /line 5, .*Expected a FASTQ header \("@"\), but found ">"/],
  ["@a\nAC\n+\nIé\n", /line 4, .*U\+00E9\) in the quality/],
  ["@a\nT0123\n+\nIIIII\n", /line 2, .*"0" in the sequence/],
  ["@ab\nabab\n", /truncated.*input: "text"/],
])("%j is refused", async (file, message) => {
  expect(await errorOf(file)).toMatch(message);
});
