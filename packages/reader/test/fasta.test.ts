import { createReadStream, readFileSync } from "node:fs";
import { lyndonFactors } from "@lyndon/core";
import { describe, expect, test } from "vitest";
import { readWords, sequenceText } from "../src";
import { errorOf, latin1, outcome, recordsOf, wordsOf } from "./helpers";

const CLEAN = ">one first  record\nACGT\nNRY\n>two\n>three é\nMK*-.\n";
const RECORDS = [
  { format: "fasta", name: "one", description: "first  record", line: 1, word: "ACGTNRY" },
  { format: "fasta", name: "two", description: "", line: 4, word: "" },
  { format: "fasta", name: "three", description: "é", line: 5, word: "MK*-." },
];
const withoutLine = (record) => ({ ...record, line: 0 });

describe("an ordinary file reads like the clean one", () => {
  test.each([
    ["clean", CLEAN],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["mixed line ends", CLEAN.replace("\n", "\r").replace("\n", "\r\n")],
    ["no final newline", CLEAN.trimEnd()],
    ["trailing blanks", CLEAN.replaceAll("\n", " \t\n")],
    ["trailing no-break spaces", CLEAN.replaceAll("\n", "\u00a0\n")],
    ["indented", CLEAN.replace(/^/gm, "  ")],
    ["a space before the name", CLEAN.replaceAll(">", "> ")],
    ["a tab after the name", CLEAN.replace("one ", "one\t")],
    ["lower case", CLEAN.replace("ACGT", "acGt")],
    ["spaced nucleotides", CLEAN.replace("ACGT", "A C\u00a0G\u200bT")],
    ["a mark before each header", CLEAN.replaceAll(">", "\ufeff>")],
    ["Ctrl-Z", `${CLEAN}\x1a`],
    ["Ctrl-Z padding", `${CLEAN.trimEnd()}\x1a\x1a\x1a\r\n`],
  ])("%s", async (_, file) => {
    expect(await recordsOf(file)).toEqual(RECORDS);
  });

  test.each([
    ["blank lines", `\n \n${CLEAN.replaceAll("\n", "\n\n")}`, [3, 9, 11]],
    ["comments", `;top\n;\n${CLEAN.replace("NRY", "; 1 > 0\nNRY")};end`, [3, 7, 8]],
    ["CR CR LF", CLEAN.replaceAll("\n", "\r\r\n"), [1, 7, 9]],
  ])("%s", async (_, file, lines) => {
    const records = await recordsOf(file);
    expect(records.map(withoutLine)).toEqual(RECORDS.map(withoutLine));
    expect(records.map(({ line }) => line)).toEqual(lines);
  });
});

test("letters are upper-cased unless keepCase is set", async () => {
  const [word] = await wordsOf(">a\nACac");
  expect(lyndonFactors(word)).toEqual(["AC", "AC"]);
  expect(await wordsOf(">a\nACac", { keepCase: true })).toEqual(["ACac"]);
});

test("exactly the letters and *-.? are a sequence's, and only blanks are dropped", async () => {
  for (let byte = 0; byte < 256; byte++) {
    const letter = String.fromCharCode(byte);
    const { records, error } = await outcome(latin1(`>a\nA${letter}C\n`));
    if (/[A-Za-z*.?-]/.test(letter)) expect(records[0].word).toBe(`A${letter.toUpperCase()}C`);
    else if (/[ \t\r\n]/.test(letter)) expect(records[0].word).toBe("AC");
    else expect(error).toContain("f, line 2, record 1 (a): ");
  }
});

test("a header may be empty, last, or hold > and @", async () => {
  const records = await recordsOf(">\nA\n>x c.76A>T @home");
  expect(records.map((r) => [r.name, r.description, r.word])).toEqual([
    ["", "", "A"],
    ["x", "c.76A>T @home", ""],
  ]);
});

test("spaces in a protein are dropped in groups of ten, or when the format is stated", async () => {
  expect(await wordsOf(">p\nMEEPQSDPSV  EPPLSQETFS DLW\n")).toEqual(["MEEPQSDPSVEPPLSQETFSDLW"]);
  expect(await wordsOf(">p\nMEE PQS\n", { input: "fasta" })).toEqual(["MEEPQS"]);
});

test.each([
  [">a\nAC\n>b\nACGT>c\nAC", /^PARSE_ERROR f, line 4, record 2 \(b\): .*">".*line break missing/],
  [">a\nACGT\ufeff>c\nAC", /line 2, record 1 \(a\): .*line break missing/],
  [">a\ufeff>c\nAC", /line 1, record 1: .*U\+FEFF in the header/],
  [">a\n1 acgt\n", /line 2, record 1 \(a\): There is a "1".*input: "text"/],
  [">a\nAСGT\n", /line 2, .*"С" \(U\+0421\)/],
  [">a\nAC\n\x1a>b\nAC\n", /line 3, .*U\+001A/],
  [">a\nAC\n@b\nAC\n+\nII\n", /line 3, .*"@"/],
  [">a\u2028ACGT\u2028", /line 1, .*U\+2028 in the header/],
  ["> you wrote\nyes\nhello world\n", /line 3, .*prose.*input: "fasta".*input: "text"/],
  [";-)\nhello\n", /f, line 2: Expected a FASTA header.*comments.*input: "text"/],
  [";ab\n", /Expected a FASTA header.*end of the file.*input: "text"/],
  [latin1(">a\nAC\xa0\n"), /^INVALID_ENCODING f, line 2, record 1 \(a\): .*encoding: "/],
  [">a\nAC\n>b\0\n", /^UNSUPPORTED_FORMAT f, line 3, record 2: .*NUL/],
])("%j is refused", async (file, message) => {
  expect(await errorOf(file)).toMatch(message);
});

test("a stated format is held to", async () => {
  expect(await errorOf("ACGT\n", { input: "fasta" })).toMatch(/line 1: Expected a FASTA header/);
  expect(await wordsOf("", { input: "fasta" })).toEqual([]);
  expect(await wordsOf(";only a comment", { input: "fasta" })).toEqual([]);
});

test("the records before a fault are given, and the one with it is not", async () => {
  const { records } = await outcome(Buffer.from(">a\nAC\n>b\nGT\n>c\nA7\n"));
  expect(records.map(({ name }) => name)).toEqual(["a", "b"]);
});

test("the phage lambda genome", async () => {
  const path = new URL("../../../examples/lambda.fa", import.meta.url);
  const records = [];
  for await (const record of readWords(createReadStream(path))) records.push(record);
  expect(records.map(({ word }) => word.length)).toEqual([48502]);
  const expected = readFileSync(path, "utf8").split("\n").slice(1).join("");
  expect(sequenceText(records[0].word)).toBe(expected);
});
