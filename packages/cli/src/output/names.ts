import { hasHeader, type InputRecord } from "../input/records";
import type { Output } from "./output";

/** What starts a result's line: a sequence's name and a tab. Lines of text go by their order. */
export function writeNamePrefix(out: Output, record: InputRecord): void {
  if (!hasHeader(record) && !record.hasFileName) return;
  out.writeEscaped(record.name);
  out.write("\t");
}

/** The comment line above a result of several lines, when there are several results. */
export function writeHeading(out: Output, name: string, mark = "# "): void {
  out.write(mark);
  out.writeEscaped(name);
  out.write("\n");
}

/** The record's name for a column that cannot be empty. */
export function nameOf({ name, line }: InputRecord): string {
  return name || `line${line}`;
}
