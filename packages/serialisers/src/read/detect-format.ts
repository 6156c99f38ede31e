import type { Forest } from "@lyndon/trees";
import { fromBrackets } from "../from-brackets";
import { fromNewick } from "../from-newick";
import { nameInBrackets, nameInNewick } from "../headings";
import type { SavedFormat } from "./sections";

/** An object, or an array of them, which Newick would take for a comment. */
const JSON_START = /^\s*(\[\s*)?\{(?!,|[ \t]*$)/;
/** A tree in brackets: one that has a comma, or a single letter or number. */
const BRACKETS_LINE = /^[ \t]*(?:\[.*,|(?:\S|-?\d+|".*")[ \t]*$)/mu;
const HEADING = /^(?:[ \t]*\[forest |# ).*/gm;

function parses(read: (text: string) => Forest, text: string): boolean {
  try {
    return read(text).leafCount > 0;
  } catch {
    return false;
  }
}

/** The format of a text that starts with `lines`, if that shows it. Brackets may start with a `{` too. */
export function formatOfStart(lines: string): SavedFormat | undefined {
  return JSON_START.test(lines) && !/^\s*\{[ \t]*[\r\n]\s*([^\s"}]|$)/.test(lines)
    ? "json"
    : undefined;
}

/** The format of a text that has these lines, if one of them is a heading. */
export function formatOfHeading(lines: string): SavedFormat | undefined {
  for (const [line] of lines.matchAll(HEADING)) {
    if (nameInNewick(line) !== undefined) return "newick";
    if (nameInBrackets(line) !== undefined) return "brackets";
  }
  return undefined;
}

/**
 * The format of a whole text that has no heading and is not JSON. Brackets are comments to Newick, and
 * ( ) ; are letters to brackets, so some texts need trying.
 */
export function formatOfWhole(text: string): SavedFormat {
  if (!BRACKETS_LINE.test(text)) return "newick";
  if (!text.includes(";"))
    return text.trimStart().startsWith("(") && !parses(fromBrackets, text) ? "newick" : "brackets";
  return parses(fromNewick, text) || !parses(fromBrackets, text) ? "newick" : "brackets";
}

/** Whether a Newick text is as well brackets, with a ";" for one of its trees. */
export function isAmbiguous(newick: string): boolean {
  return /^;[ \t]*$/m.test(newick) && parses(fromBrackets, newick);
}
