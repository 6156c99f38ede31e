import { Fault, showLetter } from "../fault";
import type { ReadOptions } from "../types";
import { letterAt } from "../utf8";
import { SequenceParser, type LineKind } from "./sequence";

export const FASTA_HEADER = 0x3e;
export const FASTA_COMMENT = 0x3b;

/** Records of a `>` header and any number of lines of letters, with `;` comments anywhere. */
export class FastaParser extends SequenceParser {
  private hasComments = false;
  /** The current line has had a blank, and no letter since. */
  private isAfterBlank = false;
  /** The record's first line with blanks between letters, other than after every ten; or 0. */
  private spacedLine = 0;
  private lineStart = 0;

  constructor(options: ReadOptions) {
    super("fasta", options);
  }

  protected startLine(chunk: Uint8Array, offset: number): LineKind {
    if (chunk[offset] === FASTA_HEADER) {
      if (this.record > 0) this.endRecord();
      this.beginRecord();
      return "header";
    }
    if (chunk[offset] === FASTA_COMMENT) {
      this.hasComments = true;
      return "ignored";
    }
    if (this.record === 0) throw this.noHeader(showLetter(letterAt(chunk, offset)));
    this.lineStart = this.letters.length;
    return "letters";
  }

  protected override readLetters(chunk: Uint8Array, start: number): number {
    const before = this.letters.length;
    const end = super.readLetters(chunk, start);
    const wasBlank = this.letters.length === before;
    if (this.isAfterBlank && !wasBlank && (before - this.lineStart) % 10 !== 0) {
      this.spacedLine ||= this.line;
    }
    this.isAfterBlank = wasBlank;
    return end;
  }

  protected endLine(): void {
    this.isAfterBlank = false;
  }

  protected endFile(): void {
    if (this.record > 0) this.endRecord();
    else if (this.hasComments && !this.stated) throw this.noHeader("the end of the file");
  }

  private endRecord(): void {
    const word = this.letters.take();
    if (this.spacedLine > 0 && !this.stated && !areNucleotides(word)) {
      this.line = this.spacedLine;
      throw new Fault(
        "PARSE_ERROR",
        'The file starts with ">" like FASTA, but this line has spaces like prose. Pass ' +
          "--input fasta to drop the spaces, or --input text to read each line as a word.",
      );
    }
    this.spacedLine = 0;
    this.addRecord(word);
  }

  private noHeader(found: string): Fault {
    const after = this.hasComments ? ' after the ";" comments' : "";
    return this.malformed(`Expected a FASTA header (">")${after}, but found ${found}.`);
  }
}

/** Whether a sequence lacks the letters that are no IUPAC nucleotide codes. */
function areNucleotides(word: Uint8Array): boolean {
  return Array.from("EFIJLOPQZefijlopqz").every((letter) => !word.includes(letter.charCodeAt(0)));
}
