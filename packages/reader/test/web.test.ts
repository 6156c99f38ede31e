import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { gunzip } from "../src/web";

async function inflate(bytes, size) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const parts = [];
  for await (const part of gunzip(chunks())) parts.push(part);
  return Buffer.concat(parts);
}

const texts = [">a\nACGTACGTTTGACA\n", "", ">b\n" + "GATTACA".repeat(20), ""];
const members = texts.map((text, k) => gzipSync(text, { level: k === 0 ? 0 : 9 }));
const whole = Buffer.concat(members);

test("every member is read, however the stream is cut into chunks", async () => {
  for (let size = 1; size <= whole.length; size++) {
    expect(String(await inflate(whole, size))).toBe(texts.join(""));
  }
});

test("members longer than a slice are read", async () => {
  const noise = createHash("shake256", { outputLength: 300_000 }).digest();
  const parts = [noise, Buffer.from(noise.toString("hex")), Buffer.alloc(3_000_000)];
  const result = await inflate(Buffer.concat(parts.map((part) => gzipSync(part))), 100_003);
  expect(result.equals(Buffer.concat(parts))).toBe(true);
});

test("a stream cut anywhere but between members throws", async () => {
  const ends = members.map((_, k) => Buffer.concat(members.slice(0, k + 1)).length);
  for (let length = 0; length < whole.length; length++) {
    if (ends.includes(length)) continue;
    for (const size of [1, 1000]) {
      await expect(inflate(whole.subarray(0, length), size), `${length}`).rejects.toThrow();
    }
  }
});

test("a changed letter, checksum or size throws", async () => {
  for (const at of [20, members[0].length - 8, members[0].length - 1, whole.length - 5]) {
    const damaged = Buffer.from(whole);
    damaged[at] ^= 1;
    await expect(inflate(damaged, 1000)).rejects.toThrow();
  }
});

test.each([1, 2, 3, 4, 5, 20, 100_000])(
  "%i zeros may pad a stream, but nothing else",
  async (count) => {
    for (const last of [3, 4]) {
      const padded = Buffer.concat([...members.slice(0, last), Buffer.alloc(count)]);
      for (const size of count > 100 ? [1000, 70_000] : [1, 2, 7, 1000]) {
        expect(String(await inflate(padded, size))).toBe(texts.join(""));
        for (const more of [Buffer.from("x"), members[0]]) {
          await expect(inflate(Buffer.concat([padded, more]), size)).rejects.toThrow();
        }
      }
    }
  },
);
