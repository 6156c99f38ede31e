// Rows and columns that are read as data, but probably are not.
import { option, pass, say, type Message } from "../advice";
import { excerpt } from "../fault";
import type { Layout } from "./header";
import { isNumber } from "./numbers";

const SUMMARY = /^((grand |sub)?totals?|sum|summe|gesamt|mean|average):?$/i;
const INDEX = /^(|Unnamed: \d+|\.\.\.1|index)$/;

/** Whether the first row looks like a header of numbers, such as pandas writes for unnamed columns. */
function hasNumberedHeader({ header, data }: Layout): boolean {
  if (header || data.length < 2) return false;
  const [{ cells }, ...rest] = data;
  if (!isNumber(cells[0]) && rest.every((row) => isNumber(row.cells[0]))) return true;
  if (cells[0] === "" && rest.every((row) => row.cells[0] !== "")) return true;
  const isCounting = cells.length > 1 && cells.every((cell, column) => cell === String(column));
  return isCounting && rest.every((row) => row.cells.every((cell) => cell.includes(".")));
}

/** The warnings for a table. `areChosen` says whether the user has named the `columns`. */
export function* doubtsAbout(
  layout: Layout,
  columns: number[],
  areChosen: boolean,
): Generator<Message> {
  const { header, data } = layout;
  if (hasNumberedHeader(layout))
    yield say`row ${data[0].number} is being read as a point, but it looks like a header. ${pass("skip", data[0].number)} to skip it.`;
  if (
    header &&
    data.length > 1 &&
    data.every(({ cells }, k) => (cells[0] === "") === (k === 0)) &&
    header[0] === ""
  )
    yield `row ${data[0].number} is being read as a point, but it has no index, like a second row of the header. Remove it if it is one.`;
  if (!areChosen && columns[0] === 0 && header && INDEX.test(header[0].trim()))
    yield say`column 1 is being read as a channel, but it looks like an index. ${pass("columns")} to choose the channels.`;
  for (const { number, cells } of data) {
    const label =
      cells.length > columns.length ? cells.find((cell) => SUMMARY.test(cell)) : undefined;
    if (label === undefined) continue;
    yield `row ${number} is being read as a point, but it is labelled "${label}". Remove it if it is a summary.`;
    return;
  }
}

/** Warns if two names of paths differ only in case, spaces or Unicode form. */
export function* doubtsAboutNames(names: Iterable<string>): Generator<Message> {
  const seen = new Map<string, string>();
  for (const name of names) {
    const plain = name
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s\u200b]/g, "");
    const other = seen.get(plain);
    if (other !== undefined) {
      yield `"${excerpt(other)}" and "${excerpt(name)}" are being read as two paths, but differ only in case or spaces.`;
      return;
    }
    seen.set(plain, name);
  }
}

/** Warns if each row of a table with spaces between its columns could also be one number. */
export function* doubtsAboutSpaces({ header, data }: Layout): Generator<Message> {
  if (header || !data.every(({ cells }) => isNumber(cells.join(" ")))) return;
  yield say`the space in ${data[0].cells.join(" ")} is being read as a column separator. ${pass("delimiter", "space")} if that is right, or ${option("delimiter", "tab")} if it separates thousands.`;
}
