import { Fault } from "../fault";
import { decodeHeader, LINE_FEED } from "../utf8";
import { Annotation } from "./annotation";
import { splitHeader } from "./letters";
import { NumberedParser } from "./numbered";
import type { Context, LineKind } from "./sequence";

const SLASH = 0x2f;
/** The keywords that open a record, and its sequence. */
const KEYWORDS = { genbank: ["LOCUS", "ORIGIN"], embl: ["ID", "SQ"] };

/** GenBank and EMBL: lines under keywords, then a numbered sequence, then `//`. */
export class FlatFileParser extends NumberedParser {
  private part: "between" | "annotation" | "sequence" = "between";
  private annotation = new Annotation();
  /** The indentation of the record's keywords, and the last of them. */
  private margin = 0;
  private keyword = "";
  private readonly keywords: string[];

  constructor(format: "genbank" | "embl", context: Context) {
    super(format, context);
    this.keywords = KEYWORDS[format];
  }

  /** To keep a record's lines, they are read one at a time. */
  override push(chunk: Uint8Array): void {
    const { rest } = this;
    for (let start = 0, end; start < chunk.length; start = end) {
      end = (rest && chunk.indexOf(LINE_FEED, start) + 1) || chunk.length;
      const piece = chunk.subarray(start, end);
      rest?.append(piece);
      super.push(piece);
      if (this.part === "between" && piece.at(-1) === LINE_FEED) rest?.take();
    }
  }

  protected startLine(chunk: Uint8Array, offset: number): LineKind {
    const isIndented = this.indent > this.margin;
    if (this.part === "between" || chunk[offset] === SLASH) return "text";
    if (this.part === "annotation")
      return isIndented && this.keyword !== "DEFINITION" ? "ignored" : "text";
    // Keywords are in capitals, but so is a sequence that has lost its positions.
    return !isIndented && chunk[offset] >= 0x41 && chunk[offset] <= 0x5a ? "text" : "letters";
  }

  protected readText(bytes: Uint8Array): void {
    const text = decodeHeader(bytes).trim();
    const [keyword, rest] = splitHeader(text);
    const [opener, origin] = this.keywords;
    if (this.part === "between") {
      if (keyword !== opener && keyword !== origin) {
        this.passOver(text);
        return;
      }
      this.beginRecord();
      this.annotation = new Annotation();
      this.margin = this.indent;
      this.part = "annotation";
    } else if (text === "//" && (this.part === "sequence" || this.indent <= this.margin + 2)) {
      this.endRecord();
      return;
    } else if (keyword === opener && this.indent <= this.margin) {
      throw this.malformed('A record starts here, but the one before it lacks its closing "//".');
    } else if (this.part === "sequence") {
      if (keyword === "CONTIG" || keyword === "CO") this.part = "annotation";
      else for (let k = 0; k < bytes.length;) k = this.readLetters(bytes, k);
      return;
    }
    if (this.indent > this.margin) this.annotation.read(this.keyword, text);
    else this.annotation.read((this.keyword = keyword), rest);
    this.name = this.annotation.name;
    if (this.keyword === origin) this.part = "sequence";
  }

  protected endFile(): void {
    if (this.part === "between") return;
    const { length = this.letters.length } = this.annotation;
    if (this.part === "annotation" || this.letters.length !== length) {
      throw this.malformed('The file is truncated: it ends before the "//" of the record.');
    }
    if (this.annotation.length === undefined)
      this.warnOnce("open", 'There is no closing "//", so the file may be truncated.');
    this.endRecord();
  }

  private passOver(text: string): void {
    if (this.record === 0) throw this.malformed(`Expected a "${this.keywords[0]}" line.`);
    if (/^([>@]|LOCUS\s|ID {3}|\d+ [a-z]{10})/.test(text)) {
      throw this.malformed(
        "The record is followed by a record in another format, or by part of a record.",
      );
    }
    this.warnOnce(
      "between",
      'Text after the closing "//" was skipped, because it is not part of any record.',
    );
  }

  private endRecord(): void {
    const word = this.letters.take();
    const { length = word.length, description } = this.annotation;
    if (word.length === 0) {
      const message =
        "The record has no sequence, only annotation. Download it in full, or as FASTA.";
      throw new Fault("PARSE_ERROR", message);
    }
    if (word.length !== length) {
      this.warnOnce(
        "length",
        `The record declares ${length} letters, but contains ${word.length}.`,
      );
    }
    this.description = description;
    this.topology = this.annotation.topology;
    this.addRecord(word);
    this.part = "between";
  }
}
