import { createHash } from "node:crypto";
import { naive, randomBytes } from "@lyndon/testing";
import { expect, test } from "vitest";
import { readEbwt, writeEbwt } from "../src";
import { PlainSha256 } from "../src/sha256";

const saved = (words, options?) => [...writeEbwt(words, options)].join("");
const bytes = (length) => Uint8Array.from(randomBytes(length, naive.range(256), length + 1));

test("the plain SHA-256 equals Node's, however its input is divided", () => {
  for (const length of [...naive.range(200), 100_000]) {
    const input = bytes(length);
    const hash = new PlainSha256();
    hash.update(input.subarray(0, length / 3));
    hash.update(input.subarray(length / 3));
    expect(hash.digest()).toBe(createHash("sha256").update(input).digest("hex"));
  }
});

test.each([
  ["text", ["ba", "", 'a"\n\u2028', "😀".repeat(9000) + "a" + "😀".repeat(9000)]],
  ["bytes", [bytes(3), bytes(200_000), bytes(65_536)]],
  ["integers", [Float64Array.of(3, -1, 2 ** 53), Float64Array.from(bytes(20_000))]],
  ["text", naive.range(20_000).map(String)],
  ["text", []],
])("%s comes back, with the documented checksum", (kind, words) => {
  const json = saved(words, { descending: true });
  const hash = createHash("sha256");
  for (const word of words) {
    const letters = typeof word === "string" ? Buffer.from(word, "utf16le") : word;
    hash.update(`${letters.byteLength}:`).update(letters);
  }
  expect(JSON.parse(json).checksum).toBe(hash.digest("hex").slice(0, 16));
  expect(json).not.toMatch(/\\ud83d|\u2028/);
  const file = readEbwt(json);
  expect(file).toMatchObject({ kind, names: words.map((_, k) => String(k + 1)) });
  const spelt = (list) => list.map((word) => `${word.constructor.name} ${word}`);
  expect(spelt(file.words({ descending: false }))).toEqual(spelt(words));
});

const FIRST_RELEASE =
  '{"format":"lyndon-ebwt","version":1,"kind":"text","names":["1"],"rows":[2],"lengths":[6],"word":"aaabnn"}\n';

test("a file with no order and no checksum opens in the order that is given", () => {
  const file = readEbwt(FIRST_RELEASE);
  expect(file.order).toBeUndefined();
  expect(file.words({ descending: true })).toEqual(["banana"]);
});

test.each([
  [() => readEbwt("{"), "not a single complete JSON"],
  [() => readEbwt(FIRST_RELEASE.replace(":1,", ":2,")), "Only version 1"],
  [() => readEbwt(saved(["ab"]).replace('"ba"', '"ca"')).words(), "checksum"],
  [() => readEbwt(Buffer.from(FIRST_RELEASE)), "a string of JSON"],
  [() => saved("ab"), "an array of words"],
  [() => saved(["ab"], { kind: "fasta" }), "Uint8Array"],
  [() => saved(["ab"], { kind: "fastq" }), "kind must be"],
  [() => saved(["ab"], { names: [] }), "one name for each word"],
  [() => saved(["ab"], { compare: () => 0 }), "compare cannot be saved"],
  [() => saved([Float64Array.of(Infinity)]), "not finite"],
])("%s is refused", (call, cause) => {
  expect(call).toThrow(cause);
});
