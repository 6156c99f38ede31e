import { readWords } from "@lyndon/reader";
import { describe, expect, test } from "vitest";
import { rotateRecord } from "../src";

const NEW_START = { start: 4 };
const OTHER_STRAND = { start: 3, strand: "-" } as const;
const INDENT = " ".repeat(21);

async function rotate(file, cut = NEW_START) {
  const warnings = [];
  let text = "";
  for await (const record of readWords(Buffer.from(file, "latin1"), { keepSource: true })) {
    const bytes = rotateRecord(record, cut, { onWarning: (message) => warnings.push(message) });
    text += Buffer.from(bytes).toString("latin1");
  }
  return { text, warnings };
}

const feature = (key, location) => `     ${key.padEnd(16)}${location}\n`;
const qualifier = (text) => `${INDENT}${text}\n`;
const HEADING = "FEATURES             Location/Qualifiers\n";
const LOCUS = "LOCUS       p 12 bp DNA circular\n";

const genbank = (table, bases = "gccgattttc gc", heading = HEADING) =>
  `${LOCUS}${heading}${table}ORIGIN\n        1 ${bases}\n//\n`;
const embl = (table, bases = "gccgattttc gc") =>
  `ID   p; SV 1; circular; DNA; STD; SYN; 12 BP.\nXX\nFH   Key             Location/Qualifiers\n` +
  `${table.replace(/^ {2}/gm, "FT")}XX\nSQ   Sequence 12 BP;\n     ${bases}   12\n//\n`;
const ROTATED = "attttcgcgc cg";

describe.each([
  ["GenBank", genbank],
  ["EMBL", embl],
])("%s", (_, record) => {
  test.each([
    ["a line break in a note", qualifier('/note="one\ntwo"')],
    [
      "lines in a note that look like others",
      qualifier('/note="one\nCOMMENT x\nXX\nexon 5\n\n/a\nb"'),
    ],
    ["a comment", "# checked in 2019\n"],
    ["a stray quote", qualifier('/note="5" end"')],
    ["a quote that is never closed", qualifier('/note="open') + qualifier('/gene="x"')],
    ["a blank line", "\n"],
  ])("features move after %s", async (_, lines) => {
    const table = (first, second, third) =>
      feature("CDS", first) +
      lines +
      qualifier(`/transl_except=(pos:${third},aa:Sec)`) +
      feature("gene", second);
    expect(await rotate(record(table("5..7", "8..10", "6..8")))).toEqual({
      text: record(table("1..3", "4..6", "2..4"), ROTATED),
      warnings: [],
    });
  });

  test("a bare CR in a note is a line break", async () => {
    const table = (end, location) =>
      feature("CDS", "1..4") + qualifier(`/note="one${end}two"`) + feature("gene", location);
    expect((await rotate(record(table("\r", "8..10")))).text).toBe(
      record(table("\n", "4..6").replace("1..4", "9..12"), ROTATED),
    );
  });

  test.each([
    ["/direction=RIGHT", "/direction=LEFT"],
    ['/direction="left"', '/direction="right"'],
    ["/direction=Left", "/direction=Right"],
    ["/direction=BOTH", "/direction=BOTH"],
    ['/note="color: #ffff00; direction: RIGHT"', '/note="color: #ffff00; direction: LEFT"'],
    ["/rpt_unit=5..6", "/rpt_unit=4..5"],
  ])("on the other strand, %s becomes %s", async (before, after) => {
    const file = record(feature("rep_origin", "5..7") + qualifier(before));
    expect(await rotate(file, OTHER_STRAND)).toEqual({
      text: record(feature("rep_origin", "complement(3..5)") + qualifier(after), "aaaatcggcg cg"),
      warnings: [],
    });
    if (before.includes("direction")) expect((await rotate(file)).text).toContain(before);
  });

  test.each([
    ["exon 1", "2..4", "10..12"],
    ["Peptide Linker", "5..7", "1..3"],
    ["5'UTR", "join(5 .. 6, 8..9)", "join(1..2,4..5)"],
    ["sixteen_letters_", "5..7", "1..3"],
    ["-10_signal", "5", "1"],
  ])("the key %s stays, and %s becomes %s", async (key, before, after) => {
    expect(await rotate(record(feature(key, before)))).toEqual({
      text: record(feature(key, after), ROTATED),
      warnings: [],
    });
  });

  test("a location may start on the next line, or run over several", async () => {
    const table = `     exon 1\n${qualifier("join(5..6,")}${qualifier("8..9)")}`;
    expect((await rotate(record(table))).text).toBe(
      record(feature("exon 1", "join(1..2,4..5)"), ROTATED),
    );
  });

  test.each([
    [qualifier('/note="This feature has 2 segments: 1: 5 .. 7 2: 8 .. 10"'), /note=.*old origin/],
    [qualifier('/core_location="[4:7]"'), /core_location.*old origin/],
    [qualifier("/peak_position=6"), /peak_position.*old origin/],
    [feature("gene", "8-10"), /gene 8-10 cannot be moved/],
    [feature("gene", "somewhere"), /gene somewhere cannot be moved/],
    [`${qualifier('/gene="x"')}left over\n`, /"left over".*not understood/],
  ])("%j is kept, with a warning", async (lines, warning) => {
    const table = (first, last) => feature("CDS", first) + lines + feature("gene", last);
    expect(await rotate(record(table("5..7", "8..10")))).toEqual({
      text: record(table("1..3", "4..6"), ROTATED),
      warnings: [expect.stringMatching(warning)],
    });
  });

  test("a range in another record needs no warning", async () => {
    const file = record(feature("CDS", "5..7") + qualifier('/coded_by="NM_006141.1:90..1661"'));
    expect((await rotate(file)).warnings).toEqual([]);
  });

  test.each([
    ["a space before the first line", (file) => ` ${file}`],
    ["every line indented", (file) => file.replace(/^(?=.)/gm, "  ")],
    ["every later line indented", (file) => file.replace(/\n(?=.)/g, `\n${" ".repeat(14)}`)],
    ["no last line end", (file) => file.trimEnd()],
    ["no closing line", (file) => file.slice(0, -4)],
  ])("with %s, the lines get their own columns", async (_, saved) => {
    expect((await rotate(saved(record(feature("CDS", "5..7"))))).text).toBe(
      record(feature("CDS", "1..3"), ROTATED),
    );
  });

  test("joined files and comments between records lose nothing", async () => {
    const [file, moved] = [record(feature("CDS", "5..7")), record(feature("CDS", "1..3"), ROTATED)];
    expect((await rotate(`# a\n${file.trimEnd()}${file}; b\n${file}`)).text).toBe(
      `# a\n${moved}${moved}; b\n${moved}`,
    );
  });
});

