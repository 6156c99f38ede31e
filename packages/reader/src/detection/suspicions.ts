// What the opening lines of a text may be other than words. Each test must hold for a whole sample,
// or match a format's own mark, so that word lists and prose raise no alarm.
import { pass, say, type Message } from "../advice";
import { FROM_ALIGNMENTS } from "../layers/signatures";
import { hasSeveralBases, isNucleotides, looksLikeSequence } from "./sequence-lines";

const TO_FASTA = "Convert it to FASTA first.";
const TO_CONVERT = "Saved trees are read by readForests, or by the command lyndon convert.";
export const AS_SEQUENCE: Message = [
  /* @__PURE__ */ pass("input", "sequence"),
  " to read all lines together as one sequence.",
];

/** The marks of formats that are text, in the opening lines: pattern, name, way out. */
const MARKS: readonly (readonly [RegExp, string, string])[] = [
  [/^#NEXUS/i, "a NEXUS file", TO_FASTA],
  [/^# STOCKHOLM/, "a Stockholm alignment", TO_FASTA],
  [/^(CLUSTAL|MUSCLE|PROBCONS|Kalign)\b.*\b(alignment|format)/i, "a Clustal alignment", TO_FASTA],
  [
    /^(CLUSTAL\b.*|\S+( \S+){0,3} multiple sequence alignment.*)\n\S+ +[A-Za-z*.-]+( +\d+)?(\n|$)/,
    "a Clustal alignment",
    TO_FASTA,
  ],
  [/^(!!(AA|NA)_MULTIPLE_ALIGNMENT|.*\bMSF: +\d+ +Type:)/m, "an MSF alignment", TO_FASTA],
  [/^#mega\b/i, "a MEGA file", TO_FASTA],
  [/^##maf\b/, "a MAF alignment", TO_FASTA],
  [
    /^\s*\d+[ \t]+\d+[ \tIS]*\n\S.{0,60}?[A-Za-z?*-]{4}[A-Za-z?*. -]*(\n|$)/,
    "a PHYLIP alignment",
    TO_FASTA,
  ],
  [/^(#.*\n)*(H\t\w\w:[A-Za-z]:|S\t\S+\t(\d+\t)?([A-Za-z]+|\*)(\t|\n|$))/, "a GFA graph", TO_FASTA],
  [
    /^\S+\t\d+\t\S+\t\d+\t\d+\t(\*|(\d+[MIDNSHP=X])+)\t/,
    "SAM without a header",
    `${FROM_ALIGNMENTS}.`,
  ],
  [
    /^>\S.*\n[A-Za-z*-]+$/m,
    "FASTA with other text above it",
    "Remove whatever precedes the first record.",
  ],
  [/^##fileformat=VCF/, "a VCF table", "It contains variants, not sequences."],
  [/^##gff-version/, "a GFF table", "Give the FASTA file that it describes."],
  [
    /^\s*<(\?xml|!doctype|html|svg)\b/i,
    "XML or HTML",
    "Save the words or sequences as plain text.",
  ],
  [/^(\/\/.*\n)?digraph \{/, "a DOT graph", "It is a drawing, not a list of words."],
  [/^(%.*\n)?\\begin\{tikzpicture\}/, "a TikZ picture", "It is a drawing, not a list of words."],
  [/^(# .*\n)?[ │]*┌─*[┴\d]/, "a drawn tree", "It is a drawing, not a list of words."],
  [/^(# .*\n)?position +0\b.*\nletter /, "the tables of a word", "Give the word itself."],
  [/^\{"format":"lyndon-forest"/, "a saved forest", TO_CONVERT],
  [/^\s*(\[\s*)?\{\s*"\w+" ?:/, "JSON", "Extract the words first, for example with jq -r .word."],
  [/^(\S+;\n)*(\[forest .*\]\n|\(.*,.*\)[^\s()]*;(\n|$)|\(\S{399})/, "Newick", TO_CONVERT],
  [
    /^((\S{1,9}|# .*)\n)*(\[+[^\s,[\]]{1,9},[^\s,[\]]*[[\]]\S*(\n|$)|\[[^\s!]{399})/,
    "Lie brackets",
    TO_CONVERT,
  ],
];

const NUMBERS = /^[[(]?\s*-?\d[\d\s,;.-]*[\])]?$/;
const TWO_NUMBERS = /\d[\s,;]+-?\d/;

/** How many cells a line has, if `delimiter` parts it as a table's rows are parted. Else 0. */
function cellCount(line: string, delimiter: string): number {
  const bare = line.replace(/"[^"]*"/g, "x");
  // Prose has a space after a comma, and is indented by tabs.
  if (delimiter === "\t") return /\S\t/.test(bare) ? bare.split("\t").length : 0;
  if (bare.includes(`${delimiter} `) || /\s.*[,;]$/.test(bare)) return 0;
  return bare.split(delimiter).length;
}

function tableIn(lines: readonly string[]): string | undefined {
  const hasSequence = (delimiter: string): boolean =>
    lines.every((line) => line.split(delimiter).some((cell) => looksLikeSequence(cell)));
  const table = (command: string): string =>
    `a table, whose other columns would count as letters. Extract one column first, for example with ${command}.`;
  // A title may stand above the columns.
  const rows = lines.length > 3 ? lines.slice(1) : lines;
  for (const delimiter of ["\t", ",", ";"]) {
    const count = cellCount(rows[0], delimiter);
    if (count < 2 || rows.some((row) => cellCount(row, delimiter) !== count)) continue;
    if (delimiter === "\t") return table("cut -f 2");
    if (rows.length > 1 || hasSequence(delimiter))
      return `CSV, ${table(`cut -d '${delimiter}' -f 2`)}`;
  }
  const isNameAndSequence = (line: string): boolean =>
    /^\S+ +\S{10,}$/.test(line) &&
    isNucleotides(line.replace(/^\S+ +/, "")) &&
    hasSeveralBases(line);
  if (rows.every(isNameAndSequence) && !looksLikeSequence(rows[0]))
    return table("awk '{print $2}'");
  const isQuoted = rows.every((row) => /^"[^\s"]*"$/.test(row));
  return isQuoted
    ? `CSV, whose quotes would count as letters. Remove them first, for example with tr -d '"'.`
    : undefined;
}

export function resemblance(sample: readonly string[]): Message | undefined {
  const text = sample.join("\n");
  const mark = MARKS.find(([pattern]) => pattern.test(text));
  const lines = sample.filter((line) => !line.startsWith("#"));
  if (
    lines.length > 0 &&
    lines.every((line) => NUMBERS.test(line.trim())) &&
    TWO_NUMBERS.test(lines.join("|"))
  ) {
    return say`numbers, whose digits and spaces would be the letters. ${pass("input", "integers")} to make each number a letter.`;
  }
  if (mark) return `${mark[1]}. ${mark[2]}`;
  if (lines.length === 0) return undefined;
  const isGrouped = (line: string): boolean =>
    /^\s*(\d+ +)?([acgtun]{10} +)+[acgtun]{1,10}( +\d+)?$/i.test(line);
  if (lines.some(isGrouped)) {
    return say`a sequence in groups of ten. ${AS_SEQUENCE}`;
  }
  return tableIn(lines);
}

/** The warning for a text that looks like something else. */
export function looksLike(what: Message): Message {
  return say`This looks like ${what} Each line is being read as one word. ${pass("input", "text")} if this is intended.`;
}

function hasMixedCase(lines: readonly string[]): boolean {
  const text = lines.join("");
  const isSequences =
    lines.every(isNucleotides) && lines.some((line) => line.length >= 10) && hasSeveralBases(text);
  return isSequences && /[a-z]/.test(text) && /[A-Z]/.test(text);
}

/** The warning, if any, for the opening lines of a text. They are not empty, and may be cut short. */
export function suspicionOf(sample: readonly string[]): Message | undefined {
  if (sample.length === 0) return undefined;
  const what = resemblance(sample);
  if (what !== undefined) return looksLike(what);
  if (!hasMixedCase(sample)) return undefined;
  return say`These bases are in mixed case. In text input, a and A are different letters. ${pass("input", "sequence")} to upper-case one sequence. For several sequences, give each a FASTA header. To keep the case, ${pass("input", "text")}.`;
}
