import { createHash } from "node:crypto";
import { SEEDED } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lyndon, objects, output, refusal } from "./run";

const UNDO = "bbwt --extended --inverse";

test.each([
  [">a\nGATTACA\n>b\nTACAGAT\n>e two words\nACAC\n", ""],
  ["ba\na😀b\nba\n", " --descending"],
  ["banana\n", " --descending"],
  ["banana\nnab\n", " --alphabet nab"],
  ["3 1 2\n10 10\n", " --input integers"],
  ["3 1 2\n10 10\n", " --input integers --alphabet 10,2,3,1 --descending"],
  ["\0raw\n", " --input bytes"],
  ["", ""],
])("the extended transform gives back %j, with or without%s", async (text, flags) => {
  const saved = await output(`bbwt --extended${flags}`, text);
  expect(await output(UNDO + flags, saved)).toBe(text);
  expect(await output(UNDO, saved)).toBe(text);
});

/** As the first release of the format wrote it. */
const SAVED =
  '{"format":"lyndon-ebwt","version":1,"kind":"fasta","names":["x one","y"],"rows":[4,0],"lengths":[2,3],"word":"CACAA"}\n';
const SAVED_DESCENDING =
  '{"format":"lyndon-ebwt","version":1,"kind":"text","names":["1"],"rows":[2],"lengths":[6],"word":"aaabnn"}\n';

test("version 1 is written with its order and checksum, and read without them", async () => {
  expect(await objects("bbwt --extended", ">x one\nCA\n>y\nAAC\n")).toEqual([
    {
      ...JSON.parse(SAVED),
      descending: false,
      checksum: createHash("sha256").update("2:CA3:AAC").digest("hex").slice(0, 16),
    },
  ]);
  expect(await objects(`${UNDO} --json`, SAVED)).toEqual([
    { name: "x", word: "CA" },
    { name: "y", word: "AAC" },
  ]);
  expect(await output(`${UNDO} --descending`, SAVED_DESCENDING)).toBe("banana\n");
});

test("the saved order wins over the flags, with a warning", async () => {
  const stdin = await output("bbwt --extended", "banana\n");
  expect(await lyndon(`${UNDO} --descending`, { stdin })).toMatchObject({
    status: 0,
    stdout: "banana\n",
    stderr: expect.stringContaining("its own letter order"),
  });
});

test("a name after a blank comes back", async () => {
  const saved = await output("bbwt --extended", "> x\nAC\n");
  expect(await objects(`${UNDO} --json`, saved)).toEqual([{ name: "x", word: "AC" }]);
});

test("one changed letter, row or length gives an error or the original words", async () => {
  const letter = fc.constantFrom(..."abc");
  const words = fc.array(fc.string({ unit: letter, minLength: 1, maxLength: 6 }), { minLength: 1 });
  const field = fc.constantFrom("word", "rows", "lengths");
  const change = async (list, key, place, newLetter, number) => {
    const text = list.join("\n") + "\n";
    const [saved] = await objects("bbwt --extended", text);
    const entries = Array.from(saved[key]);
    entries[place % entries.length] = key === "word" ? newLetter : number % (saved.word.length + 1);
    const stdin = JSON.stringify({ ...saved, [key]: key === "word" ? entries.join("") : entries });
    const { status, stdout } = await lyndon(UNDO, { stdin });
    expect({ status, stdout }).toBeOneOf([
      { status: 0, stdout: text },
      { status: 2, stdout: "" },
    ]);
  };
  await fc.assert(fc.asyncProperty(words, field, fc.nat(), letter, fc.nat(), change), SEEDED);
});

test.each([
  [SAVED.slice(0, -9), "a single complete JSON"],
  [SAVED.replace(":1,", ":2,"), "version 1"],
  [SAVED.replace(',"y"', ""), '"names"'],
  [SAVED.replace("[2,3]", "[3,2]"), "does not end at its stated length"],
  [SAVED.replace(/"rows.*"/, '"rows":[0,0],"lengths":[2,2],"word":"CATG"'), "damaged"],
  [SAVED.replace('"rows', '"checksum":"00","rows'), "checksum"],
  [SAVED.replace('"rows', '"descending":1,"rows'), '"descending"'],
  [SAVED.replace('"rows', '"alphabet":"AAC","rows'), "alphabet"],
  [SAVED_DESCENDING, "a different letter order"],
])("%s is refused", async (stdin, cause) => {
  expect(await refusal(UNDO, { stdin })).toContain(cause);
});
