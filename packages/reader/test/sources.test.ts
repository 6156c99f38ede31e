import { PassThrough, Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readText, readWords, sequenceText } from "../src";
import { gunzip, outcome } from "./helpers";

/** A source that repeats a chunk for ever, and notes being closed. */
function endless(chunk) {
  const source = {
    closed: 0,
    [Symbol.iterator]: () => ({
      next: () => ({ value: chunk }),
      return: () => ({ done: true, value: source.closed++ }),
    }),
  };
  return source;
}

test("every kind of source", async () => {
  const bytes = () => Buffer.from("ab");
  for (const source of [
    bytes(),
    runInNewContext("Uint8Array.of(97, 98)"),
    [new Uint8Array(0), bytes()],
    Readable.from([bytes()]),
    new Blob([bytes()]).stream(),
  ]) {
    expect((await outcome(source)).records.map(({ word }) => word)).toEqual(["ab"]);
  }
});

test("the input is neither changed nor kept", async () => {
  for (const input of ["fasta", "bytes"]) {
    const file = Buffer.from(">a\r\nacgt\r\n");
    const { value } = await readWords(file, { input }).next();
    expect(file.toString()).toBe(">a\r\nacgt\r\n");
    file.fill(0);
    expect(sequenceText(value.word)).toBe(input === "fasta" ? "ACGT" : ">a\r\nacgt\r\n");
  }
});

describe("the source is closed, once", () => {
  const FILES = ["ab\n", ">a\nAC\n", "@a\nA\n+\nI\n"].map((text) => Buffer.from(text));

  test.each([...FILES, gzipSync("ab\n".repeat(999))])("on stopping early %#", async (chunk) => {
    const source = endless(chunk);
    const records = readWords(source, { gunzip });
    expect((await records.next()).done).toBe(false);
    await records.return(undefined);
    expect(source.closed).toBe(1);
  });

  test.each([">a\n7\n", "PK\x03\x04", "\0"])("on the fault in %j", async (text) => {
    const source = endless(Buffer.from(text));
    expect((await outcome(source)).error).toBeDefined();
    expect(source.closed).toBe(1);
  });

  test("by readText", async () => {
    const source = endless(Buffer.from("PK\x03\x04"));
    await expect(readText(source)).rejects.toThrow("zip");
    expect(source.closed).toBe(1);
  });

  test.each(["ab\n", "PK\x03\x04"])("and so is the decompressor: %j", async (text) => {
    let stream;
    const keeping = (chunks) => (stream = gunzip(chunks));
    const records = readWords(endless(gzipSync(text.repeat(999))), { gunzip: keeping });
    await records.next().catch(() => {});
    await records.return(undefined);
    expect(stream.destroyed).toBe(true);
  });
});

test("a pipe that stays open is answered line by line, and can be left", async () => {
  const pipe = new PassThrough();
  const records = readWords(pipe);
  for (const word of ["a", "b"]) {
    pipe.write(`${word}\r`);
    expect((await records.next()).value.word).toBe(word);
  }
  await records.return(undefined);
  expect(pipe.destroyed).toBe(true);
});

test("stopping does not wait for a silent pipe that the decompressor is reading", async () => {
  const pipe = new PassThrough();
  pipe.write(gzipSync("ab\n".repeat(999), { level: 0 }));
  const records = readWords(pipe, { gunzip });
  expect((await records.next()).value.word).toBe("ab");
  expect((await records.return(undefined)).done).toBe(true);
});

test("an error of the source is thrown as it is, also through gzip", async () => {
  const failure = new Error("disk");
  const long = gzipSync("ab\n".repeat(999), { level: 0 }).subarray(0, 900);
  for (const start of [Buffer.alloc(0), Buffer.from("ab\n"), long.subarray(0, 20), long]) {
    const failing = function* () {
      yield start;
      throw failure;
    };
    await expect(outcome(failing())).rejects.toBe(failure);
    await expect(readText(failing(), { gunzip })).rejects.toBe(failure);
  }
});

test("names in messages cannot drive a terminal or flood it", async () => {
  const file = Buffer.from(`>\x1b[2J\u009b\u202e${"x".repeat(5000)}\n\x07`);
  const { error } = await outcome(file, { fileName: "a\n\x1b]0;b" });
  expect(error).toContain("a\\u{a}\\u{1b}]0;b, line 2, record 1 (\\u{1b}[2J\\u{9b}\\u{202e}xxx");
  expect(error).toMatch(/^[ -~]{1,300}$/);
});

test("an error has a code, and the line from 0 as its position", async () => {
  await expect(readWords(Buffer.from(">a\nAC\nA1")).next()).rejects.toMatchObject({
    name: "LyndonError",
    code: "PARSE_ERROR",
    position: 2,
  });
});

test("wrong types and options", async () => {
  const file = Buffer.from("a");
  for (const source of ["ab", null, 7, {}, new Uint16Array(1), new ArrayBuffer(1)]) {
    expect(() => readWords(source)).toThrow(TypeError);
  }
  for (const options of [null, "fasta", { keepCase: 1 }, { encoding: 8 }, { gunzip: true }]) {
    expect(() => readWords(file, options)).toThrow(TypeError);
  }
  await expect(outcome(["ab"])).rejects.toThrow("Each chunk must be a Uint8Array");
  await expect(outcome(gzipSync("a"), { gunzip: () => 1 })).rejects.toThrow(TypeError);
  await expect(readText("ab")).rejects.toThrow(TypeError);
  expect(() => sequenceText([97])).toThrow(TypeError);
  expect((await outcome(file, { input: "gb" })).error).toMatch(/^INVALID_OPTION .*fasta/);
  expect((await outcome(file, { encoding: "ansi" })).error).toMatch(/^INVALID_OPTION .*1252/);
});

test("sequenceText gives one character for each byte", () => {
  expect(sequenceText(Uint8Array.of(0xef, 0xbb, 0xbf, 0xc3, 0xa9))).toBe("\xef\xbb\xbf\xc3\xa9");
  expect(sequenceText(Uint8Array.of(0, 0x80))).toBe("\0\x80");
  expect(sequenceText("😀")).toBe("😀");
});
