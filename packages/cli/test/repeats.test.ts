import { randomBytes, textOf } from "@lyndon/testing";
import { expect, test } from "vitest";
import { lines, lyndon, objects, output, refusal } from "./run";

const GENOME = `>chr1 demo\nTT${"cag".repeat(2)}${"CAG".repeat(3)}T${"N".repeat(30)}${"CTG".repeat(4)}A\n>chr2\n${"T".repeat(1200)}\n`;

test("repeats writes BED6, with one name for a motif on both strands", async () => {
  expect(await lines("repeats", GENOME)).toEqual([
    "chr1\t2\t17\t(AGC)n\t5\t+",
    "chr1\t48\t60\t(AGC)n\t4\t-",
    "chr2\t0\t1200\t(A)n\t1000\t-",
  ]);
  expect(await lines("repeats --min-copies 2000,6,5", GENOME)).toHaveLength(1);
  expect(await lines("repeats --max-period 2", GENOME)).toHaveLength(1);
  expect(await lines("repeats --summary", GENOME)).toEqual([
    "#motif\trepeats\tbases",
    "A\t1\t1200",
    "AGC\t2\t27",
  ]);
  expect(await objects(["repeats", "--json", "😀acacACACacac"])).toEqual([
    { name: "word", start: 1, end: 13, period: 2, motif: "AC", strand: "+" },
  ]);
});

test("reads in a batch give what each gives alone", async () => {
  const reads = Array.from(
    { length: 300 },
    (_, k) => `>r${k}\n${textOf(randomBytes(1 + (k % 40), [65, 65, 65, 65, 67], k))}\n`,
  );
  const alone = [];
  for (const read of reads) alone.push(await output("repeats --min-length 9", read));
  expect(alone.filter(Boolean).length).toBeGreaterThan(50);
  expect(await output("repeats --min-length 9", reads.join(""))).toBe(alone.join(""));
});

test("runs --bed6 names a unit that is too long by its period", async () => {
  expect(await output("runs mississippi --min-period 2 --bed6")).toBe("word\t1\t8\t(iss)n\t2\t.\n");
  const nameFor = async (period) =>
    (await output(`runs --min-period 9 --bed6 ${"b".padStart(period, "a").repeat(2)}`)).split(
      "\t",
    )[3];
  expect([(await nameFor(252)).length, await nameFor(253)]).toEqual([255, "period=253"]);
});

const PLASMIDS = ">a\nGATTACAGGC\n>b\nTACAGGCGAT\n>c\nGCCTGTAATC\n>d\nGATTACAGGA\n";

test("rotate --checksum", async () => {
  const sums = await lines("rotate --checksum --both-strands", PLASMIDS);
  expect(sums.slice(0, 3)).toEqual(
    [..."abc"].map((name) => `${name}\tcdseguid=W7qsXOieYHtbLM5LBrQOoKcW_Zw`),
  );
  expect(await objects("rotate GATTACAGGC --checksum --json")).toEqual([
    {
      name: "word",
      start: 4,
      word: "ACAGGCGATT",
      checksum: "csseguid=iVzxgVRwUfICNk9Vk9zZHUXe2u4",
    },
  ]);
});

test("rotate --unique keeps the first of each circle, and counts the rest", async () => {
  expect(await lyndon("rotate --unique --both-strands", { stdin: PLASMIDS })).toMatchObject({
    status: 0,
    stdout: ">a\nAATCGCCTGT\n>d\nAATCTCCTGT\n",
    stderr: "lyndon: dropped 2 duplicates of 4 records\n",
  });
  // All 4,096 words of 12 bits are rotations of 352 necklaces.
  const words = Array.from({ length: 4096 }, (_, k) =>
    [...k.toString(2).padStart(12, "0")].join(" "),
  );
  const { stdout } = await lyndon("rotate --unique --input integers", { stdin: words.join("\n") });
  expect(stdout.split("\n").length - 1).toBe(352);
});

test("the word tools", async () => {
  expect(await output("debruijn -a 01 --find 100")).toBe("7\n");
  expect(
    await objects(["debruijn", "--size", "2", "--find", "1 0 1", "-n", "3", "--json"]),
  ).toEqual([{ position: "3" }]);
  expect(await lines("list --necklaces --content 2,2")).toEqual(["aabb", "abab"]);
  expect(await output("count --necklaces --content a:3,b:3")).toBe("4\n");
  expect((await lines("tables banana --rotations")).at(-1)).toBe("factors  4 3 4 2 3 1");
});

test.each([
  ["repeats --min-copies 5,x", "", "whole number"],
  ["repeats --min-copies 5 --max-period 2", "", "one for each period"],
  ["repeats --max-period 0", "", "1 or more"],
  ["repeats --input integers", "1 1", "needs bases, not integers"],
  [
    "repeats",
    `>x\n${"TU".repeat(9)}\n>y\nA\n>z\nA\n`,
    "record x: The repeat at position 0 has both T and U",
  ],
  ["rotate --checksum", "AC GT\n", "position 2"],
  ["debruijn --find aab -n 4", "", "does not match --order"],
  ["debruijn --find abc", "", "position 2"],
])("lyndon %s says what is wrong", async (line, stdin, cause) => {
  expect(await refusal(line, { stdin })).toContain(cause);
});
