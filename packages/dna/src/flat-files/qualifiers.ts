// Of the qualifiers in the INSDC feature table definition, four hold positions and one holds a
// direction. The others, such as /codon_start and /replace, are relative to their feature. Programs
// add qualifiers of their own, which are reported if they seem to hold positions.
import { moveLocation, type CircleCut } from "../move-location";

const WITH_LOCATION = /^(\/(?:transl_except|anticodon)="?\(pos:)(.*?)(,\s*aa:.*)$/;
/** A range with no strand. Before 2006, /rpt_unit held either a range or letters. */
const WITH_RANGE = /^(\/(?:rpt_unit_range|tag_peptide|rpt_unit(?=="?\d))="?)([^"]*)("?)$/;
/** The standard qualifier, and the same in a note, as SnapGene writes it. */
const DIRECTION = /(?<=^\s*(?:FT)?\s*\/direction="?|; direction: )(?:left|right)\b/i;

/** A range that no accession precedes, or a range as Biopython prints it. */
const RANGE =
  /(?<![\d<]|[A-Z]\w{0,20}\d(?:\.\d{1,3})?:(?:join\(|complement\()?)<?\d+ ?\.\. ?>?\d|\[<?\d+:>?\d+\]/;
/** A note may quote what a location used to be. */
const QUOTATION = /'[^\s']+'/g;
const NAMES_POSITION =
  /^(?!codon_start)(?:.*_)?(?:location|position|pos|coord\w*|start|end|range)s?$/i;

/** The line with left and right swapped, in the same letter case. */
export function withDirectionSwapped(line: string): string {
  if (!/direction/i.test(line)) return line;
  return line.replace(DIRECTION, (side) => {
    const other = side.toLowerCase() === "left" ? "right" : "left";
    if (side === side.toUpperCase()) return other.toUpperCase();
    return side === side.toLowerCase() ? other : other[0].toUpperCase() + other.slice(1);
  });
}

/** The qualifier after the cut, or `undefined` if its positions have no form there. */
export function movedQualifier(name: string, lines: string[], cut: CircleCut): string | undefined {
  const text = lines.join("");
  const located = WITH_LOCATION.exec(text);
  if (located) return located[1] + moveLocation(located[2], cut) + located[3];
  const ranged = WITH_RANGE.exec(text);
  if (ranged) {
    const range = moveLocation(ranged[2], cut).replace(/^complement\((.*)\)$/, "$1");
    return range.includes("(") ? undefined : ranged[1] + range + ranged[3];
  }
  const isStale =
    /^(transl_except|anticodon)$/.test(name) ||
    (NAMES_POSITION.test(name) && /="?\W*\d/.test(text)) ||
    (cut.strand === "-" && /^(strand|orientation)$/i.test(name)) ||
    RANGE.test(lines.join(" ").replace(QUOTATION, ""));
  return isStale ? undefined : text;
}
