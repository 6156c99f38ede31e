import { expect, test } from "vitest";
import { readWords } from "../src/index";
import { errorOf, recordsOf, wordsOf } from "./helpers";

const CLEAN = "aB\n\nçé€\n𝐀😀\n";

test.each([
  ["clean", CLEAN],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["no final newline", CLEAN.trimEnd()],
  ["a line of blanks", CLEAN.replace("\n\n", "\n \t\u00a0\n")],
  ["marks of joined files", `\ufeff\ufeff${CLEAN.replace("ç", "\ufeffç")}\ufeff`],
  ["Ctrl-Z", `${CLEAN}\x1a`],
])("each non-empty line is a word named by its number: %s", async (_, file) => {
  expect(await recordsOf(file)).toEqual([
    { format: "text", name: "1", description: "", line: 1, word: "aB" },
    { format: "text", name: "3", description: "", line: 3, word: "çé€" },
    { format: "text", name: "4", description: "", line: 4, word: "𝐀😀" },
  ]);
});

test.each(["", "\n", "\ufeff", " \r\n\r\n", "\x1a"])("%j has no words", async (file) => {
  expect(await wordsOf(file)).toEqual([]);
});

test.each([
  [["to be ", "or\u00a0", "  not"]],
  [[" _"]],
  [["e\u0301", "\ufffd", "a\x1b[31m\f\x07"]],
  [["she wrote", "> a quote", "indeed", "@home", ";"]],
  [["BZh9", "PK", "BAM", "CRAM", "LOCUS"]],
])("the letters of %j are kept as they are", async (lines) => {
  expect(await wordsOf(lines.join("\n"))).toEqual(lines);
});

test.each([
  ["ab\nabab \n", /^PARSE_ERROR f, line 2: The line ends in a space \(U\+0020\)/],
  ["abab\t", /line 1: .*U\+0009/],
  ["abab\f", /line 1: .*U\+000C/],
  ["abab\u00a0\n", /line 1: .*U\+00A0/],
  ["abab\u200b\n", /line 1: .*U\+200B/],
  ["ab\ufeffcd\n", /line 1: .*byte-order mark/],
  ["ab\n\x1acd\n", /line 2: .*Ctrl-Z/],
  ["ab\u2028cd\n", /line 1: .*U\+2028.*line break/],
  ["ab\u0085cd\n", /line 1: .*U\+0085.*line break/],
  ["ACGTAC\n>a\nACGT\n", /line 3: This looks like a FASTA or FASTQ record/],
  ["+\nIIII\n@a\nACGT\n+\nIIII\n", /line 4: This looks like a FASTA or FASTQ record/],
  ["LOCUS       NC_001416    48502 bp    DNA\n", /truncated.*GenBank/],
  ["ID   X56734; SV 1; linear; mRNA; STD; PLN; 1859 BP.\n", /truncated.*EMBL/],
  ["> hi\nhello there\n", /prose/],
  ["@ab\n", /truncated/],
  [";ab\n", /FASTA header/],
])("%j is ambiguous until it is said to be text", async (file, message) => {
  const error = await errorOf(file);
  expect(error).toMatch(message);
  expect(error).toContain('{ input: "text" }');
  expect(await wordsOf(file, { input: "text" })).toEqual(file.split("\n").filter(Boolean));
});

test("in stated text a line of blanks is a word", async () => {
  expect(await wordsOf("  \n\na", { input: "text" })).toEqual(["  ", "a"]);
});

test("a NUL byte is refused on any line", async () => {
  for (const input of [undefined, "text"]) {
    expect(await errorOf("ab\ncd\0\n", { input })).toMatch(/line 2: .*NUL.*input: "bytes"/);
  }
});

test("bytes are one word, never decoded or unpacked", async () => {
  const options = { input: "bytes" };
  expect(await recordsOf(Uint8Array.of(0x1f, 0x8b, 0, 0xff, 13, 10, 0x1a), options)).toEqual([
    { format: "bytes", name: "f", description: "", line: 1, word: "\x1f\x8b\0\xff\r\n\x1a" },
  ]);
  expect(await wordsOf("", options)).toEqual([""]);
});

test("FASTA behind terminal colour codes is not taken for text unless that is stated", async () => {
  const file = new TextEncoder().encode("\x1b[01;31m>one\x1b[m\nACGT\n");
  const readAll = async () => {
    for await (const { word } of readWords(file)) expect(word).not.toBe("ACGT");
  };
  await expect(readAll()).rejects.toThrow(/line 2.*looks like a FASTA/);
  const { value } = await readWords(file, { input: "text" }).next();
  expect(value.word).toBe("\x1b[01;31m>one\x1b[m");
});
