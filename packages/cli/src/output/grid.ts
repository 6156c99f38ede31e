// The text of `lyndon tables`: one row for each table, and one column for each letter.
import { columnsOf } from "../plain-text";
import type { Output } from "./output";
import type { Spelling } from "./spelling";

const TITLE_WIDTH = "position".length;

/** A combining mark gets a dotted circle to sit on. */
function withBase(letter: string): string {
  return columnsOf(letter) === 0 ? `◌${letter}` : letter;
}

/** Columns of one width. On a terminal they continue in a new block instead of wrapping. */
export function writeGrid(
  out: Output,
  letters: Spelling,
  titles: string[],
  tables: (Int32Array | undefined)[],
): void {
  const { length } = letters;
  const letterAt = (k: number): string => withBase(letters.visible(k, k + 1));
  const rows: [string, (k: number) => string][] = [
    ["position", String],
    ["letter", letterAt],
  ];
  for (const [row, table] of tables.entries())
    if (table) rows.push([titles[row], (k) => String(table[k])]);
  let width = String(length).length;
  for (let k = 0; k < length; k++) width = Math.max(width, columnsOf(letterAt(k)));
  const perBlock = Math.max(1, Math.floor(((out.columns ?? Infinity) - TITLE_WIDTH) / (width + 1)));
  for (let start = 0; start === 0 || start < length; start += perBlock) {
    if (start > 0) out.write("\n");
    const end = Math.min(length, start + perBlock);
    for (const [title, cell] of rows) {
      out.write(length > 0 ? title.padEnd(TITLE_WIDTH) : title);
      for (let k = start; k < end; k++) out.write(alignRight(cell(k), width + 1));
      out.write("\n");
    }
  }
}

function alignRight(text: string, width: number): string {
  return " ".repeat(Math.max(0, width - columnsOf(text))) + text;
}
