import { textFromCodes } from "@lyndon/core/internal";
import { pass, say, type Message } from "../advice";
import type { BlockBuilder } from "../blocks/block-builder";
import type { Opening } from "../detection/detect";
import { Fault, notText, showLetter, type Place, type Warn } from "../fault";
import type { FastChunk } from "../kernels/sequences";
import type { Settings } from "../options";
import type { Topology } from "../types";
import { decodeHeader } from "../utf8";
import { splitHeader } from "./header";
import { SourceBuilder } from "./source-builder";

/** What all formats of sequences share: how far reading has come, and the record that is being read. */
export class Records {
  line = 1;
  /** How many records have begun, and the line and name of the last. */
  count = 0;
  firstLine = 0;
  name = "";
  readonly source: SourceBuilder | undefined;
  readonly keepsCase: boolean;
  /** Whether the caller has stated the format. */
  readonly isStated: boolean;
  /** Each character is a byte. */
  private header = "";
  /** The lines of the comments that `source` holds for a record that has not begun. */
  private waitingComments: number[] = [];
  private readonly warnings = new Set<string>();

  constructor(
    private readonly opening: Opening,
    readonly blocks: BlockBuilder,
    readonly settings: Settings,
    readonly warn: Warn,
  ) {
    this.source = settings.keepSource ? new SourceBuilder() : undefined;
    this.keepsCase = settings.keepCase ?? false;
    this.isStated = settings.input !== undefined;
    for (const { line, bytes } of opening.comments) this.addComment(bytes, "next", line);
  }

  /** Whether the current line precedes the first record, and so has been dealt with. */
  get isAboveFirst(): boolean {
    return this.line <= this.opening.skippedLines;
  }

  place(): Place {
    return { line: this.line, record: this.count, name: this.name };
  }

  /** A comment, which belongs to the current record or to the next. */
  addComment(bytes: Uint8Array, owner: "current" | "next", line = this.line): void {
    const isBelow = owner === "current" && this.blocks.wordLength > 0;
    if (!this.source) this.settings.onSkip?.(line);
    else if (owner === "next") this.waitingComments.push(line);
    this.source?.addLine(isBelow ? "below" : "above", bytes);
  }

  begin(): void {
    if (this.waitingComments.length > 0) this.waitingComments = [];
    this.count++;
    this.firstLine = this.line;
    this.name = this.header = "";
  }

  /** Begins a record with its header line, which starts with `>` or `@`. */
  beginWith(line: Uint8Array): void {
    this.begin();
    this.source?.addLine("above", line);
    const bytes = line.subarray(1);
    const text = decodeHeader(bytes);
    if (text.includes("\0")) throw notText();
    // Were these the file's line ends, its sequences would vanish into the header.
    const stray = /[\x85\u2028\u2029\ufeff]/.exec(text.trim())?.[0];
    if (stray !== undefined) {
      const shown = showLetter(stray.charCodeAt(0));
      throw this.malformed(`There is a ${shown} in the header. Should it be a line break?`);
    }
    this.header = /[^\t -~]/.test(text) ? textFromCodes(bytes) : text;
    [this.name] = splitHeader(text.trim());
  }

  /** Gives a record that has no header line the one that FASTA would have. */
  describe(description: string): void {
    this.header = textFromCodes(new TextEncoder().encode(`${this.name} ${description}`.trim()));
  }

  end(topology?: Topology): void {
    const { name, header } = this;
    const source = this.source?.take(this.opening.format);
    this.blocks.endWord(this.firstLine, { name, header, topology, source });
  }

  /** Takes the short and ordinary records from `offset` on, and gives the offset after them. */
  readMany(chunk: FastChunk, offset: number): number {
    if (this.waitingComments.length > 0) return offset;
    const before = this.blocks.count;
    const end = chunk.records(
      offset,
      this.opening.format === "fastq",
      this.line,
      this.blocks,
      !!this.source,
    );
    if (end === offset) return end;
    this.line += chunk.lineCount;
    this.count += this.blocks.count - before;
    this.name = chunk.lastName;
    return end;
  }

  finish(): void {
    for (const line of this.waitingComments) this.settings.onSkip?.(line);
  }

  /** Warns about the current line, but only the first time for each `cause`. */
  warnOnce(cause: string, message: Message): void {
    if (!this.warnings.has(cause)) this.warn(message, this.place());
    this.warnings.add(cause);
  }

  /** A fault in the format. Early in a file, the cause may be that it only starts like one. */
  malformed(message: Message): Fault {
    const { format } = this.opening;
    const title =
      format === "sequence"
        ? "a sequence"
        : format === "genbank"
          ? "GenBank"
          : format.toUpperCase();
    const hint = say` If this is not ${title}, ${pass("input", "text")}.`;
    return new Fault("PARSE_ERROR", this.count > 1 ? message : say`${message}${hint}`);
  }

  strayLetter(point: number): Fault {
    if (point === 0) return notText();
    const shown = showLetter(point);
    if (shown === '">"' || shown === '"@"')
      return this.malformed(
        `There is a ${shown} in the sequence. Is a line break missing before it?`,
      );
    return this.malformed(
      `There is a ${shown} in the sequence, which may contain only A to Z, a to z, "*", "-", "." and "?".`,
    );
  }
}
