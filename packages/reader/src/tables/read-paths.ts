import type { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
import { errorOf, option, pass, report, say, type Message } from "../advice";
import { excerpt } from "../fault";
import { columnOf, isColumnNumber } from "./columns";
import { doubtsAbout, doubtsAboutNames, doubtsAboutSpaces } from "./doubts";
import { layoutOf, type Layout } from "./header";
import { formatOf, numberIn } from "./numbers";
import { checkTableOptions, type ReadPathsOptions } from "./options";
import { rowsOf, separatorOf, SEPARATORS, type Row } from "./rows";

/** The paths of a table, as `logSignatures` from `@lyndon/lie` takes them. */
export interface PathTable {
  /** The name of each channel, or its column number if it has no name. */
  readonly channels: string[];
  /** The points for each value of the column `by`, in order of first appearance. Without `by`, the one key is `""`. */
  readonly paths: Map<string, number[][]>;
  /** The name of the column `by` as the table spells it, if that option is given. */
  readonly byName?: string;
}

const fault = (message: Message): LyndonError => errorOf("PARSE_ERROR", message);

/** Refuses rows that are wider than the header. Numbers with decimal commas look like that. */
function checkWidth(
  { header, data }: Layout,
  rows: Row[],
  separator: string,
  isStated: boolean,
): void {
  const advice =
    separator === "," ? say` If commas mark decimals, ${pass("delimiter", "semicolon")}.` : "";
  const wide = header && data.find(({ cells }) => cells.length > header.length);
  if (wide)
    throw fault(
      say`row ${wide.number}, column ${wide.cells.length} has no header: the row is wider than the header.${advice}`,
    );
  const above =
    header || isStated || separator !== "," ? undefined : rows[rows.indexOf(data[0]) - 1];
  const isOneWord = above?.width === 1 && !/\s/.test(above.cells[0]) && data[0].cells.length === 2;
  if (isOneWord && data.every(({ cells }) => /^-?[\d\s]+(,\d+)?$/.test(cells.join())))
    throw fault(
      say`the header has one column, but the rows contain numbers like ${data[0].cells.join()}. For two columns, ${pass("delimiter", "comma")}.${advice}`,
    );
}

/**
 * The paths in a table of numbers, such as CSV. Each row is a point, and each column is a channel. The
 * separator, the decimal mark, title rows and the header are detected from the content.
 *
 * @remarks O(n) time. Throws `PARSE_ERROR` with the row and column of a cell that is not a number, and
 * `INVALID_OPTION` for a column that the table does not have.
 * @example
 * ```js
 * import { readPaths } from "@lyndon/reader";
 *
 * const { channels, paths } = readPaths("id,x,y\na,0,0\na,1,2\nb,5,5\n", { by: "id" });
 * channels; // => ["x", "y"]
 * paths.get("a"); // => [[0, 0], [1, 2]]
 * ```
 */
export function readPaths(text: string, options: ReadPathsOptions = {}): PathTable {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  checkTableOptions(options);
  const { columns: chosen, delimiter, decimal, skip = 0, by } = options;
  const warn = (message: Message): void => {
    report(message, options);
  };
  const table = text.startsWith("\ufeff") ? text.slice(1) : text;
  const separator = delimiter ? SEPARATORS[delimiter] : separatorOf(table);
  const rows = rowsOf(table, separator).filter(({ number }) => number > skip);
  const wanted = [chosen ?? [], by ?? []]
    .flat()
    .filter((name) => typeof name === "string")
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
  if (columns.length === 0)
    throw fault(say`the table has no columns other than the ${option("by")} column`);
  const cellsOf = (column: number): string[] => data.map(({ cells }) => cells[column] ?? "");
  const format = decimal
    ? { mark: decimal, isGrouped: true }
    : formatOf(columns.map(cellsOf), separator, warn);

  const refuse = (row: Row, column: number, cause: string): never => {
    const title = header?.[column] ? ` (${excerpt(header[column])})` : "";
    // The option `skip` cannot reach a row below the header without skipping the header too.
    const remedy = header
      ? "remove the row if it is not a point"
      : say`${option("skip")} to skip rows at the top`;
    const advice =
      row === data[0] ? say` Use ${option("columns")} to choose the channels, or ${remedy}.` : "";
    throw fault(say`row ${row.number}, column ${column + 1}${title} ${cause}.${advice}`);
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
  return { channels: columns.map(nameOf), paths, ...(key >= 0 && { byName: nameOf(key) }) };
}
