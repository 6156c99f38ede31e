// Rewrites the annotation of a GenBank or EMBL record for a new origin. A line that needs no change
// keeps its bytes.
import { LyndonError } from "@lyndon/core";
import { moveLocation, type CircleCut } from "../move-location";
import { entriesOf, plainLine, type Entry } from "./entries";
import { VALUE_COLUMN } from "./feature-line";
import { movedQualifier, withDirectionSwapped } from "./qualifiers";

const WIDTH = 79;
const COUNT = /(?<! )( +)(\d+)(?= ([acgt])\b)/gi;

/** A line that counts the bases, with the counts of the other strand. */
function withCountsSwapped(line: string): string {
  const counts = new Map(
    Array.from(line.matchAll(COUNT), ([, , count, base]) => [base.toLowerCase(), count]),
  );
  return line.replace(COUNT, (whole, blanks: string, _, base: string) => {
    const count = counts.get("tgca"["acgt".indexOf(base.toLowerCase())]) ?? "0";
    return ` ${count}`.padStart(blanks.length > 1 ? whole.length : 0);
  });
}

/** Whether a field outside the feature table names positions that the cut changes. */
function hasPositions({ name, text }: Entry, length: number): boolean {
  const rest = text.join(" ").slice(name.length).trim();
  if (name === "REFERENCE")
    return ![undefined, `1 to ${length}`].includes(/\(bases ([^)]*)\)/.exec(rest)?.[1]);
  if (name === "RP") return rest !== `1-${length}`;
  // ORIGIN may say where the first base lies, such as at a restriction site.
  if (name === "ORIGIN") return !/^(unreported\.?)?$/i.test(rest);
  if (name === "ACCESSION") return /\bREGION:/.test(rest);
  return ["CONTIG", "CO", "PRIMARY", "AS"].includes(name);
}

/** The text of a feature or qualifier after the cut, or `undefined` if it has none there. */
function movedText({ kind, name, text }: Entry, cut: CircleCut): string | undefined {
  const whole = text.join("");
  const isWhole =
    name === "source" && whole.replace(/complement|[()<>]/g, "") === `1..${cut.length}`;
  try {
    if (kind === "qualifier") return movedQualifier(name, text, cut);
    return isWhole ? whole : moveLocation(whole, cut);
  } catch (error) {
    if (error instanceof LyndonError) return undefined;
    throw error;
  }
}

/** The entry that started with the line `first`, with another text that breaks after commas. */
function rewritten(first: string, column: number, text: string): string {
  const margin = /^FT\s/.test(first) ? "FT" : "";
  const start = margin + plainLine(first).slice(margin.length, column);
  const lines = [
    /\s$/.test(start) || column === VALUE_COLUMN ? start : `${start} `.padEnd(VALUE_COLUMN),
  ];
  text.split(/(?<=,)/).forEach((piece, k) => {
    if (k > 0 && lines[lines.length - 1].length + piece.length > WIDTH)
      lines.push(margin.padEnd(VALUE_COLUMN));
    lines[lines.length - 1] += piece;
  });
  return lines.join("\n");
}

/** The lines above or below a sequence as they are after the cut. Each byte is one character. */
export function movedAnnotation(
  annotation: string,
  format: "genbank" | "embl",
  cut: CircleCut,
  warn: (message: string) => void,
): string {
  const original = annotation.split("\n");
  const lines: (string | undefined)[] = [...original];
  for (const entry of entriesOf(original, format)) {
    const { kind, name, column } = entry;
    const [first] = entry.lines;
    const text = entry.text.join("");
    if (kind === "unknown") {
      warn(
        `the line "${text.slice(0, 100)}" of its feature table was not understood, and is unchanged`,
      );
    } else if (kind === "field") {
      if (hasPositions(entry, cut.length))
        warn(`the positions in its ${name} lines still count from the old origin`);
      if (cut.strand === "-" && (name === "BASE COUNT" || name === "SQ"))
        lines[first] = withCountsSwapped(original[first]);
    } else {
      const moved = movedText(entry, cut);
      if (moved === undefined) {
        const what = `${kind === "feature" ? name : "the qualifier"} ${text.slice(0, 100)}`;
        warn(`${what} cannot be moved, so its positions still count from the old origin`);
      }
      const isRewritten = moved !== undefined && moved !== text;
      for (const at of entry.lines) {
        if (isRewritten)
          lines[at] = at === first ? rewritten(original[at], column, moved) : undefined;
        else if (cut.strand === "-") lines[at] = withDirectionSwapped(original[at]);
      }
    }
  }
  return lines.filter((line) => line !== undefined).join("\n");
}
