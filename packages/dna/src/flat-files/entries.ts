// Divides the lines of a GenBank or EMBL record among entries. Each line that is not blank or a
// comment is in exactly one entry, so no line can end the feature table unseen.
import { locationColumn, looksLikeLocation, VALUE_COLUMN } from "./feature-line";

/** Lines that belong together. A `field` is a keyword outside the feature table, with its text. */
export interface Entry {
  readonly kind: "field" | "feature" | "qualifier" | "unknown";
  /** The keyword, the feature's key, or the qualifier's name. */
  readonly name: string;
  /** The indices of its lines. */
  readonly lines: number[];
  /** Where its text starts in the first of them. */
  readonly column: number;
  /** Its text, line by line: a feature's location, or a whole qualifier, field or unknown line. */
  readonly text: string[];
}

const GENBANK_FIELD =
  /^(?:LOCUS|DEFINITION|ACCESSION|VERSION|NID|PROJECT|DBLINK|DBSOURCE|KEYWORDS|SEGMENT|SOURCE|REFERENCE|COMMENT|PRIMARY|BASE COUNT|CONTIG|WGS\w*|TSA|TLS|ORIGIN)(?=\s|$)/;
const SUBFIELD = /^\s*(?:ORGANISM|AUTHORS|CONSRTM|TITLE|JOURNAL|MEDLINE|PUBMED|REMARK|STANDARD)\s/;
const EMBL_FIELD = /^(?:XX|ID|AC|PR|SV|NI|DT|DE|KW|O[SCGX]|R[NCPXGATL]|DR|CC|A[HS]|CO|SQ)(?=\s|$)/;
const HEADING = /^(?:\s{0,11}FEATURES(?:\s*$|\s+Location)|FEATURES\b|FH(?:\s|$))/i;
const QUALIFIER = /^\s*\/([^\s=]*)/;

const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The line with spaces in place of EMBL's "FT", and in place of no-break spaces in UTF-8. */
export function plainLine(line: string): string {
  return line.replace(/^FT(?=\s|$)/, "  ").replaceAll("\xc2\xa0", " ");
}

class EntryReader {
  readonly entries: Entry[] = [];
  private readonly lines: string[];
  private readonly hasHeading: boolean;
  private isInTable = false;
  /** The indentation of the last feature, and the last feature or qualifier. */
  private keyIndent: number | undefined;
  private last: Entry | undefined;

  constructor(
    private readonly original: readonly string[],
    private readonly field: RegExp,
  ) {
    this.lines = original.map(plainLine);
    this.hasHeading = this.lines.some((line) => HEADING.test(line));
    for (let at = 0; at < original.length; at++) at = this.read(at);
  }

  /** Reads one line or more, and gives the index of the last. */
  private read(at: number): number {
    const line = this.lines[at];
    if (line.trim() === "" || /^(\s{0,11}[#;]|\/\/$)/.test(line)) return at;
    const keyword = this.field.exec(line)?.[0] ?? /^\s{0,11}(ORIGIN|SQ)\b/.exec(line)?.[1];
    const isHeading = HEADING.test(line);
    if (keyword !== undefined || isHeading) {
      this.isInTable = isHeading;
      this.last = undefined;
      this.begin("field", keyword ?? "FEATURES", at, 0);
    } else if (!(this.isInTable ||= this.startsTable(at))) {
      if (this.entries.length === 0) this.begin("field", "", at, 0);
      else this.extend(this.entries[this.entries.length - 1], at);
    } else if (QUALIFIER.test(line)) return this.readQualifier(at);
    else this.readInTable(at);
    return at;
  }

  /** Whether the line is a feature, although no heading is right above it. */
  private startsTable(at: number): boolean {
    const line = this.lines[at];
    if (/^FT\s/.test(this.original[at])) return true;
    if (SUBFIELD.test(line) || (this.hasHeading && this.keyIndent === undefined)) return false;
    const column = locationColumn(line);
    if (column < 0) return false;
    // The text of a field continues in column 13, and may end in a number too.
    const isRange = /\.\.|\^/.test(line.slice(column)) || column === VALUE_COLUMN;
    const isAligned = indentOf(line) < 12 || (!this.hasHeading && line.endsWith("  ", column));
    return (isRange && isAligned) || QUALIFIER.test(this.lines.at(at + 1) ?? "");
  }

  private readInTable(at: number): void {
    const { last, keyIndent } = this;
    const line = this.lines[at];
    const indent = indentOf(line);
    const column = locationColumn(line);
    const isAtKeys = indent === keyIndent || (keyIndent === undefined && indent < VALUE_COLUMN);
    const isRange = column === VALUE_COLUMN || /\.\.|\^/.test(line.slice(column));
    const isKey = column >= 0 && (isAtKeys || !last || (indent < VALUE_COLUMN && isRange));
    if (!isKey && last && this.continues(last, line)) this.extend(last, at);
    else if (isKey || isAtKeys) {
      // A location that starts on the next line leaves the whole of this one to the key.
      const next = this.lines.at(at + 1) ?? "";
      const isBelow = indentOf(next) >= VALUE_COLUMN && /^\d+$/.test(line.slice(column).trim());
      const wordEnd = indent + line.slice(indent).search(/\s|$/);
      const start = !isKey ? wordEnd : isBelow && looksLikeLocation(next) ? line.length : column;
      this.keyIndent = indent;
      this.last = this.begin("feature", line.slice(0, start).trim(), at, start);
    } else this.begin("unknown", "", at, indent);
  }

  private continues({ kind, column, text }: Entry, line: string): boolean {
    const end = text[text.length - 1];
    if (kind === "qualifier") return indentOf(line) >= column && !end.endsWith('"');
    return end === "" || /[,(]$/.test(end) || indentOf(line) >= VALUE_COLUMN;
  }

  private readQualifier(at: number): number {
    const line = this.lines[at];
    const entry = this.begin("qualifier", QUALIFIER.exec(line)?.[1] ?? "", at, indentOf(line));
    const end = this.endOfQuote(at);
    for (let next = at + 1; next <= end; next++) this.extend(entry, next);
    this.last = entry;
    return end;
  }

  /**
   * The line that closes a quoted value, whatever the lines before it look like. If a feature or
   * another quoted value comes first, the quote is a stray one, and the result is `at` itself.
   */
  private endOfQuote(at: number): number {
    const { lines, keyIndent } = this;
    let isOpen = false;
    for (let end = at; end < lines.length; end++) {
      const line = lines[end].trimEnd();
      const isFeature = indentOf(line) === keyIndent && keyIndent < indentOf(lines[at]);
      if (end > at && isFeature && line !== "" && locationColumn(line) >= 0) break;
      if (end > at && /^\s*\/\w+="(?!$)/.test(line)) break;
      if (line.split('"').length % 2 === 0) isOpen = !isOpen;
      if (!isOpen) return end === at || line.endsWith('"') ? end : at;
    }
    return at;
  }

  private begin(kind: Entry["kind"], name: string, at: number, column: number): Entry {
    const entry = { kind, name, lines: [at], column, text: [this.lines[at].slice(column).trim()] };
    this.entries.push(entry);
    return entry;
  }

  private extend(entry: Entry, at: number): void {
    entry.lines.push(at);
    entry.text.push(this.lines[at].trim());
  }
}

/** The entries of the lines above or below a sequence, each byte of which is one character. */
export function entriesOf(lines: readonly string[], format: "genbank" | "embl"): Entry[] {
  return new EntryReader(lines, format === "embl" ? EMBL_FIELD : GENBANK_FIELD).entries;
}
