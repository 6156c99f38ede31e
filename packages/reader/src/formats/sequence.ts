import { ByteBuilder, lineBuilder, wordBuilder } from "../byte-builder";
import { Fault, notText, showLetter, type Place, type Warn } from "../fault";
import { CHUNK_BYTES } from "../kernels/layout";
import { FastChunk, fastChunk } from "../kernels/sequences";
import type { Settings } from "../options";
import { RegionBuilder } from "../region-builder";
import type { InputFormat, Topology } from "../types";
import { blankWidth, decodeHeader, letterAt, LINE_FEED } from "../utf8";
import { letterTable, splitHeader } from "./letters";
import type { Parser } from "./parser";
import { SourceBuilder } from "./source-builder";

/** What a line of a sequence file can be. A line of text is handed to `readText` whole. */
export type LineKind = "text" | "letters" | "quality" | "ignored";

/** So many letters in a row are read one by one, before the kernel is asked for the rest. */
const SHORT_STRETCH = 64;

/** What a parser of sequences is made with. */
export interface Context {
  readonly settings: Settings;
  readonly warn: Warn;
  /** How many lines precede the first record. */
  readonly skippedLines: number;
  /** The comments among those lines. */
  readonly comments: readonly { line: number; bytes: Uint8Array }[];
}

/** What all formats of sequences share: lines known by their first letter, names, and letters. */
export abstract class SequenceParser implements Parser {
  readonly records: Parser["records"] = [];
  protected readonly letters: ByteBuilder;
  /** The current chunk, if the kernel has it. */
  protected fast: FastChunk | undefined;
  protected readonly stated: boolean;
  protected readonly source: SourceBuilder | undefined;
  /** The lines of the comments that `source` holds for a record that has not begun. */
  private waitingComments: number[] = [];
  protected topology: Topology | undefined;
  protected line = 1;
  /** How many blanks the current line starts with. */
  protected indent = 0;
  /** How many records have begun. */
  protected record = 0;
  protected name = "";
  protected description = "";
  private header: Uint8Array | undefined;
  private headerLine = 0;
  private readonly table: Uint8Array;
  private readonly pendingText = lineBuilder();
  /** The kind of the current line, once it has had more than blanks. */
  private kind: LineKind | undefined;
  private readonly warnings = new Set<string>();

  constructor(
    protected readonly format: InputFormat,
    protected readonly context: Context,
  ) {
    this.letters = context.settings.isDoneWith ? new RegionBuilder() : wordBuilder();
    this.table = letterTable(context.settings.keepCase ?? false);
    this.source = context.settings.keepSource ? new SourceBuilder() : undefined;
    for (const { line, bytes } of context.comments) this.addComment(bytes, "next", line);
    this.stated = context.settings.input !== undefined;
  }

  /** The kind of the line whose first letter is at `offset`. */
  protected abstract startLine(chunk: Uint8Array, offset: number): LineKind;
  /** A line of text has been read. Its bytes are the parser's to keep. */
  protected abstract readText(bytes: Uint8Array): void;
  /** A line that was not blank has ended. */
  protected abstract endLine(kind: LineKind): void;
  protected abstract endFile(): void;

