import { lineBuilder } from "../byte-builder";
import type { Place } from "../fault";
import type { ParsedRecord } from "../types";
import { LINE_FEED, decode, splitLines, tryDecode } from "../utf8";
import type { Parser } from "./parser";

/** What the formats with one word to a line share. */
export abstract class LineParser implements Parser {
  readonly records: ParsedRecord[] = [];
  protected line = 1;
  /** The start of a line that a later chunk ends. */
  private readonly pending = lineBuilder();

  /** Reads a line, which has no line end and no byte-order mark before it. */
  protected abstract readLine(text: string): void;

  push(chunk: Uint8Array): void {
    const last = chunk.lastIndexOf(LINE_FEED);
    let start = 0;
    if (last >= 0 && this.pending.length > 0) {
      start = chunk.indexOf(LINE_FEED) + 1;
      this.pending.append(chunk.subarray(0, start - 1));
      this.addLine(decode(this.pending.take()));
    }
    if (start <= last) this.addLines(chunk.subarray(start, last));
    this.pending.append(chunk.subarray(last + 1));
  }

  finish(): void {
    this.addLine(decode(this.pending.take()));
  }

  place(): Place {
    return { line: this.line };
  }

  /** Decodes many lines in one call, and one by one only to find a fault. */
  private addLines(bytes: Uint8Array): void {
    const text = tryDecode(bytes);
    if (text === undefined) for (const line of splitLines(bytes)) this.addLine(decode(line));
    else {
      // Twice as quick as `split` on short lines.
      let start = 0;
      for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1)
        this.addLine(text.slice(start, end));
      this.addLine(text.slice(start));
    }
  }

  private addLine(text: string): void {
    // A mark starts the file, and each file that was joined to it.
    this.readLine(text.startsWith("\ufeff") ? text.replace(/^\ufeff+/, "") : text);
    this.line++;
  }
}
