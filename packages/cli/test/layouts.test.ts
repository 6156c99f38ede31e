// However a file is laid out, it gives the clean file's result, or a message that names the cause.
import { SEEDED } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lyndon, output } from "./run";

const LENGTH = 40;
const sequence = (letters, length) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: length, maxLength: length });
const position = fc.integer({ min: 1, max: LENGTH });
const range = fc.tuple(position, position).map((ends) => ends.sort((a, b) => a - b).join(".."));
const location = fc.oneof(
  range,
  range.map((text) => `complement(${text})`),
  fc.tuple(range, range).map((ranges) => `join(${ranges})`),
);
const feature = fc.record({
  key: fc.constantFrom("CDS", "exon 1", "Peptide Linker", "5'UTR"),
  location,
  note: fc.array(fc.constantFrom("one", "gene", "7", "/x", "COMMENT", "XX", '""q""'), {
    minLength: 1,
  }),
  codon: range,
});
const plasmid = fc.record({
  bases: sequence("acgt", LENGTH),
  features: fc.array(feature, { maxLength: 4 }),
});

/** A stream of choices. The clean file takes the first of each. */
const choices = fc.infiniteStream(fc.nat(99)).map(
  (stream) =>
    (...options) =>
      options[stream.next().value % options.length],
);
const first = (option) => option;

function flatRecord(format, { bases, features }, pick) {
  const code = format === "embl" ? "FT" : "  ";
  const keys =
    format === "embl" ? pick("FT   ", "FT ", "FT\t") : pick("     ", " ", "\t", " ".repeat(12));
  const value = code.padEnd(21);
  const comment = () => pick("", "", "", "# a comment, 5\n", "; another\n", "\n");
  const table = features.map(({ key, location, note, codon }) => {
    const words = note.reduce((text, word) => text + pick(" ", `\n${value}`, "\n") + word);
    const parts = location.replace(",", pick(",", `,\n${value}`));
    return `${keys}${key.padEnd(16)}${parts}\n${comment()}${value}/note="${words}"\n${comment()}${value}/transl_except=(pos:${codon},aa:Sec)\n${value}/direction=LEFT\n`;
  });
  const groups = bases.match(/.{10}/g).join(" ");
  const text =
    format === "embl"
      ? `ID   p; SV 1; circular; DNA; STD; SYN; 40 BP.\nXX\n${pick("FH   Key\n", "")}${table.join("")}SQ   Sequence 40 BP;\n     ${groups} 40\n//\n`
      : `LOCUS       p 40 bp DNA circular\nDEFINITION  A plasmid.\n${pick("FEATURES\n", "Features\n", "")}${table.join("")}ORIGIN\n        1 ${groups}\n//\n`;
  const indented = pick(
    text,
    text,
    ` ${text}`,
    text.replace(/^(?=.)/gm, "  "),
    text.replace(/\n(?=.)/g, "\n   "),
  );
  return comment() + indented;
}

function fastaRecord(letters, pick) {
  const comment = () => pick("", "", "# a comment\n", ";n\n", "\n");
  const lines = letters.match(new RegExp(`.{1,${pick(70, 3, 10)}}`, "g"));
  return `${comment()}${pick("", " ")}>p x\n${lines.map((line) => `${comment()}${pick("", "\t")}${line}\n`).join("")}`;
}

const saved = (text, pick) =>
  pick("", "\ufeff") + pick(text, text.trimEnd()).replaceAll("\n", pick("\n", "\r\n", "\r"));
/** What a file says: all but its comments, headings and white space. */
const content = (text) =>
  text
    .replace(/^\s*([#;].*|FEATURES|FH .*)$/gim, "")
    .replace(/^FT/gm, "")
    .replace(/\s/g, "");
const comments = (text) => text.match(/[#;] ?(a comment|another|n)\b/g) ?? [];

async function expectSameResults(write, pick) {
  const changed = saved(write(pick), pick);
  for (const line of ["rotate", "rotate --keep-format"]) {
    const clean = await output(line, write(first));
    const { stdout, stderr } = await lyndon(line, { stdin: changed });
    expect([content(stdout), stderr], changed).toEqual([content(clean), ""]);
    if (line !== "rotate") expect(comments(stdout), changed).toEqual(comments(changed));
  }
  return changed;
}

test.each(["genbank", "embl"])("%s in any layout", async (format) => {
  const plasmids = fc.array(plasmid, { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(plasmids, choices, async (records, pick) => {
    const write = (choose) => records.map((record) => flatRecord(format, record, choose)).join("");
    const changed = await expectSameResults(write, pick);
    const line = "rotate --keep-format --both-strands";
    expect(content(await output(line, changed)), changed).toBe(
      content(await output(line, write(first))),
    );
  });
  await fc.assert(property, { ...SEEDED, numRuns: 400 });
});

test("FASTA in any layout", async () => {
  const letters = fc.oneof(
    sequence("ACGTacgtRYM", 19),
    sequence("ACDEFGHIKLMNPQRSTVWY", 8),
    sequence("ACgt", 2),
  );
  const property = fc.asyncProperty(
    fc.array(letters, { minLength: 1 }),
    choices,
    async (records, pick) => {
      await expectSameResults(
        (choose) => records.map((each) => fastaRecord(each, choose)).join(""),
        pick,
      );
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 400 });
});
