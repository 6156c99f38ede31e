import { randomBytes, SEEDED, seeded, textOf } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { readBatches } from "../src/internal";
import { CHUNK_BYTES, HEADER_BYTES, RECORD_LETTERS } from "../src/kernels/layout";
import { FastChunk } from "../src/kernels/sequences";
import { inReadsOf, latin1, outcome } from "./helpers";

/** Reads this short never reach the kernel. */
const PLAIN = 1000;
const bases = (length, seed = 1) =>
  textOf(randomBytes(length, Buffer.from("ACGTNacgtz*-.?"), seed));

function fileOf(format, lengths, width = 60) {
  const records = lengths.map((length, k) => {
    const header = [`r${k}`, `r${k} lane\t2 `, `"r"${k};`][k % 3];
    if (format === "fasta")
      return `>${header}\n${bases(length, k).replace(new RegExp(`.{1,${width}}`, "g"), "$&\n")}`;
    return `@${header}\n${bases(length, k)}\n+${k % 2 ? header : ""}\n${"@I+~!"[k % 5].repeat(length)}\n`;
  });
  return records.join("");
}

async function expectSame(bytes, options?, size = CHUNK_BYTES) {
  const plain = await outcome(inReadsOf(PLAIN, bytes), options);
  expect(await outcome(inReadsOf(size, bytes), options)).toEqual(plain);
  return plain;
}

test.each(["fasta", "fastq"])(
  "%s is the same by the kernel, at every length and edge",
  async (format) => {
    const around = (size) => [size - 1, size, size + 1];
    const lengths = [
      ...Array(200).keys(),
      ...around(RECORD_LETTERS),
      ...around(CHUNK_BYTES),
      ...Array(5000).fill(1),
    ];
    for (const [end, width] of [
      ["\n", 60],
      ["\r\n", 16],
      ["\r", 1e6],
    ]) {
      const bytes = Buffer.from(fileOf(format, lengths, width).replaceAll("\n", end));
      const { records } = await expectSame(bytes, { keepCase: width === 16 });
      expect(records.map(({ word }) => word.length)).toEqual(lengths);
    }
    const short = Buffer.from(fileOf(format, Array(40).fill(70)).replaceAll("\n", "\r\n"));
    for (let size = 1024; size < 1200; size++) await expectSame(short, undefined, size);
    const named = around(HEADER_BYTES).map((length) =>
      fileOf(format, [5]).replace("r0", "n".repeat(length)),
    );
    await expectSame(Buffer.from(named.join("")));
  },
);

test.each(["fasta", "fastq"])(
  "every byte in every part of %s is treated the same",
  async (format) => {
    const [before, record] = [fileOf(format, Array(20).fill(60)), fileOf(format, [4])];
    for (let byte = 0; byte < 256; byte++) {
      for (let at = 0; at < record.length; at++) {
        await expectSame(
          latin1(
            before +
              record.slice(0, at) +
              String.fromCharCode(byte) +
              record.slice(at + 1) +
              record,
          ),
        );
      }
    }
  },
);

test("and so is a mutated file", async () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.string({ unit: fc.constantFrom(..."\n\r>@+; 1Aé"), maxLength: 3 }),
  );
  const property = fc.asyncProperty(
    fc.constantFrom("fasta", "fastq"),
    fc.nat(),
    fc.array(edit, { maxLength: 3 }),
    async (format, seed, edits) => {
      const random = seeded(seed);
      let text = fileOf(
        format,
        Array.from({ length: 30 }, () => random(200)),
        1 + random(200),
      );
      for (const [at, cut, added] of edits)
        text = text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut);
      await expectSame(Buffer.from(text));
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test.each(["fasta", "fastq"])("short records of %s take the kernel", async (format) => {
  const spy = vi.spyOn(FastChunk.prototype, "records");
  const bytes = Buffer.from(fileOf(format, Array(5000).fill(150)));
  const { records } = await outcome(inReadsOf(CHUNK_BYTES, bytes));
  expect([records.length, spy.mock.calls.length > 0, spy.mock.calls.length < 200]).toEqual([
    5000,
    true,
    true,
  ]);
  spy.mockRestore();
});

test("a chunk of many short lines is handed over in parts", async () => {
  const sizes = [];
  for await (const records of readBatches(Buffer.from("ab\n".repeat(200_000)), { input: "text" }))
    sizes.push(records.splice(0).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBe(200_000);
  expect(Math.max(...sizes.slice(10))).toBeLessThanOrEqual(1024);
});

test.each([true, false])(
  "long records share their memory only if each is done with: %s",
  async (isDone) => {
    const words = [9e6, 10e6, 1e5].map((length, k) => Buffer.alloc(length, ["AC", "GTT", "N"][k]));
    const found = [];
    const source = words.flatMap((word) => [Buffer.from("\n>r\n"), word]);
    for await (const items of readBatches(source, { isDoneWith: () => isDone })) {
      for (const { word } of items.splice(0))
        expect(words[found.push(word) - 1].equals(word)).toBe(true);
    }
    expect(
      found.map(({ buffer, byteOffset }) => buffer === found[0].buffer && byteOffset === 0),
    ).toEqual([true, isDone, isDone]);
    if (!isDone) expect(found.map((word, k) => words[k].equals(word))).toEqual([true, true, true]);
  },
);
