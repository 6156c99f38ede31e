// From the text of a table to its rows of cells.
import { LyndonError } from "@lyndon/core";
import { isNumber } from "./numbers";

export const SEPARATORS = { tab: "\t", semicolon: ";", comma: ",", space: " " };

export interface Row {
  /** As a spreadsheet counts, from 1. */
  readonly number: number;
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: string[];
  /** How many cells it has with those. */
  readonly width: number;
}

/**
 * The separator is the one that a `sep=` line states. Otherwise it is the first of tab, semicolon and
 * comma that at least half of the last 20 lines hold outside quotes; or else space, if that many of them
 * end in a space and a number.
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
  const isSpaced = 2 * count(endsInNumber) >= lines.length && endsInNumber(lines[lines.length - 1]);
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
    cells.push((quoted + text.slice(start, at)).trim());
    if (next === code) continue;
    if (next === 0x0d && text.charCodeAt(at + 1) === 0x0a) at++;
    const width = cells.length;
    while (cells.at(-1) === "") cells.pop();
    // The copy has no spare capacity, which would be most of a short row's memory.
    if (cells.length > 0) rows.push({ number, cells: cells.slice(), width });
    cells.length = 0;
    number++;
  }
  return rows;
}
