import { firstDifference, thrownBy } from "@lyndon/testing";
import { afterEach, expect, test, vi } from "vitest";
import { readText, readWords, sequenceText } from "../src";
import { ByteBuilder } from "../src/blocks/byte-builder";
import { inReadsOf, outcome } from "./helpers";

afterEach(() => vi.unstubAllGlobals());

/** Letters with a period that divides no buffer's size. */
const lettersOf = (length) => Buffer.alloc(length, "ACGTTGCAAGNCT");

test("records around the sizes of a slab and a block stay whole and valid", async () => {
  const around = (size) => [size - 1, size, size + 1];
  const lengths = [
    3,
    ...around(1 << 16),
    0,
    ...around(1 << 18),
    5,
    1 << 23,
    (1 << 24) + (1 << 23) + 1,
    7e5,
    1,
  ];
  const letters = lettersOf((1 << 24) + (1 << 23) + 100);
  const words = lengths.map((length, k) => letters.subarray(k, k + length));
  const source = words.flatMap((word) => [Buffer.from("\n>r\n"), word]);
  const found = [];
  for await (const { word } of readWords(source)) found.push(word);
  expect(found.map((word, k) => firstDifference(word, words[k]))).toEqual(lengths.map(() => -1));
});

test("long lines, headers and many short reads cross chunks", async () => {
  const long = "aé€😀".repeat(70_000);
  const reads = Array.from({ length: 4000 }, (_, k) => lettersOf(k % 151).toString());
  const fastq = reads
    .map((read) => `@r\r\n${read}\r\n+\r\n${"@".repeat(read.length)}\r\n`)
    .join("");
  for (const size of [4099, 1 << 16, 1 << 20]) {
    const read = async (file) => (await outcome(inReadsOf(size, Buffer.from(file)))).records;
    expect((await read(`a\n${long}\nb`)).map(({ word }) => word)).toEqual(["a", long, "b"]);
    expect(await read(`>a ${long}\nAC`)).toMatchObject([{ description: long, word: "AC" }]);
    expect((await read(fastq)).map(({ word }) => word)).toEqual(reads);
    expect(await readText(inReadsOf(size, Buffer.from(long)))).toBe(long);
  }
});

test("memory does not grow with the file", async () => {
  const chunk = Buffer.from(`>r\n${lettersOf(1000).toString()}\n`.repeat(64));
  const source = Array.from({ length: 500 }, () => chunk);
  const used = [];
  for await (const { line } of readWords(source)) {
    if (line !== 1001 && line !== 63_001) continue;
    // Buffers are freed behind a collection, and counted by the next.
    globalThis.gc();
    globalThis.gc();
    used.push(process.memoryUsage().arrayBuffers);
  }
  expect(used[1] - used[0]).toBeLessThan(4e6);
});

test("a word past the limit is refused within a chunk of passing it", () => {
  const fill = (length) => {
    const builder = new ByteBuilder(10, "too long");
    builder.append(new Uint8Array(length));
    return builder;
  };
  expect(fill(10).take().length).toBe(10);
  expect(thrownBy(() => fill(11).take())).toMatchObject({ code: "TOO_LARGE" });
  expect(thrownBy(() => fill(11).reserve(1))).toMatchObject({ code: "TOO_LARGE" });
});

test("an allocation that fails is TOO_LARGE", async () => {
  const source = [Buffer.from(">big\n"), lettersOf(2e6)];
  const construct = (Kind, args) => {
    if (args[0] > 1e6) throw new RangeError("Array buffer allocation failed");
    return new Kind(...args);
  };
  vi.stubGlobal("Uint8Array", new Proxy(Uint8Array, { construct }));
  expect((await outcome(source)).error).toMatch(/^TOO_LARGE f, line 2, record 1 \(big\): .*split/);
  expect((await outcome(source, { input: "text" })).error).toMatch(/^TOO_LARGE f, line 2: /);
  expect((await outcome(source, { input: "bytes" })).error).toMatch(/^TOO_LARGE f: /);
  await expect(readText(source)).rejects.toMatchObject({ code: "TOO_LARGE" });
});

test("sequenceText refuses more than fits a string", () => {
  expect(thrownBy(() => sequenceText(new Uint8Array(2 ** 29)))).toMatchObject({
    code: "TOO_LARGE",
  });
});

test("an engine whose buffers cannot shrink gives the same words", async () => {
  const letters = lettersOf((1 << 23) + 5);
  const { resize } = ArrayBuffer.prototype;
  ArrayBuffer.prototype.resize = undefined;
  try {
    const { value } = await readWords(letters, { input: "bytes" }).next();
    expect(firstDifference(value.word, letters)).toBe(-1);
  } finally {
    ArrayBuffer.prototype.resize = resize;
  }
});
