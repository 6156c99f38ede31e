import { allWords, naive } from "@lyndon/testing";
import { expect, test } from "vitest";
import { lines, lyndon, objects, output, refusal } from "./run";

const UP_TO_5 = [...allWords("abc", 5, 1)].sort();
const OF_5 = UP_TO_5.filter((word) => word.length === 5);
const least = (word: string) => naive.rotations(word).sort()[0];
const reversed = (word: string) => [...word].reverse().join("");

test.each([
  ["-n 5", OF_5.filter(naive.isLyndon)],
  ["--max-length 5", UP_TO_5.filter(naive.isLyndon)],
  ["-n 5 --necklaces", OF_5.filter((w) => w === least(w))],
  ["-n 5 --bracelets", OF_5.filter((w) => w === least(w) && w <= least(reversed(w)))],
  ["--content 0,2,1", ["bbc"]],
  ["--content b:2,c:1", ["bbc"]],
  ["--content 0,2,1 --descending", ["cbb"]],
])("list and count %s", async (flags, expected) => {
  expect(await lines(`list -a abc ${flags}`)).toEqual(expected);
  expect(await output(`count -a abc ${flags}`)).toBe(`${expected.length}\n`);
});

test.each([
  ["list --content y:1,x:2", ["xxy"]],
  ["list --content ,:1,::2", [",::"]],
  ["list --content 1,1,1", ["abc", "acb"]],
  ["list -k 11 --content 10:1,2:1", ["2 10"]],
  ["list -k 2 -n 3 --json", ['{"word":[0,0,1]}', '{"word":[0,1,1]}']],
  ["list -n 100 --limit 0", []],
  ["list -n 4 --limit 2", ["aaab", "aabb"]],
  ["list -a ba -n 3 --brackets", ["[b,[b,a]]", "[[b,a],a]"]],
  ["list -n 2 --brackets --json", ['{"word":"ab","brackets":"[a,b]"}']],
  [
    "list -a 12 --max-length 3 --order length --brackets",
    ["1", "2", "[1,2]", "[1,[1,2]]", "[[1,2],2]"],
  ],
  ["count -n 64 --json", ['{"count":"288230376084602880"}']],
  ["count -k 3 --rank 0,2,1", ["4"]],
  ["debruijn -a 01 -n 3", ["00010111"]],
  ["debruijn -k 2 -n 2", ["0 0 1 1"]],
  ["debruijn -a a😀 -n 2 --limit 3 --json", ['{"word":"aa😀"}']],
  ["debruijn -n 200 --limit 3", ["aaa"]],
])("%s", async (line, expected) => {
  expect(await lines(line)).toEqual(expected);
});

test("rank and unrank are the places in the list", async () => {
  for (const [rank, word] of (await lines("list -n 6")).entries()) {
    expect(await lines(`list -n 6 --unrank ${rank}`)).toEqual([word]);
    expect(await lines(`count --rank ${word}`)).toEqual([String(rank)]);
  }
});

test("a seeded sample repeats, reaches every word, and shares nothing with the next seed's", async () => {
  const sample = await lines("list -n 6 --random 200 --seed 1");
  expect(await lines("list -n 6 --random 200 --seed 1")).toEqual(sample);
  expect([...new Set(sample)].sort()).toEqual(await lines("list -n 6"));
  const long = [1, 2].map((seed) => lines(`list -n 60 --random 5 --seed ${seed}`));
  expect(new Set((await Promise.all(long)).flat()).size).toBe(10);
});

test("a de Bruijn sequence of several chunks has every word once", async () => {
  const [{ word }] = await objects("debruijn -k 2 -n 17 --json");
  const text = word.join("");
  const circle = text + text.slice(0, 16);
  expect(new Set(naive.range(text.length).map((k) => circle.slice(k, k + 17))).size).toBe(2 ** 17);
  expect(await output("debruijn -k 2 -n 17")).toBe(`${word.join(" ")}\n`);
});

test.each([
  ["list -n 64", { room: 1e12 }, "288,230,376,084,602,880 words"],
  ["list -n 64", { columns: 80 }, "288,230,376,084,602,880 words"],
  ["list --max-length 99999", { room: 1e12 }, "Over 1.0e9999 words"],
  ["list -n 9999999999", {}, "9999999999 letters"],
  ["debruijn -n 64", {}, "2^64 = 18,446,744,073,709,551,616 letters"],
  ["debruijn -n 20", { room: 1000 }, "1,048,576 letters"],
  ["count -n 999999999", {}, "digits"],
])("%s on %j is refused with its size", async (line, setting, size) => {
  const message = await refusal(line, setting);
  expect(message).toContain(size);
  expect(message).toContain("TOO_LARGE");
});

test("--limit is the way out", async () => {
  expect((await lyndon("list -n 64 --limit 1", { room: 65 })).stdout).toBe(`${"a".repeat(63)}b\n`);
});

test("a digit as the alphabet may mean a size", async () => {
  expect((await lyndon("count -a 2 -n 5")).stderr).toContain("--size 2");
});
