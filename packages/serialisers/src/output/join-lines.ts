import type { ByteBuffer } from "./byte-buffer";
import type { Writing } from "./format";

/** Writes lines, with a line feed between them and none after the last. */
export function* joinLines(lines: Iterable<string>, out: ByteBuffer): Writing {
  // Many lines are encoded at once, which is quicker. Once some are written, the first entry is empty.
  let batch: string[] = [];
  let length = 0;
  for (const line of lines) {
    batch.push(line);
    if ((length += line.length + 1) < out.room) continue;
    out.text(batch.join("\n"));
    batch = [""];
    length = 0;
    if (out.full) yield;
  }
  out.text(batch.join("\n"));
}
