import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { LyndonError } from "@lyndon/core";
import { expect, test } from "vitest";
import { readText } from "../src";
import { gunzip as nodeGunzip } from "../src/node/gunzip";
import { encode, errorOf, gunzip, inReadsOf, latin1, outcome, recordsOf, wordsOf } from "./helpers";

const FASTA = ">a\nACGT\n>b\nTTGA\nCC\n";

/** A gzip member with the extra field in which bgzip states its size. */
function bgzipBlock(text) {
  const plain = gzipSync(text);
  const block = Buffer.concat([
    plain.subarray(0, 10),
    latin1("\x06\0BC\x02\0.."),
    plain.subarray(10),
  ]);
  block[3] = 4;
  block.writeUInt16LE(block.length - 1, 16);
  return block;
}

test.each([
  ["one member", gzipSync(FASTA)],
  ["members cut mid-line", Buffer.concat([">a\nAC", "", FASTA.slice(5)].map((t) => gzipSync(t)))],
  ["bgzip", Buffer.concat([FASTA.slice(0, 9), FASTA.slice(9), ""].map(bgzipBlock))],
  ["bgzip, then gzip", Buffer.concat([bgzipBlock(FASTA.slice(0, 9)), gzipSync(FASTA.slice(9))])],
  ["UTF-16 inside", gzipSync(encode(`\ufeff${FASTA}`, "utf-16le"))],
  ["compressed twice", gzipSync(gzipSync(FASTA))],
])("gzip is found by content: %s", async (_, file) => {
  expect(await recordsOf(file)).toEqual(await recordsOf(FASTA));
  expect(await readText(inReadsOf(5, file), { gunzip })).toBe(FASTA);
});

test("empty gzip has no words", async () => {
  expect(await wordsOf(gzipSync(""))).toEqual([]);
});

test("gzip cut anywhere is an error, and the last record is never given", async () => {
  const file = gzipSync(FASTA);
  for (let cut = 2; cut < file.length; cut++) {
    const { records, error } = await outcome(file.subarray(0, cut));
    expect(error).toMatch(/^PARSE_ERROR f[,:].*gzip data is truncated/);
    expect(records.map(({ name }) => name)).not.toContain("b");
  }
  expect((await outcome(file.subarray(0, -4))).error).toContain("f, line 6, record 2 (b): ");
  await expect(readText(file.subarray(0, -4), { gunzip })).rejects.toThrow(/truncated/);
});

test("bgzip cut between blocks is an error, though it is valid gzip", async () => {
  const file = Buffer.concat([">a\nAC\n", "GT\n"].map(bgzipBlock));
  expect(await errorOf(file)).toMatch(/^PARSE_ERROR f, line 4, record 1 \(a\): .*truncated.*bgzip/);
});

test("a wrong checksum is an error, whatever type the decompressor throws", async () => {
  const file = gzipSync(FASTA);
  file[file.length - 6] ^= 1;
  const web = (chunks) =>
    Readable.toWeb(Readable.from(chunks)).pipeThrough(new DecompressionStream("gzip"));
  const throwing = () => ({
    [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new TypeError("bad")) }),
  });
  for (const decompressor of [gunzip, web, throwing]) {
    expect((await outcome(file, { gunzip: decompressor })).error).toMatch(/gzip data.*damaged/);
  }
});

test.each([
  Object.assign(new Error("zlib error"), { code: "Z_MEM_ERROR" }),
  Object.assign(new Error("Initialization failed"), { code: "ERR_ZLIB_INITIALIZATION_FAILED" }),
  new RangeError("Array buffer allocation failed"),
  new LyndonError("TOO_LARGE", "There is not enough memory."),
])("a lack of memory is not called damage: %s", async (thrown) => {
  const failing = () => ({
    [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(thrown) }),
  });
  const { error } = await outcome(gzipSync(FASTA), { gunzip: failing });
  expect(error).toMatch(/^TOO_LARGE f: There is not enough memory/);
});

test("gunzip holds little at a time, however well the data compresses", async () => {
  const file = gzipSync(Buffer.alloc(60_000_000, "N"));
  const before = process.memoryUsage().arrayBuffers;
  const pieces = nodeGunzip(Readable.from([file]));
  let total = (await pieces.next()).value.length;
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(20_000_000);
  for await (const piece of pieces) total += piece.length;
  expect(total).toBe(60_000_000);
});

test("gzip is refused without gunzip, and inside too many layers", async () => {
  expect(await errorOf(gzipSync("a"), { gunzip: undefined })).toMatch(/^UNSUPPORTED.*gzip/);
  const nested = gzipSync(gzipSync(gzipSync(gzipSync("a"))));
  expect((await outcome(nested)).error).toMatch(/^UNSUPPORTED_FORMAT .*layers of gzip/);
});

const hex = (digits) => Buffer.from(digits, "hex");
const TAR = latin1(`${"a.fa".padEnd(257, "\0")}ustar  \0`);

test.each([
  ["bzip2", hex("425a68393141592653590a")],
  ["bzip2", hex("425a683917724538509000000000")],
  ["xz", hex("fd377a585a000004e6d6b446")],
  ["zip", hex("504b03040a0000000000")],
  ["zstd", hex("28b52ffd045819")],
  ["7z", hex("377abcaf271c0004")],
  ["tar", TAR],
  ["PDF", latin1("%PDF-1.7\n%\xe2\xe3")],
  ["RTF", latin1("{\\rtf1\\ansi\n>a\\\nACGT}")],
  ["PNG", hex("89504e470d0a1a0a")],
  ["binary data", hex("cafebabe00000041")],
])("%s is named, also inside gzip", async (name, file) => {
  const message = new RegExp(`^UNSUPPORTED_FORMAT f: .*${name}.*input: "bytes"`);
  expect(await errorOf(file)).toMatch(message);
  expect((await outcome(gzipSync(file), { input: "text" })).error).toMatch(message);
});

test("BAM gets advice that works", async () => {
  const error = await errorOf(gzipSync(latin1("BAM\x01\0\0\0\0")));
  expect(error).toMatch(/a BAM file.*with samtools fasta/);
  expect(error).not.toContain('{ input: "bytes" }');
});
