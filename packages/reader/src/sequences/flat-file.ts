import { Fault, type Place } from "../fault";
import { blankWidth, decodeHeader, isComment } from "../utf8";
import { Annotation } from "./annotation";
import { splitHeader } from "./header";
import { LetterReader } from "./letter-reader";
import type { Line, SequenceFormat } from "./line-splitter";
import type { Records } from "./records";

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
export class FlatFile implements SequenceFormat {
  private readonly letters: LetterReader;
  private readonly opener: string;
  private readonly origin: string;
  private part: "between" | "annotation" | "sequence" = "between";
  private annotation = new Annotation();
  /** The indentation of the record's keywords, and the last of them. */
  private margin = 0;
  private keyword = "";
  /** The records with no sequence that have not been reported, and whether any record had one. */
  private readonly empty: Place[] = [];
  private hasSequence = false;

  constructor(
    private readonly records: Records,
    private readonly format: "genbank" | "embl",
  ) {
    this.letters = new LetterReader(records, true);
    [this.opener, this.origin] = KEYWORDS[format];
  }

  takesPieces(): boolean {
    return this.part === "sequence";
  }

  read(line: Line): void {
    const { records, part } = this;
    const { bytes, start, indent, continues, isCut } = line;
    const first = bytes[start];
    const depth = indent - this.margin;
    if (part === "sequence") {
      // Keywords are in capitals, but so is a sequence that has lost its positions.
      const mayBeText = first === SLASH || (depth <= 0 && first >= 0x41 && first <= 0x5a);
      if (continues || !mayBeText || !this.endsSequence(line)) {
        this.letters.read(line);
        records.source?.middle.append(continues ? bytes : unindented(bytes, this.margin));
        if (!isCut) records.source?.addLine("middle");
      }
      return;
    }
    if (start < bytes.length) {
      const isRead = this.keyword === "DEFINITION" || this.keyword === this.opener;
      const mayBeOrigin = depth < TEXT_COLUMN && first === this.origin.charCodeAt(0);
      if (part === "between") this.readBetween(bytes.subarray(start), indent);
      else if (depth <= 0 || isRead || mayBeOrigin || first === SLASH) {
        if (this.endsRecord(line)) return;
        this.readAnnotation(decodeHeader(bytes.subarray(start)).trim(), indent);
      }
    }
    if (part === "annotation") this.keep(bytes);
  }

  finish(): void {
    const { records } = this;
    if (this.part !== "between") {
      const { length = records.blocks.wordLength } = this.annotation;
      if (this.part === "annotation" || records.blocks.wordLength !== length)
        throw records.malformed('The file is truncated: it ends before the "//" of the record.');
      if (this.annotation.length === undefined)
        records.warnOnce("open", 'There is no closing "//", so the file may be truncated.');
      this.endRecord();
    }
    if (this.empty.length === 0) return;
    records.line = this.empty[this.empty.length - 1].line;
    throw new Fault("PARSE_ERROR", NO_SEQUENCE);
  }

  private keep(bytes: Uint8Array): void {
    const { source, blocks } = this.records;
    source?.addLine(blocks.wordLength > 0 ? "below" : "above", unindented(bytes, this.margin));
  }

  private readBetween(bytes: Uint8Array, indent: number): void {
    const { records } = this;
    const text = decodeHeader(bytes).trim();
    const [keyword, rest] = splitHeader(text);
    if (keyword === this.opener || keyword === this.origin) {
      records.begin();
      this.annotation = new Annotation();
      this.margin = indent;
      this.part = "annotation";
      this.readKeyword(keyword, rest);
      this.keep(bytes);
    } else if (isComment(bytes[0])) records.addComment(bytes, "next");
    else if (records.count === 0) throw records.malformed(`Expected a "${this.opener}" line.`);
    else if (/^([>@]|LOCUS\s|ID {3}|\d+ [a-z]{10})/.test(text))
      throw records.malformed(
        "The record is followed by a record in another format, or by part of a record.",
      );
    else {
      records.settings.onSkip?.(records.line);
      records.warnOnce(
        "between",
        'Text after the closing "//" was skipped, because it is not part of any record.',
      );
    }
  }

  /** Reads the line if it closes the record, and throws if it opens another too soon. */
  private endsRecord({ bytes, start, indent }: Line): boolean {
    const depth = indent - this.margin;
    if (this.part === "annotation" && depth > 2) return false;
    const text = decodeHeader(bytes.subarray(start, start + 80));
    if (depth <= 0 && splitHeader(text)[0] === this.opener)
      throw this.records.malformed(
        'A record starts here, but the one before it lacks its closing "//".',
      );
    if (!/^\/\/\s*($|(LOCUS|ID)\s|[>@])/.test(text)) return false;
    this.endRecord();
    // A file whose last line has no line end may have been joined to another.
    const next = unindented(bytes.subarray(start + 2), Infinity);
    if (next.length > 0) this.readBetween(next, indent);
    return true;
  }

  /** Reads the line if it is the first after the letters. */
  private endsSequence(line: Line): boolean {
    if (this.endsRecord(line)) return true;
    const { bytes, start } = line;
    if (!/^(CONTIG|CO)(\s|$)/.test(decodeHeader(bytes.subarray(start, start + 7)))) return false;
    this.part = "annotation";
    this.keyword = "CONTIG";
    this.keep(bytes);
    return true;
  }

  private readAnnotation(text: string, indent: number): void {
    const [keyword, rest] = splitHeader(text);
    const isSecond = this.keyword === this.opener;
    // Pasting may indent the first line alone, or all lines but the first.
    if (isSecond && SECOND_KEYWORD.test(keyword)) this.margin = indent;
    const depth = indent - this.margin;
    const continues = isSecond
      ? !SECOND_KEYWORD.test(keyword) && (depth > 0 || /\b(bp|linear|circular)\b/i.test(text))
      : depth > 0 && (keyword !== this.origin || depth >= TEXT_COLUMN);
    if (!continues) this.readKeyword(keyword, rest);
    else if (FEATURE.test(text)) this.keyword = "FEATURES";
    else this.readKeyword(this.keyword, text);
  }

  private readKeyword(keyword: string, text: string): void {
    this.annotation.read((this.keyword = keyword), text);
    this.records.name = this.annotation.name;
    if (keyword === this.origin) this.part = "sequence";
  }

  private endRecord(): void {
    const { records } = this;
    const count = records.blocks.wordLength;
    const { length = count, description, topology } = this.annotation;
    records.source?.addLine("below", Uint8Array.of(SLASH, SLASH));
    this.part = "between";
    if (count === 0) this.skipRecord();
    else this.hasSequence = true;
    if (this.hasSequence)
      for (const place of this.empty.splice(0))
        records.warn(`${NO_SEQUENCE} It was skipped.`, place);
    if (count === 0) return;
    if (count !== length)
      records.warnOnce("length", `The record declares ${length} letters, but contains ${count}.`);
    records.describe(description);
    records.end(topology);
  }

  /** A record with no sequence is an error if there are no others, or if nobody hears a warning. */
  private skipRecord(): void {
    const { records } = this;
    const { onWarning, onNotice, onSkip } = records.settings;
    if (!onWarning && !onNotice) throw new Fault("PARSE_ERROR", NO_SEQUENCE);
    for (let line = records.firstLine; line <= records.line; line++) onSkip?.(line);
    records.source?.take(this.format);
    this.empty.push(records.place());
  }
}
