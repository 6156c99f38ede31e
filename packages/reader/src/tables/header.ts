// Which rows of a table are its title, its header and its data.
import { LyndonError } from "@lyndon/core";
import { isAmount, isName, isNumber } from "./numbers";
import type { Row } from "./rows";

export interface Layout {
  readonly header: string[] | undefined;
  readonly data: Row[];
  /** Whether the first column holds names of rows, above which R writes no header cell. */
  readonly hasRowNames: boolean;
}

const textsAt = ({ cells }: Row, columns: number[]): string[] =>
  columns.map((column) => cells[column] ?? "");

/** The index of the header among the rows `above` the first row of numbers, or -1. */
function headerIndex(above: Row[], first: Row, numeric: number[]): number {
  const hasNames = (row: Row): boolean => textsAt(row, numeric).some(isName);
  // In a single column a title is as wide as the header.
  if (first.cells.length === 1) return above.map(hasNames).lastIndexOf(true);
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
 * single words, dates or amounts just above the numbers. Every row below the header is data, and every row above is a
 * title. With no header, the data starts at the first row that is as wide and names no numeric column.
 */
export function layoutOf(
  rows: Row[],
  wanted: string[],
  separator: string,
  warn: (message: string) => void,
): Layout {
  const named =
    wanted.length === 0
      ? -1
      : rows.findIndex(({ cells }) => wanted.every((name) => cells.includes(name)));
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
  if (at < 0 && start > 0 && textsAt(above[start - 1], numeric).every(isAmount)) {
    const { number } = above[(at = start - 1)];
    warn(
      `row ${number} is being read as the header, but it looks like data. If it is, remove its signs and units.`,
    );
  }
  if (at < 0) {
    const data = rows.slice([...above, first].findIndex(couldBePoint));
    const title = above[above.length - 1] as Row | undefined;
    if (title && title.cells.length > 1 && data[0] === first)
      warn(
        `row ${title.number} has fewer columns than the data, so it was treated as a title. Pass --skip ${title.number} if that is right.`,
      );
    return { header: undefined, data, hasRowNames: false };
  }
  const lost = above.slice(0, at).find((row) => textsAt(row, numeric).every(isNumber));
  if (lost)
    warn(
      `row ${lost.number} contains numbers, but it was skipped because it is above the header. Pass --skip ${lost.number} if that is right.`,
    );

  const { cells } = rows[at];
  // NumPy writes the header as a comment.
  const header = separator === " " && cells[0] === "#" ? cells.slice(1) : cells;
  const data = rows.slice(at + 1);
  const hasRowNames = header.length === width - 1 && areRowNames(data, separator);
  return { header: hasRowNames ? ["", ...header] : header, data, hasRowNames };
}