  /** Reads whole lines from a line's start with the kernel, and gives the offset after them. */
  protected readMany?(fast: FastChunk, chunk: Uint8Array, offset: number): number;

  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES)
      this.pushPiece(chunk.subarray(at, at + CHUNK_BYTES));
  }

  recycle(): void {
    this.letters.recycle();
  }

  private pushPiece(chunk: Uint8Array): void {
    const fast = (this.fast = fastChunk(chunk, this.context.settings.keepCase));
    for (let k = 0; k < chunk.length;) {
      if (chunk[k] === LINE_FEED) {
        this.closeLine();
        this.line++;
        k++;
      } else if (this.kind !== undefined) {
        k = this.read(this.kind, chunk, k);
      } else if (this.line <= this.context.skippedLines) {
        k++;
      } else {
        const next = fast && this.readMany ? this.readMany(fast, chunk, k) : k;
        if (next > k) {
          k = next;
          continue;
        }
        const blank = blankWidth(chunk, k);
        if (blank === 0) this.kind = this.startLine(chunk, k);
        // A byte-order mark is no indentation.
        else if (chunk[k] !== 0xef) this.indent++;
        k += blank;
      }
    }
  }

  finish(): void {
    this.closeLine();
    this.endFile();
    for (const line of this.waitingComments) this.context.settings.onSkip?.(line);
  }

  place(): Place {
    return { line: this.line, record: this.record, name: this.name };
  }

  /** Reads some of the current line, and returns the offset of the first byte it left. */
  protected read(kind: LineKind, chunk: Uint8Array, start: number): number {
    if (kind === "letters") return this.readLetters(chunk, start);
    let end = start;
    while (end < chunk.length && chunk[end] !== LINE_FEED) end++;
    if (kind === "text") this.pendingText.append(chunk.subarray(start, end));
    return end;
  }

  protected readLetters(chunk: Uint8Array, start: number): number {
    const { table, letters } = this;
    // A line that was gathered as text is not where the kernel has it.
    const fast = this.kind === "letters" ? this.fast : undefined;
    letters.reserve(chunk.length - start);
    const { slab } = letters;
    let { end } = letters;
    let k = start;
    const limit = fast ? Math.min(chunk.length, start + SHORT_STRETCH) : chunk.length;
    for (; k < limit; k++) {
      const letter = table[chunk[k]];
      if (letter === 0) break;
      slab[end++] = letter;
    }
    letters.end = end;
    if (fast && k === start + SHORT_STRETCH) {
      const rest = fast.letters(k);
      letters.append(rest);
      return k + rest.length;
    }
    if (k > start) return k;
    const blank = blankWidth(chunk, k);
    if (blank === 0) throw this.strayLetter(letterAt(chunk, k));
    return k + blank;
  }

  /** A comment, which belongs to the current record or to the next. */
  protected addComment(bytes: Uint8Array, owner: "current" | "next", line = this.line): void {
    const isBelow = owner === "current" && this.letters.length > 0;
    if (!this.source) this.context.settings.onSkip?.(line);
    else if (owner === "next") this.waitingComments.push(line);
    this.source?.addLine(isBelow ? "below" : "above", bytes);
  }

  protected beginRecord(): void {
    if (this.waitingComments.length > 0) this.waitingComments = [];
    this.record++;
    this.headerLine = this.line;
    this.name = this.description = "";
  }

  /** Names the record by its header line, which starts with `>` or `@`. */
  protected setHeader(line: Uint8Array): void {
    this.source?.addLine("above", line);
    const bytes = line.subarray(1);
    const text = decodeHeader(bytes).trim();
    if (text.includes("\0")) throw notText();
    // Were these the file's line ends, its sequences would vanish into the header.
    const stray = /[\x85\u2028\u2029\ufeff]/.exec(text)?.[0];
    if (stray !== undefined) {
      const shown = showLetter(stray.charCodeAt(0));
      throw this.malformed(`There is a ${shown} in the header. Should it be a line break?`);
    }
    this.header = bytes;
    [this.name, this.description] = splitHeader(text);
  }

  /** Takes the short records from `offset`, and gives the offset after them. */
  protected readRecords(fast: FastChunk, offset: number): number {
    const { records, format } = this;
    if (this.waitingComments.length > 0) return offset;
    const before = records.length;
    const end = fast.records(offset, format, this.line, records, !!this.source);
    if (end === offset) return end;
    this.line += fast.lineCount;
    this.record += records.length - before;
    this.name = records[records.length - 1].name;
    return end;
  }

  protected addRecord(word: Uint8Array, isFollowed = false): void {
    const { format, name, description, headerLine: line, header, topology } = this;
    const source = this.source?.take(format);
    this.records.push({
      format,
      name,
      description,
      line,
      word,
      header,
      isFollowed,
      topology,
      source,
    });
  }

  /** Warns about the current line, but only the first time for each `cause`. */
  protected warnOnce(cause: string, message: string): void {
    if (!this.warnings.has(cause)) this.context.warn(message, this.place());
    this.warnings.add(cause);
  }

  /** A fault in the format. Early in a file, the cause may be that it only starts like one. */
  protected malformed(message: string): Fault {
    const { format } = this;
    const title =
      format === "sequence"
        ? "a sequence"
        : format === "genbank"
          ? "GenBank"
          : format.toUpperCase();
    const hint = ` If this is not ${title}, pass --input text.`;
    return new Fault("PARSE_ERROR", this.record > 1 ? message : message + hint);
  }

  protected strayLetter(point: number): Fault {
    if (point === 0) return notText();
    const shown = showLetter(point);
    if (shown === '">"' || shown === '"@"') {
      return this.malformed(
        `There is a ${shown} in the sequence. Is a line break missing before it?`,
      );
    }
    return this.malformed(
      `There is a ${shown} in the sequence, which may contain only A to Z, a to z, "*", "-", "." and "?".`,
    );
  }

  private closeLine(): void {
    if (this.kind === "text") this.readText(this.pendingText.take());
    if (this.kind !== undefined) this.endLine(this.kind);
    this.kind = undefined;
    this.indent = 0;
  }
}
