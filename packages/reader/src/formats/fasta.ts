import { Fault, showLetter } from "../fault";
import { FastChunk } from "../kernels/sequences";
import { decodeHeader, isComment, letterAt } from "../utf8";
import { SequenceParser, type Context, type LineKind } from "./sequence";

const HEADER = 0x3e;
const QUOTE = 0x22;

/** Records of a `>` header and any number of lines of letters, with `;` or `#` comments anywhere. */
export class FastaParser extends SequenceParser {
  private hasComments = false;
  /** The current line has had a blank, and no letter since. */
  private isAfterBlank = false;
  /** The record's first line with blanks between letters, other than after every ten; or 0. */
  private spacedLine = 0;
  private lineStart = 0;
  /** The header has a blank after its ">", as a quoted line of mail does. */
  private isQuoteLike = false;
  /** A record has begun, and has not been given. */
  private isOpen = false;

  constructor(context: Context) {
    super("fasta", context);
  }

  protected startLine(chunk: Uint8Array, offset: number): LineKind {
    if (chunk[offset] === HEADER) this.nextRecord();
    if (chunk[offset] === HEADER || chunk[offset] === QUOTE) return "text";
    if (isComment(chunk[offset])) {
      this.hasComments = true;
      return "text";
    }
    if (this.record === 0) throw this.noHeader(showLetter(letterAt(chunk, offset)));
    this.lineStart = this.letters.length;
    return "letters";
  }

  protected override readMany(fast: FastChunk, chunk: Uint8Array, offset: number): number {
    if (chunk[offset] === HEADER) {
      if (this.isOpen) this.endRecord(true);
      return this.readRecords(fast, offset);
    }
    const end = this.isOpen ? fast.wholeLines(offset) : offset;
    if (end === offset) return end;
    this.letters.append(fast.lettersFound);
    this.line += fast.lineCount;
    return end;
  }

  protected readText(bytes: Uint8Array): void {
    if (isComment(bytes[0])) {
      this.addComment(bytes, this.isOpen ? "current" : "next");
      return;
    }
    if (bytes[0] === HEADER) {
      this.setHeader(bytes);
      this.isQuoteLike = bytes[1] === 0x20;
      return;
    }
    // A spreadsheet quotes a header that has a comma or a quote, and doubles the quotes in it.
    const quoted = /^"(>.*)"$/s.exec(decodeHeader(bytes).trimEnd())?.[1];
    if (quoted === undefined)
      throw this.record > 0 ? this.strayLetter(QUOTE) : this.noHeader(showLetter(QUOTE));
    this.nextRecord();
    this.setHeader(new TextEncoder().encode(quoted.replaceAll('""', '"')));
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
    if (this.isOpen) this.endRecord(false);
    else if (this.hasComments && !this.stated) throw this.noHeader("the end of the file");
  }

  private nextRecord(): void {
    if (this.isOpen) this.endRecord(true);
    this.beginRecord();
    this.isOpen = true;
  }

  private endRecord(isFollowed: boolean): void {
    const word = this.letters.take();
    if (this.spacedLine > 0 && !this.stated && !areNucleotides(word)) {
      this.line = this.spacedLine;
      throw new Fault(
        "PARSE_ERROR",
        'The file starts with ">" like FASTA, but this line has spaces like prose. Pass ' +
          "--input fasta to ignore the spaces, or --input text to read each line as a word.",
      );
    }
    if (this.isQuoteLike && !this.stated && (word.length === 0 || isLikeProse(word))) {
      const message = "This is being read as FASTA, but it looks like quoted text.";
      this.warnOnce(
        "quoted",
        `${message} Pass --input text to read each line as a word, or --input fasta if it is FASTA.`,
      );
    }
    this.spacedLine = 0;
    this.isOpen = false;
    this.addRecord(word, isFollowed);
  }

  private noHeader(found: string): Fault {
    const after = this.hasComments ? ' after the ";" comments' : "";
    return this.malformed(`Expected a FASTA header (">")${after}, but found ${found}.`);
  }
}

/** Whether letters are too few for most proteins, and are not nucleotides. */
function isLikeProse(word: Uint8Array): boolean {
  return word.length < 60 && !areNucleotides(word);
}

/** Whether a sequence lacks the letters that are no IUPAC nucleotide codes. */
function areNucleotides(word: Uint8Array): boolean {
  return Array.from("EFIJLOPQZefijlopqz").every((letter) => !word.includes(letter.charCodeAt(0)));
}
