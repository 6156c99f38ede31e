import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { lines, lyndon, output, refusal, scratch, shell } from "./run";

const FASTA = ">one first\nACac\n>none\n>two\nTN\n";
const FACTORS = "one\tAC AC\nnone\t\ntwo\tT N\n";
const members = Buffer.concat([gzipSync(FASTA.slice(0, 13)), gzipSync(FASTA.slice(13))]);

test.each([
  ["FASTA", FASTA],
  ["CRLF", FASTA.replaceAll("\n", " \r\n\r\n")],
  ["UTF-16", Buffer.from(`\ufeff${FASTA}`, "utf16le")],
  ["FASTQ", "@one\nACac\n+\n@III\n@none\n\n+\n\n@two\nTN\n+\n>I\n"],
  ["gzip of two members", members],
  ["the same a byte at a time", Array.from(members, (byte) => Uint8Array.of(byte))],
  ["gzip padded with zeros", Buffer.concat([members, Buffer.alloc(40_000)])],
])("reads %s", async (_, stdin) => {
  expect(await output("factor", stdin)).toBe(FACTORS);
});

test.each([
  ["cut short", members.subarray(0, -4)],
  ["followed by other data", Buffer.concat([members, Buffer.from(">three\nA\n")])],
  ["with a member after zeros", Buffer.concat([members, Buffer.alloc(9), members])],
  ["with a member after many zeros", Buffer.concat([members, Buffer.alloc(40_000), members])],
])("gzip %s is an error", async (_, stdin) => {
  expect(await refusal("factor", { stdin })).toMatch(/standard input.*truncated or damaged/);
});

test("a cut in gzip is placed in its record", async () => {
  expect(await refusal("factor", { stdin: members.subarray(0, -4) })).toMatch(/record 3.*two/);
});

test("the input flags reach the reader", async () => {
  const latin = Buffer.from("éa\n", "latin1");
  expect(await refusal("factor", { stdin: latin })).toContain("--encoding");
  expect(await output("factor --encoding windows-1252", latin)).toBe("é a\n");
  expect(await refusal("factor --encoding klingon", { stdin: latin })).toContain("klingon");
  expect(await output("factor --keep-case", ">x\nacAC")).toBe("x\tac AC\n");
  expect(await output("factor --input text", ">x\nba")).toBe(">x\nb a\n");
  expect(await output("factor --input bytes", Uint8Array.of(0, 255, 0))).toBe("\\x00\\xff \\x00\n");
});

test("files are read in order, standard input among them", async () => {
  const folder = scratch({ a: "ba", b: FASTA });
  const args = ["factor", "-f", join(folder, "a"), "-f", "-", "-f", join(folder, "b")];
  expect(await output(args, "cb")).toBe(`b a\nc b\n${FACTORS}`);
});

test("results before a fault are still printed", async () => {
  const { status, stdout, stderr } = await lyndon("psp", { stdin: "aab\nba\nab" });
  expect([status, stdout]).toEqual([2, "1 0\n"]);
  expect(stderr).toContain("standard input, line 2: Not a Lyndon word");
});

test("a file name as the word gets a warning", () => {
  const { status, stdout, stderr } = shell("lyndon factor genome.fa", scratch({ "genome.fa": "" }));
  expect([status, stdout]).toEqual([0, "g enom e .fa\n"]);
  expect(stderr).toMatch(/warning.*being read as the word.*--file genome\.fa/);
});

test("many short records share their writes", async () => {
  const stdin = ">r\nACGT\n".repeat(50_000);
  expect(await lines("factor", stdin)).toHaveLength(50_000);
  expect((await lyndon("factor", { stdin })).writes).toBeLessThan(20);
});
