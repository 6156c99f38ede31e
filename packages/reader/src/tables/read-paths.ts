import { LyndonError } from "@lyndon/core";
import { excerpt } from "../fault";
import { columnOf, isColumnNumber } from "./columns";
import { doubtsAbout, doubtsAboutNames, doubtsAboutSpaces } from "./doubts";
import { layoutOf, type Layout } from "./header";
import { formatOf, numberIn, type DecimalMark } from "./numbers";
import { rowsOf, separatorOf, SEPARATORS, type Row } from "./rows";

/** The flags of `lyndon logsig` that say how to read a table. */
export interface TableOptions {
  readonly delimiter?: keyof typeof SEPARATORS;
  readonly decimal?: DecimalMark;
  readonly skip?: number;
  /** Names or numbers, separated by commas. */
  readonly columns?: string;
  readonly by?: string;
}

export interface PathTable {
  readonly channels: string[];
  /** The name of the column `by`. */
  readonly byName: string | undefined;
  /** The points for each value of that column, in order of first appearance; without it, for "". */
  readonly paths: Map<string, number[][]>;
}

const fault = (message: string): LyndonError => new LyndonError("PARSE_ERROR", message);

/** Refuses rows that are wider than the header. Numbers with decimal commas look like that. */
function checkWidth(
  { header, data }: Layout,
  rows: Row[],
  separator: string,
  isStated: boolean,
): void {
  const advice = separator === "," ? " If commas mark decimals, pass --delimiter semicolon." : "";
  const wide = header && data.find(({ cells }) => cells.length > header.length);
  if (wide)
    throw fault(
      `row ${wide.number}, column ${wide.cells.length} has no header: the row is wider than the header.${advice}`,
    );
  const above =
    header || isStated || separator !== "," ? undefined : rows[rows.indexOf(data[0]) - 1];
  const isOneWord = above?.width === 1 && !/\s/.test(above.cells[0]) && data[0].cells.length === 2;
  if (isOneWord && data.every(({ cells }) => /^-?[\d\s]+(,\d+)?$/.test(cells.join())))
    throw fault(
      `the header has one column, but the rows contain numbers like ${data[0].cells.join()}. For two columns, pass --delimiter comma.${advice}`,
    );
}

/** The paths in a table of numbers, in which each row is a point. */
export function readPaths(
  text: string,
  options: TableOptions,
  warn: (message: string) => void,
): PathTable {
  const { delimiter, decimal, skip = 0, by } = options;
  const separator = delimiter ? SEPARATORS[delimiter] : separatorOf(text);
  const rows = rowsOf(text, separator).filter(({ number }) => number > skip);
  const chosen = options.columns?.split(",");
  const wanted = [chosen ?? [], by ?? []]
    .flat()
    .map((name) => name.trim())
    .filter((name) => !isColumnNumber(name));
  const layout = layoutOf(rows, wanted, separator, warn);
  checkWidth(layout, rows, separator, delimiter !== undefined);

  const { header, data, hasRowNames } = layout;
  const width = header?.length ?? data.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const key = by === undefined ? -1 : columnOf(by, header, width);
  const columns =
    chosen?.map((name) => columnOf(name, header, width)) ??
    Array.from({ length: width }, (_, k) => k).filter((k) => k !== key && (k > 0 || !hasRowNames));
  if (columns.length === 0) throw fault("the table has no columns other than the --by column");
  const cellsOf = (column: number): string[] => data.map(({ cells }) => cells[column] ?? "");
  const format = decimal
    ? { mark: decimal, isGrouped: true }
    : formatOf(columns.map(cellsOf), separator, warn);

  const refuse = (row: Row, column: number, cause: string): never => {
    const title = header?.[column] ? ` (${excerpt(header[column])})` : "";
    // --skip cannot reach a row below the header without skipping the header too.
    const remedy = header
      ? "remove the row if it is not a point"
      : "--skip to skip rows at the top";
    const advice = row === data[0] ? ` Use --columns to choose the channels, or ${remedy}.` : "";
    throw fault(`row ${row.number}, column ${column + 1}${title} ${cause}.${advice}`);
  };
  const paths = new Map<string, number[][]>();
  for (const row of data) {
    const name = key < 0 ? "" : row.verbatim[key] || refuse(row, key, "is empty");
    const point = columns.map((column) => {
      const value = numberIn(row.cells[column] ?? "", format);
      return typeof value === "number" ? value : refuse(row, column, value);
    });
    if (!paths.get(name)?.push(point)) paths.set(name, [point]);
  }
  for (const doubt of doubtsAbout(layout, columns, chosen !== undefined)) warn(doubt);
  if (!delimiter && separator === " ") for (const doubt of doubtsAboutSpaces(layout)) warn(doubt);
  for (const doubt of doubtsAboutNames(paths.keys())) warn(doubt);
  const nameOf = (column: number): string => header?.[column] || String(column + 1);
  return { channels: columns.map(nameOf), byName: key < 0 ? undefined : nameOf(key), paths };
}
