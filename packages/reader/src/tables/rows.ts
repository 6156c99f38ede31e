// From the text of a table to its rows of cells.
import { LyndonError } from "@lyndon/core";
import { isNumber } from "./numbers";

export const SEPARATORS = { tab: "\t", semicolon: ";", comma: ",", space: " " };

export interface Row {
  /** As a spreadsheet counts, from 1. */
  readonly number: number;
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: string[];
  /** The same cells with the spaces that they have inside quotes. Names are read from these. */
  readonly verbatim: string[];
  /** How many cells it has, including the empty ones at the end. */
  readonly width: number;
}

/** The cells of a row in the given columns. */
export const textsAt = ({ cells }: Row, columns: number[]): string[] =>
  columns.map((column) => cells[column] ?? "");

/**
 * The separator is the one that a `sep=` line states. Otherwise it is the first of tab, semicolon and
 * comma that at least half of the last 20 lines hold outside quotes; or else space, if that many of them
 * end in a space and a number, or if the last one does and cannot be read in any other way.
 */
export function separatorOf(text: string): string {
  const stated = /^"?sep=([\t;,])/.exec(text)?.[1];
  const lines = text
    .trimEnd()
    .slice(-65_536)
    .split(/[\r\n]+/)
    .slice(-20)
    .map((line) => line.replace(/"[^"]*"/g, "x"));
  const count = (isOfKind: (line: string) => boolean): number => lines.filter(isOfKind).length;
  const isCommon = (separator: string): boolean =>
    2 * count((line) => line.includes(separator)) >= lines.length;
  const endsInNumber = (line: string): boolean =>
    isNumber(line.trim().split(/ +/).slice(1).pop() ?? "");
  const last = lines[lines.length - 1].trim();
  const needsSpaces = !isNumber(last) && !last.includes(",");
  const isSpaced = endsInNumber(last) && (needsSpaces || 2 * count(endsInNumber) >= lines.length);
  return stated ?? ["\t", ";", ","].find(isCommon) ?? (isSpaced ? " " : ",");
}

/** The offset of the quote that closes a cell whose text starts at `at`, or -1. */
function closingQuote(text: string, at: number): number {
  let end = text.indexOf('"', at);
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  return end;
}

/** The rows that are not blank. A cell in quotes may hold separators, line ends and doubled quotes. */
export function rowsOf(text: string, separator: string): Row[] {
  const code = separator.charCodeAt(0);
  const rows: Row[] = [];
  const cells: string[] = [];
  const verbatim: string[] = [];
  for (let at = 0, number = 1; at <= text.length; at++) {
    while (text.charCodeAt(at) === 0x20) at++;
    let quoted = "";
    if (text.charCodeAt(at) === 0x22) {
      const end = closingQuote(text, at + 1);
      if (end < 0)
        throw new LyndonError("PARSE_ERROR", `row ${number} has a quote that is never closed`);
      quoted = text.slice(at + 1, end).replaceAll('""', '"');
      at = end + 1;
    }
    const start = at;
    let next = text.charCodeAt(at);
    while (at < text.length && next !== code && next !== 0x0a && next !== 0x0d)
      next = text.charCodeAt(++at);
    const rest = text.slice(start, at);
    const cell = (quoted + rest).trim();
    cells.push(cell);
    verbatim.push(cell && quoted ? quoted + rest.trimEnd() : cell);
    if (next === code) continue;
    if (next === 0x0d && text.charCodeAt(at + 1) === 0x0a) at++;
    const width = cells.length;
    while (cells.at(-1) === "") cells.pop();
    // The copies have no spare capacity, which would be most of a short row's memory.
    const copy = cells.slice();
    const isSame = copy.every((trimmed, column) => trimmed === verbatim[column]);
    if (copy.length > 0)
      rows.push({
        number,
        cells: copy,
        verbatim: isSame ? copy : verbatim.slice(0, copy.length),
        width,
      });
    cells.length = verbatim.length = 0;
    number++;
  }
  return rows;
}
