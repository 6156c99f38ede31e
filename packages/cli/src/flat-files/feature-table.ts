// In a feature table a key starts in column 6. Its location and its qualifiers start in column 22, each
// on a line of its own, and may go on over further lines. EMBL has "FT" in the first two columns.
import { moveLocation, type CircleCut } from "@lyndon/dna";
import { isLyndonError } from "../failure";

const INDENT = 21;
const WIDTH = 79;
const KEY_LINE = /^(?:FT| {2}) {0,8}([^\s/]+)\s*/;
const MARGIN = /^(?:FT)?\s*/;
/** The qualifiers that hold a location, and those that hold a range with no strand. */
const WITH_LOCATION = /^(\/(?:transl_except|anticodon)="?\(pos:)(.*?)(,\s*aa:.*)$/;
const WITH_RANGE = /^(\/(?:rpt_unit_range|tag_peptide)="?)([^"]*)("?)$/;

/** A location or a qualifier. */
interface Entry {
  readonly key: string | undefined;
  readonly lines: string[];
  /** Its lines joined, without the key. */
  text: string;
}

function entriesOf(table: string): Entry[] {
  const entries: Entry[] = [];
  let isQuoted = false;
  for (const line of table.slice(0, -1).split("\n")) {
    const keyed = KEY_LINE.exec(line);
    const text = line.replace(keyed ? KEY_LINE : MARGIN, "").trimEnd();
    if (keyed || entries.length === 0 || (text.startsWith("/") && !isQuoted)) {
      entries.push({ key: keyed?.[1], lines: [], text: "" });
      isQuoted = false;
    }
    const entry = entries[entries.length - 1];
    entry.lines.push(line);
    entry.text += text;
    if (text.split('"').length % 2 === 0) isQuoted = !isQuoted;
  }
  return entries;
}

/** The entry with another text, in lines that break after commas. */
function rewritten({ key, lines: [first] }: Entry, text: string): string[] {
  const margin = first.startsWith("FT") ? "FT" : "  ";
  const lines = [(key ? `${margin}   ${key} ` : margin).padEnd(INDENT)];
  text.split(/(?<=,)/).forEach((piece, k) => {
    if (k > 0 && lines[lines.length - 1].length + piece.length > WIDTH)
      lines.push(margin.padEnd(INDENT));
    lines[lines.length - 1] += piece;
  });
  return lines;
}

/** The entry's text after the cut, or `undefined` if its positions have no form there. */
function moved({ key, text }: Entry, cut: CircleCut): string | undefined {
  if (key === "source" && text.replace(/complement|[()<>]/g, "") === `1..${cut.length}`)
    return text;
  if (key) return moveLocation(text, cut);
  const located = WITH_LOCATION.exec(text);
  if (located) return located[1] + moveLocation(located[2], cut) + located[3];
  const ranged = WITH_RANGE.exec(text);
  if (!ranged) return /^\/(transl_except|anticodon)=/.test(text) ? undefined : text;
  const range = moveLocation(ranged[2], cut).replace(/^complement\((.*)\)$/, "$1");
  return range.includes("(") ? undefined : ranged[1] + range + ranged[3];
}

/** The lines of a feature table, with every location moved for the cut. */
export function movedFeatures(
  table: string,
  cut: CircleCut,
  warn: (fault: string) => void,
): string {
  const lines = entriesOf(table).flatMap((entry) => {
    let text: string | undefined;
    try {
      text = moved(entry, cut);
    } catch (error) {
      if (!isLyndonError(error)) throw error;
    }
    if (text === undefined) {
      const what = `${entry.key ?? "the qualifier"} ${entry.text.slice(0, 100)}`;
      warn(`${what} cannot be moved, so its positions still count from the old origin`);
    }
    return text === undefined || text === entry.text ? entry.lines : rewritten(entry, text);
  });
  return `${lines.join("\n")}\n`;
}
