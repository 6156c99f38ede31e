// Each command's output, piped into every command that could take it.
import { describe, expect, test } from "vitest";
import { lyndon, output } from "./run";

const FASTA = ">x one\nACACGG\n>y\nAAC\n";
const WORD_COMMANDS = [
  "tree",
  "factor",
  "tables",
  "psp --all-prefixes",
  "check",
  "rotate",
  "runs",
  "bbwt",
  "bbwt --inverse",
];

describe.each([
  ["list -n 4", undefined, "", ["aaab", "aabb", "abbb"]],
  ["list -k 2 -n 3", undefined, " --input integers", ["0,0,1", "0,1,1"]],
  ["debruijn -n 2", undefined, "", ["aabb"]],
  ["debruijn -k 2 -n 2", undefined, " --input integers", ["0,0,1,1"]],
  ["recover 0 2 1", undefined, "", ["abac"]],
  ["recover 0 2 1 --periods", undefined, " --input integers", ["1,2,2,4"]],
  ["psp abac", undefined, " --input integers", ["0,2,1"]],
  ["rotate banana", undefined, "", ["abanan"]],
  ["rotate --input sequence", "ta\nca\n", "", ["ACAT"]],
  ["rotate --input integers", "10 2", " --input integers", ["2,10"]],
  ["factor --input integers", "10 2 3", " --input integers", ["10,2,3"]],
  ["rotate", FASTA, "", ["ACACGG", "AAC"]],
  ["bbwt", FASTA, "", ["GCAAGC", "CAA"]],
  ["bbwt --inverse annbaa", undefined, "", ["banana"]],
])("the words of %s", (source, stdin, flags, words) => {
  test.each(WORD_COMMANDS)("go into %s", async (command) => {
    const results = (text: string) => text.replace(/"name":"\w+"/g, "");
    const piped = await lyndon(`${command} --json${flags}`, { stdin: await output(source, stdin) });
    const direct = await Promise.all(
      words.map((word) => lyndon(`${command} --json${flags} ${word}`)),
    );
    expect([results(piped.stdout), piped.stderr]).toEqual([
      results(direct.map(({ stdout }) => stdout).join("")),
      "",
    ]);
  });
});

test.each([
  ...["text", "newick", "json", "dot", "tikz", "brackets"].map(
    (format) => `tree --format ${format}`,
  ),
  ...["factor", "tables", "psp", "runs", "check --json", "rotate --json"],
])("what %s prints is no list of words, and is not taken for one in silence", async (source) => {
  const { stderr } = await lyndon("rotate", { stdin: await output(source, FASTA) });
  expect(stderr).toMatch(/^lyndon: warning: standard input: This looks like/);
});

test.each([
  ["psp", FASTA, "x\tababbb\ny\taab\n"],
  ["psp", ">1\nACACGG\n", "1\tababbb\n"],
  ["psp --json", FASTA, "x\tababbb\ny\taab\n"],
  ["psp", "a\naab\nab\nabb\nb\n", "a\naab\nab\nabb\na\n"],
])("%s of %j goes into recover", async (source, stdin, expected) => {
  expect(await output("recover", await output(source, stdin))).toBe(expected);
});

test.each(["0\n2\n1\n", "0\t2\t1\n", "1\t0\n"])("%j is still one permutation", async (stdin) => {
  expect(await output("recover", stdin)).toBe(await output(["recover", stdin]));
});

describe.each(["newick", "json", "brackets"])("trees in %s go into convert", (format) => {
  test.each(["aabb", "a", "cba", "(;)", "{}", "#", "; a", "b;a", FASTA])("%j", async (word) => {
    const tree = (to: string) =>
      output(`tree --format ${to}${word === FASTA ? "" : " --input text"}`, word);
    expect(await output("convert --format newick", await tree(format))).toBe(await tree("newick"));
  });
});

test("so do listed brackets, and a text that is two notations at once gets a warning", async () => {
  expect(await output("convert --format newick", await output("list -n 3 --brackets"))).toBe(
    "(a,(a,b));\n((a,b),b);\n",
  );
  expect((await lyndon("convert", { stdin: "b\n;\n" })).stderr).toContain("--input brackets");
  expect(await output("convert --input brackets --format newick", "b\n;\n")).toBe("b;\n';';\n");
  expect((await lyndon("convert", { stdin: FASTA })).status).toBe(2);
});

test.each(["hello world", "a b", "to be or not"])("bbwt of %j comes back", async (phrase) => {
  expect(await output("bbwt --inverse", await output(["bbwt", phrase]))).toBe(`${phrase}\n`);
});
