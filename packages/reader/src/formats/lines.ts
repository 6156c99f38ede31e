import { lineBuilder } from "../blocks/byte-builder";
import type { Place } from "../fault";
import { LINE_FEED } from "../utf8";
import type { Parser } from "./parser";

/** A line without its line end, and without the byte-order marks that start a file and each file joined to it. */
function unmarked(line: Uint8Array): Uint8Array {
  let start = 0;
  while (line[start] === 0xef && line[start + 1] === 0xbb && line[start + 2] === 0xbf) start += 3;
  return start > 0 ? line.subarray(start) : line;
}

/** What the formats with one word to a line share. */
export abstract class LineParser implements Parser {
  protected line = 1;
  /** The start of a line that a later chunk ends. */
  private readonly pending = lineBuilder();

  /** Reads a line. Its bytes are the parser's to keep if they are longer than a chunk. */
  protected abstract readLine(bytes: Uint8Array): void;

  /** Does the same for the ordinary lines of the current chunk from `at` on, and gives the offset after them. */
  protected readMany?(at: number): number;

  push(chunk: Uint8Array): void {
    const { pending } = this;
    for (let at = 0; at < chunk.length;) {
      if (pending.length === 0 && this.readMany) at = this.readMany(at);
      const end = chunk.indexOf(LINE_FEED, at);
      const piece = chunk.subarray(at, end < 0 ? chunk.length : end);
      const isWhole = end >= 0 && pending.length === 0;
      if (!isWhole) pending.append(piece);
      if (end < 0) return;
      this.readLine(unmarked(isWhole ? piece : pending.take()));
      this.line++;
      at = end + 1;
    }
  }

  finish(): void {
    this.readLine(unmarked(this.pending.take()));
  }

  place(): Place {
    return { line: this.line };
  }
}
