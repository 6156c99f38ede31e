// Which column a name or a number given by the user stands for.
import { LyndonError } from "@lyndon/core";
import { excerpt } from "../fault";

export const isColumnNumber = (name: string): boolean => /^[1-9]\d*$/.test(name.trim());

const folded = (name: string): string => name.trim().normalize().toLowerCase();

/** Whether two names are the same, apart from case and the spaces around them. */
export const areAlike = (one: string, other: string): boolean => folded(one) === folded(other);

/** The ways in which a cell of the header can match a name, from the closest to the loosest. */
const MATCHES: ((cell: string, name: string) => boolean)[] = [
  (cell, name) => cell === name,
  (cell, name) => cell === name.trim(),
  (cell, name) => cell.trim() === name.trim(),
  areAlike,
];

/** The closest match wins, and it must be the only one. A string of digits is a name first, and then a number. */
export function columnOf(
  given: string | number,
  header: string[] | undefined,
  width: number,
): number {
  const name = String(given);
  for (const matches of typeof given === "string" ? MATCHES : []) {
    const found = header?.flatMap((cell, column) => (matches(cell, name) ? [column] : [])) ?? [];
    if (found.length === 1) return found[0];
    if (found.length > 1)
      throw new LyndonError(
        "INVALID_OPTION",
        `several columns match "${name.trim()}". Give a column number instead, such as ${found[0] + 1} or ${found[1] + 1}.`,
      );
  }
  if (isColumnNumber(name) && Number(name) <= width) return Number(name) - 1;
  const names = header
    ? `, or one of ${header.map(excerpt).join(", ")}`
    : ", since there is no header";
  throw new LyndonError(
    "INVALID_OPTION",
    `there is no column "${name.trim()}". Give a number from 1 to ${width}${names}.`,
  );
}
