import { randomBytes, SEEDED, seeded, textOf } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { readBlocks } from "../src";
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

test.each([true, false])("long records share their memory only with reuse: %s", async (reuse) => {
  const words = [9e6, 10e6, 1e5].map((length, k) => Buffer.alloc(length, ["AC", "GTT", "N"][k]));
  const found = [];
  const source = words.flatMap((word) => [Buffer.from("\n>r\n"), word]);
  for await (const { letters } of readBlocks(source, { reuse }))
    expect(words[found.push(letters) - 1].equals(letters)).toBe(true);
  expect(
    found.map(({ buffer, byteOffset }) => buffer === found[0].buffer && byteOffset === 0),
  ).toEqual([true, reuse, reuse]);
  if (!reuse) expect(found.map((word, k) => words[k].equals(word))).toEqual([true, true, true]);
});

test.each([undefined, "text"])(
  "lines of text are the same by the kernel, with input %s",
  async (input) => {
    const odd = [
      ..." \t\n\n\0\x7f>@é😀\ufeff",
      "LOCUS",
      "ID",
      "ACGTACGT",
      "x".repeat(15),
      "y".repeat(16),
    ];
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...odd)), { maxLength: 6 });
    const property = fc.asyncProperty(
      fc.constantFrom("ab\n", "a cat\n", "GATTACA\n"),
      edits,
      async (line, changes) => {
        let text = line.repeat(3000);
        // The warnings depend on the first lines, and on where the first chunk ends.
        for (const [at, added] of changes) {
          const offset = 2000 + (at % (text.length - 2000));
          text = text.slice(0, offset) + added + text.slice(offset);
        }
        const [plain, fast] = await Promise.all(
          [PLAIN, CHUNK_BYTES].map((size) =>
            outcome(inReadsOf(size, Buffer.from(text)), { input }),
          ),
        );
        expect(JSON.stringify([fast.records, fast.error])).toBe(
          JSON.stringify([plain.records, plain.error]),
        );
      },
    );
    await fc.assert(property, { ...SEEDED, numRuns: 150 });
  },
);

test("blocks are bounded, have their own memory, and give a long word one of its own", async () => {
  const files = {
    fasta: fileOf("fasta", [...Array(5000).fill(150), 300_000, 7]),
    text: `${"ab\n".repeat(200_000)}α\n${"c\n".repeat(5000)}${"d".repeat(300_000)}\ne\n`,
  };
  for (const text of Object.values(files)) {
    const blocks = [];
    for await (const block of readBlocks(Buffer.from(text))) blocks.push(block);
    const long = blocks.filter(({ letters }) => letters.length > 280_000);
    expect(long.map(({ ends }) => [...ends])).toEqual([[300_000]]);
    for (const block of blocks) {
      expect(block.letters.buffer.byteLength).toBe(block.letters.byteLength);
      expect(structuredClone(block).names).toEqual(block.names);
    }
    expect(
      blocks
        .filter(({ letters }) => letters instanceof Int32Array)
        .every(({ ends }) => ends.length === 1),
    ).toBe(true);
  }
});
