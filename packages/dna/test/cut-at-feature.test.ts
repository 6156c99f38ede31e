import { readWords } from "@lyndon/reader";
import { describe, expect, test } from "vitest";
import { cutAtFeature } from "../src";

async function read(text, keepSource = true) {
  for await (const record of readWords(Buffer.from(text), { keepSource })) return record;
}

describe.each(["genbank", "embl"])("in %s", (format) => {
  /** A line that starts with @ is a feature, and any other continues it. */
  async function cut(name, ...lines) {
    const table = lines
      .map((line) =>
        line[0] === "@" ? `   CDS             ${line.slice(1)}` : " ".repeat(19) + line,
      )
      .map((line) => `${format === "embl" ? "FT" : "  "}${line}\n`)
      .join("");
    const text =
      format === "embl"
        ? `ID   P; SV 1; circular; DNA; STD; SYN; 10 BP.\n${table}SQ   Sequence 10 BP;\n     gattacaggc 10\n//\n`
        : `LOCUS       P 10 bp DNA circular\nFEATURES             Location/Qualifiers\n${table}ORIGIN\n        1 gattacaggc\n//\n`;
    return cutAtFeature(await read(text), name);
  }

  test.each([
    ["3..6", 2, "+"],
    ["<3..>6", 2, "+"],
    ["join(9..10,1..2)", 8, "+"],
    ["complement(3..6)", 4, "-"],
    ["complement(3..10)", 0, "-"],
    ["complement(9..2)", 8, "-"],
    ["complement(join(9..10,1..2))", 8, "-"],
    ["join(complement(1..2),complement(9..10))", 8, "-"],
    ["join(X1.1:5..9,4..5)", 3, "+"],
    ["10^1", 0, "+"],
  ])("%s starts at %i on %s", async (location, start, strand) => {
    expect(await cut("rep", `@${location}`, '/gene="rep"')).toEqual({ start, strand });
  });

  test.each([
    ["rep", ["/label=rep"]],
    ["rep", ['/gene="other"', '/locus_tag="rep"']],
    ["pUC ori", ['/label="pUC', 'ori"']],
    ["longname", ['/label="long', 'name"']],
    ['the "ori"', ['/label="the ""ori"""']],
    ["β-là", ["/label=β-là"]],
  ])("%s is found in %j", async (name, lines) => {
    expect(await cut(name, "@join(4..5,", "7..8)", ...lines)).toEqual({ start: 3, strand: "+" });
  });

  test("the first feature with the whole name counts", async () => {
    const others = [
      "@1..2",
      '/gene="repA"',
      '/gene="REP"',
      '/note="rep',
      '/gene=rep"',
      '/product="rep"',
    ];
    expect(await cut("rep", ...others)).toBeUndefined();
    const found = await cut("rep", ...others, "@5..6", "/label=rep", "@3..4", "/gene=rep");
    expect(found.start).toBe(4);
  });

  test.each([
    ["2.5", "exact positions"],
    ["5..11", "outside"],
    ["X1.1:5..9", "another record"],
  ])("%s is refused", async (location, cause) => {
    await expect(cut("rep", `@${location}`, "/gene=rep")).rejects.toThrow(cause);
  });
});

test("other formats have no features, and bad arguments are named", async () => {
  const record = await read(">rep\nACGT\n");
  expect(cutAtFeature(record, "rep")).toBeUndefined();
  expect(() => cutAtFeature(record, "")).toThrow("empty");
  expect(() => cutAtFeature({ ...record, source: undefined }, "rep")).toThrow("keepSource");
});
