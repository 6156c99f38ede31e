import { allWords, naive } from "@lyndon/testing";
import { describe, expect, test } from "vitest";
import { LAMBDA, lines, lyndon, objects, output, refusal } from "./run";

const WORDS = [...allWords("abc", 5, 1)];
const INPUT = WORDS.join("\n");
const numbers = (text: string) => text.split(" ").map(Number);

describe("factor", () => {
  test("agrees with the definition on every short word", async () => {
    expect(await lines("factor", INPUT)).toEqual(WORDS.map((w) => naive.factors(w).join(" ")));
  });

  test.each([
    [["factor", ""], "\n"],
    [["factor", "Ａ𝐀𝐀Ａ"], "Ａ𝐀𝐀 Ａ\n"],
    [["factor", "b a\\"], "b \\x20a\\\\\n"],
    [["factor", "--", "-b-a"], "-b -a\n"],
    [["factor", "abab", "--descending"], "a ba b\n"],
    [["factor", "GATTACA", "--alphabet", "TGCA"], "GA TTACA\n"],
    [["factor", "é", "--input", "bytes"], "\\xc3 \\xa9\n"],
    [["factor", "𝐀a", "--json"], '{"name":"word","length":2,"boundaries":[0,1,2]}\n'],
  ])("%j", async (args, expected) => {
    expect(await output(args)).toBe(expected);
  });

  test("a long word loses nothing between pieces or batches", async () => {
    const sequence = `C${"A".repeat(70_000)}C`;
    expect(await output("factor", `>x\n${sequence}`)).toBe(`x\tC ${sequence.slice(1)}\n`);
    const text = `a${"😀".repeat(40_000)}`;
    expect(await output(["factor", text])).toBe(`${text}\n`);
    const [{ boundaries }] = await objects(["factor", "--json", "a".repeat(10_000)]);
    expect(boundaries).toEqual(naive.range(10_001));
  });

  test("names the letter and record that the alphabet lacks", async () => {
    const message = await refusal("factor -a acgt", { stdin: ">one\n>two\nacgt" });
    expect(message).toMatch(/line 2, record two: The letter "A" at position 0.*--keep-case/);
  });
});

describe("tables", () => {
  test("agree with the definitions on every short word", async () => {
    const expected = WORDS.map((word, k) => ({
      name: String(k + 1),
      length: word.length,
      suffixTable: naive.suffixTable(word),
      periods: naive.periods(word),
      lyndonArray: naive.lyndonArray(word),
      ranks: naive.range(word.length).map((end) => naive.sortedPrefixes(word).indexOf(end)),
    }));
    expect(await objects("tables --json", INPUT)).toEqual(expected);
  });

  test("stand under the letters", async () => {
    expect(await lines("tables a語b")).toEqual([
      "position  0  1  2",
      "letter    a 語  b",
      "suffix    1  2  3",
      "period    1  2  3",
      "lyndon    3  1  1",
      "rank      0  1  2",
    ]);
  });
});

describe("psp", () => {
  test("gives the paper's permutation and ranks", async () => {
    const [psp, ranks] = ["0 2 3 1 5 7 8 6 10 12 11 9 4", "0 3 1 2 12 4 7 5 6 11 8 10 9"];
    expect(await lines("psp ababbababbabac")).toEqual([psp]);
    expect(await lines("psp ababbababbabac --ranks")).toEqual([ranks]);
    expect(await objects("psp ababbababbabac --json")).toEqual([
      { name: "word", psp: numbers(psp), ranks: numbers(ranks) },
    ]);
  });

  test("refuses another word, and names the flag that takes it", async () => {
    expect(await refusal("psp abab")).toMatch(/position 2.*--all-prefixes/);
    const expected = WORDS.map((word) => naive.sortedPrefixes(word).join(" "));
    expect(await lines("psp --all-prefixes", INPUT)).toEqual(expected);
  });
});

describe("recover", () => {
  test.each(["0 2 1", "0,2,1", "(0, 2, 1)", "[0,2,1]"])("reads %s", async (text) => {
    expect(await output(["recover", text])).toBe("abac\n");
    expect(await output(`recover ${text}`)).toBe("abac\n");
    expect(await output("recover", `\ufeff${text}\r\n`)).toBe("abac\n");
  });

  test("gives the paper's words and periods", async () => {
    expect(await output("recover 1 0 4 3 5 2 6 --binary")).toBe("aabaabbb\n");
    expect(await output("recover 0 2 1 4 6 5 3 7 --periods")).toBe("1 2 2 4 4 4 4 8 9\n");
    expect(await objects("recover 0 2 1 4 6 5 3 7 --json")).toEqual([
      { word: "abacabadb", periods: numbers("1 2 2 4 4 4 4 8 9") },
    ]);
    expect(await output("recover", await output("psp a"))).toBe("a\n");
  });

  test.each(["recover 1 0 5 3 2 4 6 --binary", "recover 2 0 1"])("%s is a no", async (line) => {
    const { status, stdout, stderr } = await lyndon(line);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/No (binary|Lyndon) word/);
    const json = await lyndon(`${line} --json`);
    expect([json.status, JSON.parse(json.stdout).word]).toEqual([1, null]);
  });

  test("what is no permutation is bad input", async () => {
    expect(await refusal("recover 1 3 2")).toContain("1-based");
    expect(await refusal("recover 0 -1")).toContain("INVALID_PERMUTATION");
    expect(await refusal("recover", { stdin: "0 x" })).toContain("standard input");
    expect(await refusal("recover", { stdin: "" })).toContain("is empty");
  });
});

describe("check", () => {
  test("agrees with the definition, and its reason is true", async () => {
    const { status, stdout } = await lyndon("check --json", { stdin: INPUT });
    expect(status).toBe(1);
    const answers = stdout.trimEnd().split("\n");
    expect(answers).toHaveLength(WORDS.length);
    WORDS.forEach((word, k) => {
      const { lyndon: isLyndon, reason } = JSON.parse(answers[k]);
      expect(isLyndon).toBe(naive.isLyndon(word));
      if (isLyndon) return;
      const [, suffix, position] = /suffix (\w+), from position (\d+)/.exec(reason) ?? [];
      expect([word.slice(Number(position)), suffix < word]).toEqual([suffix, true]);
    });
  });

  test("exits with 0, 1 or 2", async () => {
    expect(await output("check", "aab\nab")).toBe("aab is a Lyndon word\nab is a Lyndon word\n");
    expect(await lyndon(["check", ""])).toMatchObject({
      status: 1,
      stdout: '"" is not a Lyndon word: it is empty\n',
    });
    expect((await lyndon(["check", "-f", LAMBDA])).stdout).toMatch(/^gi\|9626243\S+ is not/);
    expect(await refusal("check", { stdin: "" })).toContain("no word");
  });
});
