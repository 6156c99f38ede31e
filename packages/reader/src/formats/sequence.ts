import { lineBuilder, wordBuilder } from "../byte-builder";
import { Fault, notText, showLetter, type Place } from "../fault";
import type { ReadOptions, WordRecord } from "../types";
import { LINE_FEED, blankWidth, decode, letterAt } from "../utf8";
import type { Parser } from "./parser";

/** What a line of a sequence file can be. */
export type LineKind = "header" | "letters" | "quality" | "ignored";

const PLAIN_HEADER = /^[ -~]*$/;

/** For each byte, the letter that it stands for, or 0 if it is no letter of a sequence. */
function letterTable(keepCase: boolean): Uint8Array {
  const table = new Uint8Array(256);
  for (let upper = 0x41; upper <= 0x5a; upper++) {
    table[upper] = upper;
    table[upper + 0x20] = keepCase ? upper + 0x20 : upper;
  }
  for (const sign of "*-.") table[sign.charCodeAt(0)] = sign.charCodeAt(0);
  return table;
}

/** What FASTA and FASTQ share: lines known by their first letter, headers, and sequence letters. */
export abstract class SequenceParser implements Parser {
  readonly records: WordRecord[] = [];
  protected readonly letters = wordBuilder();
  protected readonly stated: boolean;
  protected line = 1;
  /** How many records have begun. */
  protected record = 0;
  private readonly table: Uint8Array;
  private readonly pendingHeader = lineBuilder();
  /** The kind of the current line, once it has had more than blanks. */
  private kind: LineKind | undefined;
  private name = "";
  private description = "";
  private headerLine = 0;

  constructor(
    private readonly format: "fasta" | "fastq",
    options: ReadOptions,
  ) {
    this.table = letterTable(options.keepCase ?? false);
    this.stated = options.input !== undefined;
  }

  /** The kind of the line whose first letter is at `offset`. */
  protected abstract startLine(chunk: Uint8Array, offset: number): LineKind;
  /** A line that was not blank has ended. */
  protected abstract endLine(kind: LineKind): void;
  protected abstract endFile(): void;

  push(chunk: Uint8Array): void {
    this.letters.reserve(chunk.length);
    for (let k = 0; k < chunk.length;) {
      if (chunk[k] === LINE_FEED) {
        this.closeLine();
        this.line++;
        k++;
      } else if (this.kind !== undefined) {
        k = this.read(this.kind, chunk, k);
      } else {
        const blank = blankWidth(chunk, k);
        if (blank === 0) this.kind = this.startLine(chunk, k);
        k += blank;
      }
    }
  }

  finish(): void {
    this.closeLine();
    this.endFile();
  }

  place(): Place {
    return { line: this.line, record: this.record, name: this.name };
  }

  /** Reads some of the current line, and returns the offset of the first byte it left. */
  protected read(kind: LineKind, chunk: Uint8Array, start: number): number {
    if (kind === "letters") return this.readLetters(chunk, start);
    let end = start;
    while (end < chunk.length && chunk[end] !== LINE_FEED) end++;
    if (kind !== "header") return end;
    const piece = chunk.subarray(start, end);
    if (end < chunk.length && this.pendingHeader.length === 0) this.setHeader(piece);
    else this.pendingHeader.append(piece);
    return end;
  }

  protected readLetters(chunk: Uint8Array, start: number): number {
    const { table, letters } = this;
    const { slab } = letters;
    let { end } = letters;
    let k = start;
    for (; k < chunk.length; k++) {
      const letter = table[chunk[k]];
      if (letter === 0) break;
      slab[end++] = letter;
    }
    letters.end = end;
    if (k > start) return k;
    const blank = blankWidth(chunk, k);
    if (blank === 0) throw this.strayLetter(letterAt(chunk, k));
    return k + blank;
  }

  protected beginRecord(): void {
    this.record++;
    this.headerLine = this.line;
    this.name = "";
  }

  protected addRecord(word: Uint8Array): void {
    const { format, name, description, headerLine: line } = this;
    this.records.push({ format, name, description, line, word });
  }

  /** A fault in the format. Early in a file, the cause may be that it only starts like one. */
  protected malformed(message: string): Fault {
    const hint = ` If this is not ${this.format.toUpperCase()}, pass --input text.`;
    return new Fault("PARSE_ERROR", this.record > 1 ? message : message + hint);
  }

  private strayLetter(point: number): Fault {
    if (point === 0) return notText();
    const shown = showLetter(point);
    if (shown === '">"' || shown === '"@"') {
      return this.malformed(
        `There is a ${shown} in the sequence. Is a line end missing before it?`,
      );
    }
    return this.malformed(
      `There is a ${shown} in the sequence, which may hold only A to Z, a to z, "*", "-" and ".".`,
    );
  }

  private closeLine(): void {
    if (this.kind === undefined) return;
    if (this.pendingHeader.length > 0) this.setHeader(this.pendingHeader.take());
    this.endLine(this.kind);
    this.kind = undefined;
  }

  private setHeader(bytes: Uint8Array): void {
    const header = decode(bytes).slice(1).trim();
    let gap = header.indexOf(" ");
    if (!PLAIN_HEADER.test(header)) {
      if (header.includes("\0")) throw notText();
      // Were these the file's line ends, its sequences would vanish into the header.
      const stray = /[\x85\u2028\u2029\ufeff]/.exec(header)?.[0];
      if (stray !== undefined) {
        const shown = showLetter(stray.charCodeAt(0));
        throw this.malformed(`There is a ${shown} in the header. Should it be a line end?`);
      }
      gap = header.search(/\s/);
    }
    this.name = gap < 0 ? header : header.slice(0, gap);
    this.description = gap < 0 ? "" : header.slice(gap + 1).trimStart();
  }
}
