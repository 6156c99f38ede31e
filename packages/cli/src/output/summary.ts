// What a terminal gets instead of a flood.
import { hasHeader, type InputBlock } from "../input/records";
import { printable } from "../plain-text";
import { counted, grouped } from "./numbers";
import type { Output } from "./output";

const LISTED_FACTORS = 20;
const PREVIEW_LETTERS = 32;

/** The letters beyond which one line of results is more than a screen. */
export const LONGEST_SHOWN = 2000;

/** "chr1: 48,502 letters". */
export function sizeLine(
  record: { format: InputBlock["format"]; name: string },
  length: number,
): string {
  const name = hasHeader(record) || record.format === "bytes" ? `${printable(record.name)}: ` : "";
  return name + counted(length, "letter");
}

/** A table of the first few factors or trees. `preview` spells the start of a range. */
export function writeRanges(
  out: Output,
  count: number,
  boundary: (index: number) => number,
  preview: (start: number, end: number, limit: number) => string,
): void {
  const width = Math.max(6, grouped(boundary(count)).length) + 2;
  const room = Math.min(PREVIEW_LETTERS, Math.max(1, (out.columns ?? 80) - 2 * width - 4));
  out.write(`${"start".padStart(width)}${"length".padStart(width)}  letters\n`);
  for (let k = 0; k < Math.min(count, LISTED_FACTORS); k++) {
    const [start, end] = [boundary(k), boundary(k + 1)];
    const numbers = grouped(start).padStart(width) + grouped(end - start).padStart(width);
    out.write(`${numbers}  ${preview(start, end, room)}\n`);
  }
  if (count > LISTED_FACTORS) out.write(`  and ${grouped(count - LISTED_FACTORS)} more\n`);
}

export const SHOW_ALL_HINT =
  "This is too long to show. To get all of it, add -o PATH, or pipe it into less -S.\n";
