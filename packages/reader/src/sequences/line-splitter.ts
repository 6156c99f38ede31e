// Divides a sequence file into lines for its format, which says what each of them means.
import { lineBuilder } from "../blocks/byte-builder";
import type { Place } from "../fault";
import type { Parser } from "../formats/parser";
import { CHUNK_BYTES } from "../kernels/layout";
import { fastChunk, type FastChunk } from "../kernels/sequences";
import { blankWidth, LINE_FEED } from "../utf8";
import type { Records } from "./records";

/** A line without its line end, or one piece of a very long line. It lasts only during the call. */
export interface Line {
  readonly bytes: Uint8Array;
  /** Where its text starts, after `indent` blanks. For a blank line, that is its length. */
  readonly start: number;
  readonly indent: number;
  /** Whether a piece of the same line came before, and whether one comes after. */
  readonly continues: boolean;
  readonly isCut: boolean;
}

export interface SequenceFormat {
  read(line: Line): void;
  /** Whether this line holds letters or scores, which can be read a piece at a time. */
  takesPieces(line: Line): boolean;
  /** Does what `read` does for the ordinary lines from `offset` on, and gives the offset after them. */
  readMany?(chunk: FastChunk, offset: number): number;
  finish(): void;
}

function lineOf(bytes: Uint8Array, continues: boolean, isCut: boolean): Line {
  let start = 0;
  let indent = 0;
  for (
    let width;
    !continues && start < bytes.length && (width = blankWidth(bytes, start)) > 0;
    start += width
  ) {
    // A byte-order mark is no indentation.
    if (bytes[start] !== 0xef) indent++;
  }
  return { bytes, start, indent, continues, isCut };
}

export class LineSplitter implements Parser {
  /** The start of a line that a later chunk ends. */
  private readonly pending = lineBuilder();
  /** Whether the current line is being passed on in pieces, and whether it has been decided. */
  private inPieces: boolean | undefined;

  constructor(
    private readonly format: SequenceFormat,
    private readonly records: Records,
  ) {}

  push(chunk: Uint8Array): void {
    const { format, records, pending } = this;
    let fast: FastChunk | undefined;
    for (let at = 0; at < chunk.length;) {
      const isAtStart = pending.length === 0 && !this.inPieces;
      if (isAtStart && format.readMany && !records.isAboveFirst) {
        if (!fast?.holds(at))
          fast = fastChunk(chunk.subarray(at, at + CHUNK_BYTES), records.keepsCase, at);
        if (fast) at = format.readMany(fast, at);
        if (at === chunk.length) break;
      }
      const found = chunk.indexOf(LINE_FEED, at);
      const end = found < 0 ? chunk.length : found;
      this.add(chunk.subarray(at, end), found < 0);
      if (found >= 0) records.line++;
      at = end + 1;
    }
  }

  finish(): void {
    this.add(new Uint8Array(0), false);
    this.format.finish();
    this.records.finish();
  }

  place(): Place {
    return this.records.place();
  }

  private add(piece: Uint8Array, isCut: boolean): void {
    const { format, pending } = this;
    if (this.records.isAboveFirst) return;
    if (this.inPieces) format.read(lineOf(piece, true, isCut));
    else if (!isCut && pending.length === 0) format.read(lineOf(piece, false, false));
    else {
      pending.append(piece);
      if (!isCut) format.read(lineOf(pending.take(), false, false));
      else if (this.inPieces === undefined && pending.length >= CHUNK_BYTES) {
        const line = lineOf(pending.take(), false, true);
        this.inPieces = line.start < line.bytes.length && format.takesPieces(line);
        if (this.inPieces) format.read(line);
        else pending.append(line.bytes);
      }
    }
    if (!isCut) this.inPieces = undefined;
  }
}
