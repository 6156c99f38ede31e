import { wrongType } from "@lyndon/core/internal";
import { errorOf, option, say, type WarningOptions } from "../advice";
import { excerpt } from "../fault";
import { checkOptions } from "../options";
import { SEPARATORS } from "./rows";

/** How to read a table of numbers. A column is given by its name, or by its number counted from 1. */
export interface ReadPathsOptions extends WarningOptions {
  /** The columns to use as channels. The default is all but `by` and the row names that R writes. */
  readonly columns?: readonly (string | number)[];
  /** Makes one path for each value of this column. */
  readonly by?: string | number;
  /** The column separator. By default it is detected from the content. */
  readonly delimiter?: "comma" | "semicolon" | "tab" | "space";
  /** The decimal mark. By default it is detected from the content. */
  readonly decimal?: "point" | "comma";
  /** How many rows to skip at the top. Default: 0. */
  readonly skip?: number;
}

const isColumn = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "number";

function checkChoice(name: string, value: unknown, choices: string[]): void {
  if (value === undefined) return;
  if (typeof value !== "string") throw wrongType(name, "a string", value);
  if (choices.includes(value)) return;
  const message = say`Unknown value "${excerpt(value)}". ${option(name)} takes ${choices.join(", ")}.`;
  throw errorOf("INVALID_OPTION", message);
}

export function checkTableOptions(options: unknown): void {
  const {
    columns,
    by,
    delimiter,
    decimal,
    skip = 0,
    onWarning,
    onNotice,
  } = Object(options) as Record<string, unknown>;
  if (typeof options !== "object" || options === null)
    throw wrongType("options", "an object", options);
  checkOptions({ onWarning, onNotice });
  if (columns !== undefined && !(Array.isArray(columns) && columns.every(isColumn)))
    throw wrongType("columns", "an array of names or numbers", columns);
  if (Array.isArray(columns) && columns.length === 0)
    throw errorOf("INVALID_OPTION", say`${option("columns")} needs at least one column.`);
  if (by !== undefined && !isColumn(by)) throw wrongType("by", "a name or a number", by);
  checkChoice("delimiter", delimiter, Object.keys(SEPARATORS));
  checkChoice("decimal", decimal, ["point", "comma"]);
  if (typeof skip !== "number") throw wrongType("skip", "a number", skip);
  if (!Number.isInteger(skip) || skip < 0)
    throw errorOf("INVALID_OPTION", say`${option("skip")} must be a whole number; got ${skip}.`);
}
