import { hasHeader, nameIn, startOf, type InputBlock } from "../input/records";
import type { Output } from "./output";

/** Whether a result's line starts with its name. Lines of text go by their order. */
export function showsNames(block: InputBlock): boolean {
  return hasHeader(block) || !!block.hasFileName;
}

export function writeName(out: Output, block: InputBlock, k: number): void {
  const { names } = block;
  if (!("text" in names) || !out.writeIfPlain(names.text, startOf(names, k), names.ends[k]))
    out.writeEscaped(nameIn(block, k));
}

export function writeNamePrefix(out: Output, block: InputBlock, k: number): void {
  writeName(out, block, k);
  out.writeByte(0x09);
}

/** The comment line above a result of several lines, when there are several results. */
export function writeHeading(out: Output, name: string): void {
  out.write("# ");
  out.writeEscaped(name);
  out.write("\n");
}

/** The name of word k for a column that cannot be empty. */
export function nameOf(block: InputBlock, k: number): string {
  return nameIn(block, k) || `line${block.lines[k]}`;
}
