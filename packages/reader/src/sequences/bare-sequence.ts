import { option, pass, say } from "../advice";
import { decodeHeader, isComment } from "../utf8";
import { LetterReader } from "./letter-reader";
import type { Line, SequenceFormat } from "./line-splitter";
import type { Records } from "./records";

/** All lines together as one sequence, which has no header. */
export class BareSequence implements SequenceFormat {
  private readonly letters: LetterReader;
  private hasEnded = false;

  constructor(private readonly records: Records) {
    this.letters = new LetterReader(records, true);
  }

  takesPieces({ bytes, start }: Line): boolean {
    return !isComment(bytes[start]);
  }

  read(line: Line): void {
    const { records } = this;
    const { bytes, start, continues } = line;
    if (start === bytes.length) return;
    if (continues) this.letters.read(line);
    else if (isComment(bytes[start]))
      records.addComment(bytes.subarray(start), records.count > 0 ? "current" : "next");
    else if (this.hasEnded || bytes[start] === 0x3e) {
      throw records.malformed(
        say`A record starts here, but ${option("input", "sequence")} expects a single sequence with no header.`,
      );
    } else {
      if (records.count === 0) records.begin();
      // The // may have been copied along from a GenBank record.
      this.hasEnded = bytes[start] === 0x2f && decodeHeader(bytes.subarray(start)).trim() === "//";
      if (!this.hasEnded) this.letters.read(line);
    }
  }

  finish(): void {
    const { records } = this;
    if (records.count === 0) return;
    if (records.blocks.wordLength === 0)
      throw records.malformed(
        say`The input contains no letters. For numbers, ${pass("input", "integers")}.`,
      );
    records.name = "sequence";
    records.end();
  }
}
