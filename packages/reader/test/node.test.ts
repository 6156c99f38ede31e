import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { randomBytes, textOf } from "@lyndon/testing";
import { afterAll, describe, expect, test } from "vitest";
import { readText, readWords } from "../src";
import { decompress, gunzip, readWordsFrom } from "../src/node";

const folder = mkdtempSync(join(tmpdir(), "lyndon-reader-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  const path = join(folder, String(readdirSync(folder).length));
  writeFileSync(path, content);
  return path;
}

async function all(records) {
  const found = [];
  for await (const record of records) found.push(record);
  return found.map(({ word, ...rest }) => ({
    ...rest,
    word: Buffer.from(word).toString("latin1"),
  }));
}

// Longer than one read, so that the buffer serves again while earlier records are held.
const FASTA = Buffer.from(
  [5, 1_500_000, 0, 150, 900_000]
    .map((n, k) => `>r${k} note\n${textOf(randomBytes(n, Buffer.from("ACGt"), k))}\n`)
    .join(""),
);
const MEMBERS = Buffer.concat([gzipSync(FASTA.subarray(0, 99)), gzipSync(FASTA.subarray(99))]);

test.each([
  ["plain", FASTA],
  ["gzip in two members", MEMBERS],
  ["gzip padded with zeros", Buffer.concat([MEMBERS, Buffer.alloc(200_000)])],
])("a file gives what its bytes do: %s", async (_, content) => {
  const expected = await all(readWords(FASTA, { keepCase: true }));
  expect(await all(readWordsFrom(saved(content), { keepCase: true }))).toEqual(expected);
  expect(await readText(content, { gunzip })).toBe(String(FASTA));
});

test("a URL names a file too, and the options are those of readWords", async () => {
  const records = readWordsFrom(pathToFileURL(saved("3 1 2\n")), { input: "integers" });
  expect((await records.next()).value.word).toEqual(Float64Array.of(3, 1, 2));
  await records.return();
  expect(() => readWordsFrom(0)).toThrow(/path must be a string or a file URL/);
  expect(() => readWordsFrom("x", { keepCase: 1 })).toThrow(TypeError);
});

test.each([
  ["cut short", MEMBERS.subarray(0, -5)],
  ["followed by other data", Buffer.concat([MEMBERS, Buffer.from("\0\0x")])],
])("gzip that is %s is an error that names the file", async (_, content) => {
  const path = saved(content);
  await expect(all(readWordsFrom(path))).rejects.toThrow(new RegExp(`^${path}, .*damaged`));
  await expect(all(readWordsFrom(path, { fileName: "mine" }))).rejects.toThrow(/^mine, /);
});

test("a missing file throws the system's error", async () => {
  await expect(all(readWordsFrom(join(folder, "none")))).rejects.toMatchObject({ code: "ENOENT" });
});

test.runIf(process.platform === "linux")("stopping early closes the file", async () => {
  const before = readdirSync("/proc/self/fd").length;
  for await (const { name } of readWordsFrom(saved(FASTA))) if (name === "r0") break;
  expect(readdirSync("/proc/self/fd")).toHaveLength(before);
});

describe.each(["xz", "zstd", "bzip2"])("%s", (program) => {
  const text = ">a\nACGT\n>b\nTT\n";
  const file = spawnSync(program, { input: text }).stdout;

  test.skipIf(!file)("is opened from a path or a stream, unless bytes are asked for", async () => {
    expect(await all(readWordsFrom(saved(file)))).toEqual(await all(readWords(Buffer.from(text))));
    expect(await readText(decompress(Array.from(file, (byte) => Uint8Array.of(byte))))).toBe(text);
    const [raw] = await all(readWordsFrom(saved(file), { input: "bytes" }));
    expect(raw.word).toBe(file.toString("latin1"));
  });

  test.skipIf(!file)("is an error that names the file if it is cut short", async () => {
    const path = saved(file.subarray(0, -3));
    await expect(all(readWordsFrom(path))).rejects.toMatchObject({
      code: "PARSE_ERROR",
      message: expect.stringContaining(`${path}: The ${program} data is truncated`),
    });
  });
});

test("a Blob gives what its bytes do", async () => {
  const expected = await all(readWords(FASTA));
  expect(await all(readWords(new Blob([FASTA])))).toEqual(expected);
  expect(await all(readWords(new File([MEMBERS], "a.gz"), { gunzip }))).toEqual(expected);
  expect(await readText(new Blob([]))).toBe("");
});
