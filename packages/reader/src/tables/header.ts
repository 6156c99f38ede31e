// Which rows of a table are its title, its header and its data.
import { LyndonError } from "@lyndon/core";
import { option, pass, say, type Message } from "../advice";
import { excerpt } from "../fault";
import { areAlike } from "./columns";
import { isAmount, isLabel, isName, isNumber } from "./numbers";
import { textsAt, type Row } from "./rows";
import { subheadersOf } from "./subheaders";

export interface Layout {
  readonly header: string[] | undefined;
  readonly data: Row[];
  /** Whether the first column holds names of rows, above which R writes no header cell. */
  readonly hasRowNames: boolean;
}

/**
 * The names in a header, without the "#" that NumPy writes in front of them. The sign stays if it is part
 * of a name: if it stands alone, is `wanted`, starts "# of", or tells two columns apart.
 */
function namesIn({ cells, verbatim }: Row, wanted: string[], separator: string): string[] {
  if (!cells[0].startsWith("#")) return verbatim;
  const bare = cells[0].slice(1).trim();
  if (bare === "") return separator === " " ? verbatim.slice(1) : verbatim;
  const isPartOfName = wanted.includes(cells[0]) || bare.startsWith("of ") || cells.includes(bare);
  return isPartOfName ? verbatim : [bare, ...verbatim.slice(1)];
}

/** The index of the first row that has all of the `wanted` names, or -1. Exact names are tried first. */
function namedIndex(rows: Row[], wanted: string[], separator: string): number {
  if (wanted.length === 0) return -1;
  const exact = rows.findIndex(({ cells }) => wanted.every((name) => cells.includes(name)));
  if (exact >= 0) return exact;
  // A row with numbers below another that is as wide is a point, whatever its other cells resemble.
  const isPoint = ({ cells }: Row, k: number): boolean =>
    k > 0 && rows[k - 1].cells.length >= cells.length && cells.some(isNumber);
  return rows.findIndex((row, k) => {
    const names = isPoint(row, k) ? [] : namesIn(row, wanted, separator);
    return wanted.every((name) => names.some((cell) => areAlike(cell, name)));
  });
}

/** The index of the header among the rows `above` the first row of numbers, or -1. */
function headerIndex(above: Row[], first: Row, numeric: number[]): number {
  const hasNames = (row: Row): boolean => textsAt(row, numeric).some(isName);
  // In a single column a title is as wide as the header.
  if (first.cells.length === 1) {
    const labelled = above.map(({ cells }) => isLabel(cells[0])).lastIndexOf(true);
    return labelled >= 0 ? labelled : above.map(hasNames).lastIndexOf(true);
  }
  const wide = above.findIndex((row) => row.cells.length >= first.cells.length && hasNames(row));
  const { cells = [] } = above.at(-1) ?? {};
  const isListOfWords = cells.length > 1 && cells.every((cell) => isName(cell) && !/\s/.test(cell));
  return wide < 0 && isListOfWords ? above.length - 1 : wide;
}

/** R names rows by texts, or by their numbers, of which a subset of the table has only some. */
function areRowNames(data: Row[], separator: string): boolean {
  const names = data.map(({ cells }) => cells[0]);
  const isNumbered = (name: string, k: number): boolean =>
    separator === "," ? name === String(k + 1) : /^[1-9]\d*$/.test(name);
  return new Set(names).size === names.length && (names.every(isNumbered) || !names.some(isNumber));
}

/**
 * The header is the first row that has all of the `wanted` names. Failing that, it is above the first
 * row with a number: the first row there that is as wide and names a numeric column, or else a list of
 * single words, dates or amounts just above the numbers. Every row above the header is a title, and
 * every row below it and its subheaders is data. With no header, the data starts at the first row that is
 * as wide and names no numeric column.
 */
export function layoutOf(
  rows: Row[],
  wanted: string[],
  separator: string,
  warn: (message: Message) => void,
): Layout {
  const named = namedIndex(rows, wanted, separator);
  const start = rows.findIndex(({ cells }, k) => k > named && cells.some(isNumber));
  if (start < 0) {
    const message =
      "there is no row of numbers. Columns must be separated by commas, semicolons, tabs or spaces.";
    throw new LyndonError("PARSE_ERROR", message);
  }
  const first = rows[start];
  const width = first.cells.length;
  const numeric = first.cells.flatMap((cell, column) => (isNumber(cell) ? [column] : []));
  const above = rows.slice(0, start);
  const couldBePoint = (row: Row): boolean =>
    row.width >= width && !textsAt(row, numeric).some(isName);

  let at = named >= 0 ? named : headerIndex(above, first, numeric);
  if (at < 0 && start > 0 && textsAt(above[start - 1], numeric).every(isAmount)) at = start - 1;
  if (at < 0) {
    const data = rows.slice([...above, first].findIndex(couldBePoint));
    const title = above[above.length - 1] as Row | undefined;
    if (title && title.cells.length > 1 && data[0] === first)
      warn(
        say`row ${title.number} has fewer columns than the data, so it was treated as a title. ${pass("skip", title.number)} if that is right.`,
      );
    return { header: undefined, data, hasRowNames: false };
  }
  const lost = above.slice(0, at).find((row) => textsAt(row, numeric).every(isNumber));
  if (lost)
    warn(
      say`row ${lost.number} contains numbers, but it was skipped because it is above the header. ${pass("skip", lost.number)} if that is right.`,
    );

  const { number, cells } = rows[at];
  if (named < 0 && !textsAt(rows[at], numeric).some(isLabel))
    warn(
      `row ${number} is being read as the header, but it looks like data. If it is, write its cells as plain numbers.`,
    );
  else if (named < 0 && width === 1 && above.slice(0, at).some((row) => isLabel(row.cells[0])))
    warn(
      say`row ${number} ("${excerpt(cells[0])}") is being read as the header, but it could be a unit or a mistyped number. Name the header with ${option("columns")}.`,
    );
  const subheaders = subheadersOf(rows, at, start, numeric);
  for (const row of subheaders)
    warn(
      say`row ${row.number} ("${excerpt(row.cells.join(separator))}") was skipped, because it looks like units or a continuation of the header in row ${number}. If row ${number} is a title, ${pass("skip", number)}.`,
    );

  const header = namesIn(rows[at], wanted, separator);
  const data = rows.slice(at + 1 + subheaders.length);
  const hasRowNames = header.length === width - 1 && areRowNames(data, separator);
  return { header: hasRowNames ? ["", ...header] : header, data, hasRowNames };
}