test.each([
  ["Features\n", "     "],
  ["", "     "],
  [HEADING, "\t"],
  [HEADING, " "],
  [HEADING, ""],
  [HEADING, " ".repeat(12)],
  ["", " ".repeat(12)],
])("under the heading %j, keys indented by %j move", async (heading, indent) => {
  const table = (first, second) =>
    `${indent}CDS  ${first}\n${qualifier('/gene="x"')}${indent}gene ${second}\n`;
  expect(await rotate(genbank(table("5..7", "8..10"), undefined, heading))).toEqual({
    text: genbank(table("1..3", "4..6"), ROTATED, heading),
    warnings: [],
  });
});

test.each([
  [(file) => file.replace("ORIGIN", "ORIGIN      EcoRI site."), "ORIGIN"],
  [(file) => file.replace(LOCUS, `${LOCUS}ACCESSION   X1 REGION: 101..112\n`), "ACCESSION"],
  [
    (file) => file.replace(LOCUS, `${LOCUS}REFERENCE   1  (bases 2 to 7)\n   PUBMED   5\n`),
    "REFERENCE",
  ],
])("positions outside the table are kept, with a warning: %#", async (change, keyword) => {
  expect(await rotate(change(genbank("")))).toEqual({
    text: change(genbank("", ROTATED)),
    warnings: [expect.stringContaining(`its ${keyword} lines`)],
  });
});

test("the base counts are swapped in a line of any length", async () => {
  const spaces = " ".repeat(800_000);
  const file = genbank(`BASE COUNT${spaces}x 1 a 4 c 3 g 4 t\n`);
  expect((await rotate(file, OTHER_STRAND)).text).toContain("x 4 a 3 c 4 g 1 t\n");
});

test.each([
  ["# n\n>a x\n;1\nTTga\n;2\nCC\n;3\n>b\nACGTA\n", "# n\n>a x\n;1\nCCTTga\n;2\n;3\n>b\nAACGT\n"],
  [`>a\n${"c".repeat(4)}${"A".repeat(70)}\n`, `>a\n${"A".repeat(70)}\ncccc\n`],
  ["# n\n@r\nTTgaC\n+r\nABCDE\n", "# n\n@r\nCTTga\n+\nEABCD\n"],
  ["@r\nTTgaC\n+r lane 2\nABCDE\n", "@r\nCTTga\n+r lane 2\nEABCD\n"],
])("%j keeps all that it holds, in a short file and a long one", async (file, expected) => {
  for (const count of [1, 500])
    expect((await rotate(file.repeat(count))).text).toBe(expected.repeat(count));
});

test("bad arguments are named", async () => {
  const read = async (options) =>
    (await readWords(Buffer.from("@r\nAC\n+\nII\n"), options).next()).value;
  const [bare, record] = [await read({}), await read({ keepSource: true })];
  expect(() => rotateRecord(bare, { start: 0 })).toThrow("keepSource");
  expect(() => rotateRecord(record, { start: 2 })).toThrow("start must be less");
  expect(() => rotateRecord({ ...record, word: "A" }, { start: 0 })).toThrow("1 letters");
  expect(() => rotateRecord(undefined, { start: 0 })).toThrow(TypeError);
});
