import type { ByteBuffer } from "./byte-buffer";
import type { Writing } from "./format";

/** Writes lines, with a line feed between them and none after the last. */
export function* joinLines(lines: Iterable<string>, out: ByteBuffer): Writing {
  let isFirst = true;
  for (const line of lines) {
    if (out.full) yield;
    if (!isFirst) out.byte(0x0a);
    isFirst = false;
    out.text(line);
  }
}
