import { describe, expect, test } from "vitest";
import { readText } from "../src";
import {
  UNICODE,
  encode,
  errorOf,
  inReadsOf,
  latin1,
  outcome,
  recordsOf,
  wordsOf,
} from "./helpers";

const FILES = [">é😀 x\r\nACGT\r\n>b\nA", "@a\nAC\n+\n@I\n", "\nab\nжук€\n𝐀"];

describe.each(UNICODE)("%s", (encoding) => {
  test.each(FILES)("with a mark, or named, %j reads like the clean file", async (file) => {
    const clean = await recordsOf(file);
    const marked = encode(`\ufeff${file}`, encoding);
    expect(await recordsOf(marked)).toEqual(clean);
    expect(await recordsOf(marked, { encoding: "windows-1252" })).toEqual(clean);
    expect(await recordsOf(encode(file, encoding), { encoding })).toEqual(clean);
    expect(await readText(inReadsOf(1, marked))).toBe(file);
  });

  test("joined files", async () => {
    expect(await wordsOf(encode("\ufeffab\n\ufeffcd\n", encoding))).toEqual(["ab", "cd"]);
  });

  test("a file cut inside a letter", async () => {
    for (const cut of [1, 2, 3]) {
      const file = encode("\ufeffab\n😀", encoding).subarray(0, -cut);
      expect(await errorOf(file)).toMatch(/^INVALID_ENCODING f, line 2: /);
      await expect(readText(file)).rejects.toThrow(/^input, line 2: /);
    }
  });

  test("letters of every width", async () => {
    const points = [0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xfffd, 0xffff, 0x10000, 0x10ffff];
    const text = String.fromCodePoint(...points);
    expect(await wordsOf(encode(`\ufeff${text}`, encoding))).toEqual([text]);
  });
});

describe.each(UNICODE.slice(1))("%s", (encoding) => {
  test.each(["ab", ">a\nACGT\n", "жук"])("without a mark, %j names its encoding", async (text) => {
    const file = encode(text, encoding);
    expect(await errorOf(file)).toMatch(
      new RegExp(`^INVALID_ENCODING f: .*encoding: "${encoding}"`),
    );
    expect(await recordsOf(file, { encoding: encoding.slice(0, 6) })).toEqual(
      await recordsOf(text),
    );
  });

  test("CJK text without a mark is refused too", async () => {
    expect(await errorOf(encode("日本語\n", encoding))).toContain('encoding: "utf-');
  });

  test("the wrong byte order is refused", async () => {
    const other = encoding.slice(0, 6) + (encoding.endsWith("le") ? "be" : "le");
    expect(await errorOf(encode("ab\n", encoding), { encoding: other })).toContain(encoding);
    const joined = Buffer.concat([encode("\ufeffab\n", encoding), encode("\ufeffcd\n", other)]);
    expect(await errorOf(joined)).toMatch(/^INVALID_ENCODING f, line 2: .*mixes encodings/);
  });

  test.each(["\ud800x", "\udc00"])("a lone surrogate is refused", async (lone) => {
    expect(await errorOf(encode(`\ufeffa\nb\n${lone}\n`, encoding))).toMatch(/line 3: .*not valid/);
  });
});

test("Windows-1252 is named as a cause, and read when stated", async () => {
  const file = latin1("ab\r\n\x93caf\xe9\x94\x80\r\n");
  expect(await errorOf(file)).toMatch(/^INVALID_ENCODING f, line 2: .*encoding: "windows-1252"/);
  await expect(readText(file)).rejects.toThrow(/^input, line 2: .*encoding: "windows-1252"/);
  for (const encoding of ["windows-1252", "CP1252", "latin-1"]) {
    expect(await wordsOf(file, { encoding })).toEqual(["ab", "“café”€"]);
  }
});

test("Windows-1252 is not Latin-1 from 0x80 to 0x9F", async () => {
  const file = Uint8Array.from({ length: 32 }, (_, k) => 0x80 + k);
  expect(await readText(file, { encoding: "windows-1252" })).toBe(
    "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ",
  );
});

test("an encoding of several bytes a letter", async () => {
  const options = { encoding: "shift_jis" };
  expect(await wordsOf(latin1("\x93\xfa\x96\x7b\na"), options)).toEqual(["日本", "a"]);
  expect(await errorOf(latin1("a\n\x93"), options)).toMatch(/line 2: .*middle of a shift_jis/);
  expect(await errorOf(latin1("a\n\x93 \nb"), options)).toMatch(/line 2: .*not valid shift_jis/);
});

test.each(["\xc0\xaf", "\xed\xa0\x80", "\xf4\x90\x80\x80", "\x80", "\xe2\x82"])(
  "the ill-formed UTF-8 %j is refused",
  async (bad) => {
    expect(await errorOf(latin1(`ok\n${bad}\nok`))).toMatch(/^INVALID_ENCODING f, line 2: /);
  },
);

test("UTF-16 joined to UTF-8 is refused", async () => {
  const file = Buffer.concat([Buffer.from("ab\n"), encode("\ufeffcd\r\n", "utf-16le")]);
  expect((await outcome(file)).error).toMatch(/line 2: .*encoding: "utf-16le"/);
});

test("readText keeps line ends and control letters, and drops marks and a final Ctrl-Z", async () => {
  const file = Buffer.from("\ufeff('\0','\r');\r\n\ufeff'\ufeff';\n\x1a");
  expect(await readText(file)).toBe("('\0','\r');\r\n'\ufeff';\n");
  expect(await readText([])).toBe("");
});
