import { inverseLyndonBoundaries, lyndonBoundaries } from "@lyndon/core";
import { allWords, naive } from "@lyndon/testing";
import { expect, test } from "vitest";
import { LAMBDA, lines, lyndon, objects, output, refusal } from "./run";

const READS = [...allWords("ACGT", 4, 1)];
const FASTA = READS.map((read) => `>${read}\n${read}\n`).join("");

test.each(naive.range(8))("factor's flags combine: %i", async (bits) => {
  const flags = ["--inverse", "--both-strands", "--descending"].filter((_, k) => (bits >> k) & 1);
  const cuts = (word: string): number[] => [
    ...(bits & 1 ? inverseLyndonBoundaries : lyndonBoundaries)(word, { descending: bits > 3 }),
  ];
  const expected = READS.map((name) => {
    const mirrored = bits & 2 ? cuts(naive.otherStrand(name)).map((at) => name.length - at) : [];
    const boundaries = [...new Set([...cuts(name), ...mirrored])].sort();
    const lengths = boundaries.slice(1).map((end, k) => end - boundaries[k]);
    return { name, length: name.length, boundaries, lengths };
  });
  expect(await objects(["factor", "--lengths", "--json", ...flags], FASTA)).toEqual(expected);
  expect(await lines(["factor", "--lengths", ...flags], FASTA)).toEqual(
    expected.map(({ name, lengths }) => `${name}\t${lengths.join(" ")}`),
  );
  expect(await lines(["factor", ...flags], FASTA)).toEqual(
    expected.map(
      ({ name, boundaries, lengths }) =>
        `${name}\t${lengths.map((_, k) => name.slice(boundaries[k], boundaries[k + 1])).join(" ")}`,
    ),
  );
});

test("--inverse and --lengths take any letters", async () => {
  expect(await output("factor --inverse --lengths", "βανανα\nbanana\n")).toBe("2 4\n2 4\n");
  expect(await output("factor --inverse --input integers 10,2,11")).toBe("10,2 11\n");
});

test("a terminal gets the lengths of a long word if they are few", async () => {
  const line = ["factor", "--lengths", "--file", LAMBDA];
  expect((await lyndon(line, { columns: 80 })).stdout).toBe(await output(line));
});

test.each(["", " --alphabet ACGX", " --rna", " --input integers"])(
  "--both-strands%s is refused as by rotate",
  async (flags) => {
    const stdin = flags.includes("integers") ? "1 2\n" : ">a\nCG\n>b\nCA\n>c\nATX\n";
    expect(await refusal(`factor --both-strands${flags}`, { stdin })).toBe(
      await refusal(`rotate --both-strands${flags}`, { stdin }),
    );
  },
);

test("the words before an error are written", async () => {
  const { stdout, stderr } = await lyndon("factor --both-strands --lengths", { stdin: "AC\nAX\n" });
  expect(stdout).toBe("2\n");
  expect(stderr).toContain('line 2: --both-strands needs the complement of each letter, but "X"');
});
