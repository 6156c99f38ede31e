import { describe, expect, test } from "vitest";
import { atEverySplit, errorOf, latin1, outcome, wordsOf } from "./helpers";
import { BASES, EMBL, GENBANK } from "./samples";

describe.each([
  ["genbank", GENBANK],
  ["embl", EMBL],
])("%s", (format, file) => {
  const record = {
    format,
    name: "AB000001.2",
    description: "A made-up plasmid",
    topology: "circular",
    line: 1,
    word: BASES,
  };

  test.each([
    ["clean", file],
    ["CRLF", file.replaceAll("\n", "\r\n")],
    ["indented", file.replace(/^/gm, "   ")],
    ["with a mark", `\ufeff${file}`],
    ["in capitals", file.replace(/[acgt]{10}/g, (group) => group.toUpperCase())],
    ["without its last line", file.replace(/\/\/\n$/, "")],
    ["in Windows-1252", latin1(file.replace("1..30", "1..30 at 10\xb0C"))],
  ])("%s", async (_, saved) => {
    expect(await atEverySplit(saved)).toEqual({ records: [record], warnings: [] });
    expect(await atEverySplit(saved, { input: format })).toEqual({
      records: [record],
      warnings: [],
    });
  });

  test("many records, under a title", async () => {
    const { records, warnings } = await atEverySplit(`My plasmids\n\n${file}\n${file}`);
    const second = 3 + file.split("\n").length;
    expect(records).toEqual([3, second].map((line) => ({ ...record, line })));
    expect(warnings).toEqual([expect.stringMatching(/^f, line 1: .*title/)]);
  });

  test("a file cut before its last base is an error", async () => {
    const last = file.lastIndexOf("gac") + 3;
    for (let cut = file.indexOf("\n"); cut < last; cut++) {
      const { records, error } = await outcome(Buffer.from(file.slice(0, cut)));
      expect([records, error]).toEqual([[], expect.stringMatching(/^PARSE_ERROR/)]);
    }
  });

  test.each([
    [
      file.replace(/^(ORIGIN|SQ)[^]*/m, "//\n"),
      /record 1 \(AB000001.2\): The record has no sequence/,
    ],
    [file.replace(/\/\/\n$/, "") + file, /lacks its closing/],
    [`${file}>a\nACGT\n`, /another format/],
    [file.replace("ttagg", "tt7gg"), /There is a "7"/],
  ])("is refused for a reason: %#", async (saved, message) => {
    expect(await errorOf(saved)).toMatch(message);
  });

  test.each([
    [file.replace("ttagg", "tt"), /declares 30 letters, but contains 27/],
    [`${file}Kind regards\n`, /not part of any record/],
  ])("is read with a warning: %#", async (saved, message) => {
    expect((await atEverySplit(saved)).warnings).toEqual([expect.stringMatching(message)]);
  });
});

test.each([
  [GENBANK.replace(/^VERSION.*\n/m, ""), "AB000001"],
  [GENBANK.replace(/^(ACCESSION|VERSION).*/gm, "$1     ."), "pDEMO"],
  [GENBANK.replace(/^(ACCESSION|VERSION).*\n/gm, "").replace(/ +30 bp.*/, ""), "pDEMO"],
  [EMBL.replace(/^ID.*/, "ID   PDEMO  standard; DNA; SYN; 30 BP."), "AB000001"],
  [GENBANK.slice(GENBANK.indexOf("\nORIGIN")), "sequence"],
])("the name is the accession and version, else the locus: %#", async (file, name) => {
  expect((await atEverySplit(file)).records).toMatchObject([{ name, word: BASES }]);
});

describe("a sequence with no header", () => {
  const input = "sequence";

  test.each([
    "GATTACAGGCTTAGGCATAT\nCGCGATTGAC\n",
    "# a note\ngattacaggc ttaggcatat\r\n\r\ncgcgattgac",
    "1 gattacaggc ttaggcatat 20\n21 cgcgattgac 30\n//\n",
    GENBANK.slice(GENBANK.indexOf("\nORIGIN")),
  ])("is all the lines of %j", async (file) => {
    expect(await atEverySplit(file, { input })).toMatchObject({
      records: [{ name: "sequence", word: BASES }],
      warnings: [],
    });
  });

  test("keeps its case if asked, and may be missing", async () => {
    expect(await wordsOf("aC\ng", { input, keepCase: true })).toEqual(["aCg"]);
    expect(await wordsOf("\n", { input })).toEqual([]);
  });

  test.each([
    ["ACGT\n>b\nAC", /line 2.*A record starts here/],
    ["AC\n//\nGT", /line 3.*A record starts here/],
    ["AC1GT", /There is a "1"/],
    ["1 2 3", /input: "integers"/],
  ])("is not %j", async (file, message) => {
    expect(await errorOf(file, { input })).toMatch(message);
  });
});

describe("integers", () => {
  const input = "integers";

  test.each([
    "3 -1 10",
    "3,-1,10,,",
    "[3, -1, 10]",
    "+3\t−1\t10\t",
    "3;-1;10",
    "3.0 -1.00 1.0E+01",
    '"3","-1","10"',
    '"3 -1 10"',
  ])("%j", async (line) => {
    expect(await wordsOf(`\ufeff${line}\r\n,,\r\n7`, { input })).toEqual([[3, -1, 10], [7]]);
  });

  test.each([
    ["1 2\n1 x", /line 2: "x" is not an integer/],
    ["1.5 2", /"1.5" is not an integer/],
    ["1,5;2,5", /decimal/],
    ["1,,2", /entry is missing/],
    ["9007199254740993", /too large/],
  ])("%j is refused", async (file, message) => {
    expect(await errorOf(file, { input })).toMatch(message);
  });
});
