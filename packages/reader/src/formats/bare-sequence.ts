import { decodeHeader, isComment } from "../utf8";
import { NumberedParser } from "./numbered";
import type { Context, LineKind } from "./sequence";

const SLASH = 0x2f;

/** All lines together as one sequence, which has no header. */
export class BareSequenceParser extends NumberedParser {
  private hasEnded = false;

  constructor(context: Context) {
    super("sequence", context);
  }

  protected startLine(chunk: Uint8Array, offset: number): LineKind {
    if (isComment(chunk[offset])) return "text";
    if (this.hasEnded || chunk[offset] === 0x3e) {
      throw this.malformed(
        "A record starts here, but --input sequence expects a single sequence with no header.",
      );
    }
    if (this.record === 0) this.beginRecord();
    return chunk[offset] === SLASH ? "text" : "letters";
  }

  /** A comment, or the `//` that was copied along from a GenBank record. */
  protected readText(bytes: Uint8Array): void {
    if (isComment(bytes[0])) this.addComment(bytes, this.record > 0 ? "current" : "next");
    else if (decodeHeader(bytes).trim() === "//") this.hasEnded = true;
    else throw this.strayLetter(SLASH);
  }

  protected endFile(): void {
    if (this.record === 0) return;
    if (this.letters.length === 0)
      throw this.malformed("The input contains no letters. For numbers, pass --input integers.");
    this.name = "sequence";
    this.addRecord(this.letters.take());
  }
}
