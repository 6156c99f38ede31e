import { option, pass, say } from "../advice";
import { Fault, showLetter } from "../fault";
import type { FastChunk } from "../kernels/sequences";
import { decodeHeader, isComment, letterAt } from "../utf8";
import { LetterReader } from "./letter-reader";
import type { Line, SequenceFormat } from "./line-splitter";
import type { Records } from "./records";

const HEADER = 0x3e;
const QUOTE = 0x22;

/** Records of a `>` header and any number of lines of letters, with `;` or `#` comments anywhere. */
export class Fasta implements SequenceFormat {
  private readonly letters: LetterReader;
  private hasComments = false;
  /** A record has begun, and has not ended. */
  private isOpen = false;
  /** The record's first line with blanks between letters, other than after every ten; or 0. */
  private spacedLine = 0;
  /** The header has a blank after its ">", as a quoted line of mail does. */
  private isQuoteLike = false;

  constructor(private readonly records: Records) {
    this.letters = new LetterReader(records);
  }

  takesPieces({ bytes, start }: Line): boolean {
    return bytes[start] !== HEADER && bytes[start] !== QUOTE && !isComment(bytes[start]);
  }

  read(line: Line): void {
    const { records } = this;
    const { bytes, start } = line;
    if (start === bytes.length) return;
    if (line.continues || this.takesPieces(line)) {
      if (records.count === 0) throw this.noHeader(showLetter(letterAt(bytes, start)));
      this.letters.read(line);
      if (this.letters.hasOddSpace) this.spacedLine ||= records.line;
    } else if (isComment(bytes[start])) {
      this.hasComments = true;
      records.addComment(bytes.subarray(start), this.isOpen ? "current" : "next");
    } else {
      const header =
        bytes[start] === HEADER ? bytes.subarray(start) : this.unquoted(bytes.subarray(start));
      if (this.isOpen) this.endRecord(true);
      records.beginWith(header);
      this.isQuoteLike = bytes[start] === HEADER && header[1] === 0x20;
      this.isOpen = true;
    }
  }

  readMany(chunk: FastChunk, offset: number): number {
    const { records } = this;
    let at = offset;
    if (this.isOpen) {
      at = chunk.wholeLines(offset, records.blocks.letters);
      records.line += chunk.lineCount;
    }
    if (chunk.byteAt(at) !== HEADER) return at;
    if (this.isOpen) this.endRecord(true);
    return records.readMany(chunk, at);
  }

  finish(): void {
    if (this.isOpen) this.endRecord(false);
    else if (this.hasComments && !this.records.isStated) throw this.noHeader("the end of the file");
  }

  /** A spreadsheet quotes a header that has a comma or a quote, and doubles the quotes in it. */
  private unquoted(bytes: Uint8Array): Uint8Array {
    const quoted = /^"(>.*)"$/s.exec(decodeHeader(bytes).trimEnd())?.[1];
    if (quoted !== undefined) return new TextEncoder().encode(quoted.replaceAll('""', '"'));
    throw this.records.count > 0
      ? this.records.strayLetter(QUOTE)
      : this.noHeader(showLetter(QUOTE));
  }

  private endRecord(isFollowed: boolean): void {
    const { records } = this;
    if (!records.isStated) this.checkIsNoProse();
    this.spacedLine = 0;
    this.isOpen = false;
    records.blocks.isFollowed = isFollowed;
    records.end();
  }

  private checkIsNoProse(): void {
    const { records } = this;
    const { letters, wordLength } = records.blocks;
    // These letters are no IUPAC codes of nucleotides.
    const hasOthers = (): boolean => letters.endsWithAny(wordLength, "EFIJLOPQZefijlopqz");
    if (this.spacedLine > 0 && hasOthers()) {
      records.line = this.spacedLine;
      throw new Fault(
        "PARSE_ERROR",
        say`The file starts with ">" like FASTA, but this line has spaces like prose. ${pass("input", "fasta")} to ignore the spaces, or ${option("input", "text")} to read each line as a word.`,
      );
    }
    // Most proteins are longer than this.
    if (this.isQuoteLike && (wordLength === 0 || (wordLength < 60 && hasOthers()))) {
      records.warnOnce(
        "quoted",
        say`This is being read as FASTA, but it looks like quoted text. ${pass("input", "text")} to read each line as a word, or ${option("input", "fasta")} if it is FASTA.`,
      );
    }
  }

  private noHeader(found: string): Fault {
    const after = this.hasComments ? ' after the ";" comments' : "";
    return this.records.malformed(`Expected a FASTA header (">")${after}, but found ${found}.`);
  }
}
