import { Readable, pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { LyndonError } from "@lyndon/core";
import { expect } from "vitest";
import { readWords, sequenceText } from "../src";

export const gunzip = (chunks) => pipeline(Readable.from(chunks), createGunzip(), () => {});

const bytesOf = (file) => (typeof file === "string" ? Buffer.from(file) : file);
export const latin1 = (text) => Buffer.from(text, "latin1");

export function encode(text, encoding) {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const little = Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);
  return encoding === "utf-32le" ? little : little.swap32();
}
export const UNICODE = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"];

/** The file in reads of one size, each into the same buffer, as a careless source would give it. */
export function* inReadsOf(size, bytes) {
  const buffer = Buffer.alloc(size + 1).subarray(1);
  for (let start = 0; start < bytes.length; start += size) {
    const part = bytes.subarray(start, start + size);
    buffer.fill(0xaa).set(part);
    yield buffer.subarray(0, part.length);
  }
}

const spelt = (word) => (word instanceof Float64Array ? [...word] : sequenceText(word));

/** Everything a reader gives. Words are looked at only at the end, so they have to stay valid. */
export async function outcome(source, options) {
  const records = [];
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  let error;
  try {
    for await (const record of readWords(source, {
      fileName: "f",
      gunzip,
      onWarning,
      ...options,
    })) {
      records.push(record);
    }
  } catch (thrown) {
    if (!(thrown instanceof LyndonError)) throw thrown;
    error = `${thrown.code} ${thrown.message}`;
  }
  return { records: records.map((r) => ({ ...r, word: spelt(r.word) })), error, warnings };
}

/** The outcome, which must be the same wherever the reads end. */
export async function atEverySplit(file, options) {
  const bytes = bytesOf(file);
  const whole = await outcome(bytes, options);
  for (let k = 0; k <= bytes.length; k++) {
    const split = await outcome([bytes.subarray(0, k), bytes.subarray(k)], options);
    expect(split, `split at ${k}`).toEqual(whole);
  }
  for (const size of [1, 2, 3, 7]) {
    expect(await outcome(inReadsOf(size, bytes), options), `reads of ${size}`).toEqual(whole);
  }
  return whole;
}

export async function recordsOf(file, options?) {
  const { records, error } = await atEverySplit(file, options);
  expect(error).toBeUndefined();
  return records;
}
export const wordsOf = async (file, options?) =>
  (await recordsOf(file, options)).map(({ word }) => word);
export const errorOf = async (file, options?) => (await atEverySplit(file, options)).error;
