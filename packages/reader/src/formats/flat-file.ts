import { lineBuilder } from "../byte-builder";
import { Fault, type Place } from "../fault";
import { blankWidth, decodeHeader, isComment, LINE_FEED } from "../utf8";
import { Annotation } from "./annotation";
import { splitHeader } from "./letters";
import { NumberedParser } from "./numbered";
import type { Context, LineKind } from "./sequence";

const SLASH = 0x2f;
/** The keywords that open a record, and its sequence. */
const KEYWORDS = { genbank: ["LOCUS", "ORIGIN"], embl: ["ID", "SQ"] };
/** The keywords that may come second. Any other line continues the first. */
const SECOND_KEYWORD =
  /^(DEFINITION|ACCESSION|VERSION|DBLINK|KEYWORDS|SOURCE|REFERENCE|COMMENT|FEATURES|BASE|CONTIG|ORIGIN|XX|AC|SV|DE|DT|KW|OS|CC|FH|FT|SQ)$/i;
/** The first line of a feature, which ends the text above it even if the table has no heading. */
const FEATURE = /\s\s[a-z(<]*\d+\.\.|^\/\w+=/;
/** The column in which the text after a keyword starts, and in which it continues. */
const TEXT_COLUMN = 12;
const NO_SEQUENCE =
  "The record has no sequence, only annotation. Download it in full, or as FASTA.";

/** The line without its first `count` blanks, and without a byte-order mark. */
function unindented(line: Uint8Array, count: number): Uint8Array {
  let at = 0;
  for (let width; at < line.length && (width = blankWidth(line, at)) > 0; at += width)
    if (line[at] !== 0xef && count-- === 0) break;
  return line.subarray(at);
}

/** GenBank and EMBL: lines under keywords, then a numbered sequence, then `//`. */
export class FlatFileParser extends NumberedParser {
  private part: "between" | "annotation" | "sequence" = "between";
  private annotation = new Annotation();
  /** The indentation of the record's keywords, and the last of them. */
  private margin = 0;
  private keyword = "";
  private readonly keywords: string[];
  private firstLine = 0;
  /** The current line as it is in the file, if `source` is to keep it. */
  private readonly rawLine = lineBuilder();
  /** The records with no sequence that have not been reported, and whether any record had one. */
  private readonly empty: Place[] = [];
  private hasSequence = false;

  constructor(format: "genbank" | "embl", context: Context) {
    super(format, context);
    this.keywords = KEYWORDS[format];
  }

  /** To keep a record's lines, they are read one at a time. */
  override push(chunk: Uint8Array): void {
    if (!this.source) {
      super.push(chunk);
      return;
    }
    for (let start = 0, end; start < chunk.length; start = end) {
      end = chunk.indexOf(LINE_FEED, start) + 1 || chunk.length;
      const isWhole = chunk[end - 1] === LINE_FEED;
      const { part } = this;
      this.rawLine.append(chunk.subarray(start, isWhole ? end - 1 : end));
      super.push(chunk.subarray(start, end));
      if (isWhole) this.keepLine(part);
    }
  }

  protected startLine(chunk: Uint8Array, offset: number): LineKind {
    const depth = this.indent - this.margin;
    if (this.part === "between" || chunk[offset] === SLASH) return "text";
    if (this.part === "annotation") {
      const isRead = ["DEFINITION", this.keywords[0]].includes(this.keyword);
      const mayBeOrigin = depth < TEXT_COLUMN && chunk[offset] === this.keywords[1].charCodeAt(0);
      return depth <= 0 || isRead || mayBeOrigin ? "text" : "ignored";
    }
    // Keywords are in capitals, but so is a sequence that has lost its positions.
    return depth <= 0 && chunk[offset] >= 0x41 && chunk[offset] <= 0x5a ? "text" : "letters";
  }

  protected readText(bytes: Uint8Array): void {
    const text = decodeHeader(bytes).trim();
    const [keyword, rest] = splitHeader(text);
    const [opener, origin] = this.keywords;
    const mayEnd = this.part === "sequence" || this.indent <= this.margin + 2;
    if (this.part === "between") {
      if (keyword === opener || keyword === origin) this.beginFlatRecord(keyword, rest);
      else this.passOver(text, bytes);
    } else if (mayEnd && /^\/\/\s*($|(LOCUS|ID)\s|[>@])/.test(text)) {
      this.endRecord();
      // A file whose last line has no line end may have been joined to another.
      const next = unindented(bytes.subarray(2), Infinity);
      if (next.length === 0) return;
      this.readText(next);
      this.source?.addLine("above", next);
    } else if (keyword === opener && this.indent <= this.margin) {
      throw this.malformed('A record starts here, but the one before it lacks its closing "//".');
    } else if (this.part !== "sequence") this.readAnnotation(keyword, rest, text);
    else if (keyword === "CONTIG" || keyword === "CO") this.part = "annotation";
    else for (let k = 0; k < bytes.length;) k = this.readLetters(bytes, k);
  }

  protected endFile(): void {
    if (this.part !== "between") {
      const { length = this.letters.length } = this.annotation;
      if (this.part === "annotation" || this.letters.length !== length)
        throw this.malformed('The file is truncated: it ends before the "//" of the record.');
      if (this.annotation.length === undefined)
        this.warnOnce("open", 'There is no closing "//", so the file may be truncated.');
      if (this.rawLine.length > 0) this.keepLine(this.part);
      this.endRecord();
    }
    if (this.empty.length === 0) return;
    this.line = this.empty[this.empty.length - 1].line;
    throw new Fault("PARSE_ERROR", NO_SEQUENCE);
  }

  private beginFlatRecord(keyword: string, rest: string): void {
    this.beginRecord();
    this.annotation = new Annotation();
    this.firstLine = this.line;
    this.margin = this.indent;
    this.part = "annotation";
    this.readKeyword(keyword, rest);
  }

  private readAnnotation(keyword: string, rest: string, text: string): void {
    const [opener, origin] = this.keywords;
    const isSecond = this.keyword === opener;
    // Pasting may indent the first line alone, or all lines but the first.
    if (isSecond && SECOND_KEYWORD.test(keyword)) this.margin = this.indent;
    const depth = this.indent - this.margin;
    const continues = isSecond
      ? !SECOND_KEYWORD.test(keyword) && (depth > 0 || /\b(bp|linear|circular)\b/i.test(text))
      : depth > 0 && (keyword !== origin || depth >= TEXT_COLUMN);
    if (continues && FEATURE.test(text)) this.keyword = "FEATURES";
    else if (continues) this.annotation.read(this.keyword, text);
    else this.readKeyword(keyword, rest);
    this.name = this.annotation.name;
  }

  private readKeyword(keyword: string, rest: string): void {
    this.annotation.read((this.keyword = keyword), rest);
    this.name = this.annotation.name;
    if (keyword === this.keywords[1]) this.part = "sequence";
  }

  /** Keeps the line that has just been read, which began in the part `before`. */
  private keepLine(before: typeof this.part): void {
    const line = unindented(this.rawLine.take(), this.margin);
    const isJoined = before !== "between" && this.firstLine === this.line - 1;
    if (this.part === "between" || isJoined) return;
    const isLetters = before === "sequence" && this.part === "sequence";
    this.source?.addLine(isLetters ? "middle" : this.letters.length > 0 ? "below" : "above", line);
  }

  private passOver(text: string, bytes: Uint8Array): void {
    if (isComment(bytes[0])) {
      this.addComment(bytes, "next");
      return;
    }
    if (this.record === 0) throw this.malformed(`Expected a "${this.keywords[0]}" line.`);
    if (/^([>@]|LOCUS\s|ID {3}|\d+ [a-z]{10})/.test(text)) {
      throw this.malformed(
        "The record is followed by a record in another format, or by part of a record.",
      );
    }
    this.context.settings.onSkip?.(this.line);
    this.warnOnce(
      "between",
      'Text after the closing "//" was skipped, because it is not part of any record.',
    );
  }

  private endRecord(): void {
    const word = this.letters.take();
    const { length = word.length, description } = this.annotation;
    this.source?.addLine("below", "//");
    this.part = "between";
    if (word.length === 0) this.skipRecord();
    else this.hasSequence = true;
    if (this.hasSequence)
      for (const place of this.empty.splice(0))
        this.context.warn(`${NO_SEQUENCE} It was skipped.`, place);
    if (word.length === 0) return;
    if (word.length !== length) {
      this.warnOnce(
        "length",
        `The record declares ${length} letters, but contains ${word.length}.`,
      );
    }
    this.description = description;
    this.topology = this.annotation.topology;
    this.addRecord(word);
  }

  /** A record with no sequence is an error if there are no others, or if nobody hears a warning. */
  private skipRecord(): void {
    const { onWarning, onSkip } = this.context.settings;
    if (!onWarning) throw new Fault("PARSE_ERROR", NO_SEQUENCE);
    for (let line = this.firstLine; line <= this.line; line++) onSkip?.(line);
    this.source?.take(this.format);
    this.empty.push(this.place());
  }
}
