import { pass, say } from "../advice";
import type { BlockBuilder } from "../blocks/block-builder";
import { LineWatcher } from "../detection/line-watcher";
import { SEQUENCE } from "../detection/sequence-lines";
import { resemblance } from "../detection/suspicions";
import { Fault, notText, showLetter, type Warn } from "../fault";
import { BATCH_RECORDS } from "../kernels/layout";
import { fastChunk, type FastChunk } from "../kernels/sequences";
import type { Settings } from "../options";
import { decode } from "../utf8";
import { LineParser } from "./lines";

const CTRL_Z = "\x1a";
const ESCAPE = "\x1b";
/** A header, even behind the colour codes of output that was saved from a terminal. */
const HEADER = new RegExp(`^(?:${ESCAPE}\\[[0-9;]*[mK]){0,8}[>@]`);
/** A line with none of these needs no second look. */
const BLANK_OR_CONTROL = /[^!-~\xa1-\u167f\u3001-\ufefe]/;
const ENDS_OF_FILES_AND_LINES = new RegExp(`[${CTRL_Z}\\x85\\u2028\\u2029\\ufeff]`);
const FLAT_FILE = /^(?:LOCUS {2,}\S+ +\d+ (?:bp|aa)|ID {3}\S.*; +\d+ (?:BP|AA)\.)/;
const BLANK = /[\s\u200b]/;

/** One word for each line that is not empty, as it is. */
export class TextParser extends LineParser {
  /** The blanks that a line may have without needing a closer look. */
  protected blanks = " \t";
  private fast: FastChunk | undefined;

  constructor(protected readonly blocks: BlockBuilder) {
    super();
  }

  protected readLine(bytes: Uint8Array): void {
    const text = decode(bytes);
    if (text.includes("\0")) throw notText();
    if (text !== "" && (this.isWord?.(text) ?? true))
      this.blocks.addLine(this.line, bytes, text.length === bytes.length);
  }

  /** Whether a line that is not empty is a word. It throws if that is unclear. */
  protected isWord?(text: string): boolean;

  override push(chunk: Uint8Array): void {
    this.fast = fastChunk(chunk);
    super.push(chunk);
  }

  protected override readMany(from: number): number {
    const { fast } = this;
    for (let at = from; fast;) {
      const next = fast.textLines(at, this.line, this.blocks, this.blanks, !!this.isWord);
      this.line += fast.lineCount;
      if (fast.lineCount < BATCH_RECORDS) return next;
      at = next;
    }
    return from;
  }
}

/** The same for a file not said to be text, in which a line may not be meant as a word. */
export class WaryTextParser extends TextParser {
  private readonly watcher: LineWatcher;
  /** Some line has had a blank between letters, so blanks are letters in this file. */
  private isProse = false;
  private isAfterHeader = false;
  private readonly sequencesOnly: boolean;

  constructor(
    blocks: BlockBuilder,
    { allowSpaces = false, sequencesOnly = false }: Settings,
    warn: Warn,
  ) {
    super(blocks);
    this.watcher = new LineWatcher(warn);
    this.sequencesOnly = sequencesOnly;
    this.blanks = "";
    if (allowSpaces) this.seeProse();
  }

  override push(chunk: Uint8Array): void {
    super.push(chunk);
    this.watcher.judge(this.isProse);
  }

  override finish(): void {
    super.finish();
    this.watcher.judge(this.isProse);
  }

  protected override readMany(from: number): number {
    if (this.isAfterHeader) return from;
    const { blocks } = this;
    const { count, letters } = blocks;
    const { length } = letters;
    const end = super.readMany(from);
    if (blocks.count === count) return end;
    const added = letters.slab.subarray(letters.end - (letters.length - length), letters.end);
    this.watcher.seeMany(added, blocks.ends.subarray(count, blocks.count));
    return end;
  }

  protected override isWord(word: string): boolean {
    if (BLANK_OR_CONTROL.test(word) && !this.checkBlanks(word)) return false;
    this.checkIsNoRecord(word);
    this.watcher.see(word);
    return true;
  }

  private seeProse(): void {
    this.isProse = true;
    this.blanks = this.sequencesOnly ? " " : " \t";
  }

  /** Whether the line is more than blanks. */
  private checkBlanks(word: string): boolean {
    const trimmed = word.trim();
    if (trimmed === "") return false;
    const stray = ENDS_OF_FILES_AND_LINES.exec(word)?.[0];
    if (stray !== undefined) throw ambiguous(`The line contains ${describeStray(stray)}.`);
    if (this.sequencesOnly && trimmed.includes("\t")) {
      const what = resemblance([trimmed.slice(0, 400)]) ?? "a table. Extract one column first.";
      throw new Fault("UNSUPPORTED_FORMAT", say`This is not a sequence. It looks like ${what}`);
    }
    if (!this.isProse && /\s/.test(trimmed)) this.seeProse();
    if (this.isProse) {
      if (FLAT_FILE.test(word.slice(0, 200))) this.watcher.seeRecord(this.line);
      return true;
    }
    if (BLANK.test(word[word.length - 1])) {
      const blank = showLetter(word.charCodeAt(word.length - 1));
      throw ambiguous(`The line ends in a space (${blank}), which would change the word.`);
    }
    if (BLANK.test(word[0])) this.watcher.seeIndent(word, this.line);
    return true;
  }

  private checkIsNoRecord(word: string): void {
    if (this.isAfterHeader && SEQUENCE.test(word.slice(0, 200).trimEnd())) {
      throw new Fault(
        "PARSE_ERROR",
        say`This looks like a FASTA or FASTQ record, but the file does not start with a header. Remove whatever precedes the first > or @, or ${pass("input", "text")} to read each line as a word.`,
      );
    }
    this.isAfterHeader = HEADER.test(word);
  }
}

function describeStray(letter: string): string {
  const code = showLetter(letter.charCodeAt(0));
  if (letter === CTRL_Z)
    return `a Ctrl-Z (${code}), which can be left when DOS files are concatenated`;
  if (letter === "\ufeff")
    return `a byte-order mark (${code}), which can be left when files are concatenated`;
  return `${code}, which some programs treat as a line break`;
}

function ambiguous(cause: string): Fault {
  return new Fault(
    "PARSE_ERROR",
    say`${cause} Remove it, or ${pass("input", "text")} to keep it as a letter.`,
  );
}
