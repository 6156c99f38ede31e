import { LineWatcher } from "../detection/line-watcher";
import { SEQUENCE } from "../detection/sequence-lines";
import { resemblance } from "../detection/suspicions";
import { Fault, notText, showLetter, type Warn } from "../fault";
import type { Settings } from "../options";
import type { WordRecord } from "../types";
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

/** The name is made only if it is asked for, since that costs as much as reading a short line. */
class LineRecord implements WordRecord {
  readonly format = "text";
  readonly description = "";

  constructor(
    readonly line: number,
    readonly word: string,
  ) {}

  get name(): string {
    return String(this.line);
  }
}

/** One word for each line that is not empty, as it is. */
export class TextParser extends LineParser {
  protected readLine(text: string): void {
    const word = BLANK_OR_CONTROL.test(text) ? this.wordOf(text) : text;
    if (word !== "") this.addWord(word);
  }

  protected wordOf(text: string): string {
    if (text.includes("\0")) throw notText();
    return text;
  }

  protected addWord(word: string): void {
    this.records.push(new LineRecord(this.line, word));
  }
}

/** The same for a file not said to be text, in which a line may not be meant as a word. */
export class WaryTextParser extends TextParser {
  private readonly watcher: LineWatcher;
  /** Some line has had a blank between letters, so blanks are letters in this file. */
  private isProse: boolean;
  private isAfterHeader = false;
  private readonly wantsSequences: boolean;

  constructor({ trustsBlanks = false, wantsSequences = false }: Settings, warn: Warn) {
    super();
    this.watcher = new LineWatcher(warn);
    this.isProse = trustsBlanks;
    this.wantsSequences = wantsSequences;
  }

  override push(chunk: Uint8Array): void {
    super.push(chunk);
    this.watcher.judge(this.isProse);
  }

  override finish(): void {
    super.finish();
    this.watcher.judge(this.isProse);
  }

  protected override wordOf(text: string): string {
    const word = super.wordOf(text);
    const trimmed = word.trim();
    if (trimmed === "") return "";
    const stray = ENDS_OF_FILES_AND_LINES.exec(word)?.[0];
    if (stray !== undefined) throw ambiguous(`The line contains ${describeStray(stray)}.`);
    if (this.wantsSequences && trimmed.includes("\t")) {
      const what = resemblance([trimmed.slice(0, 400)]) ?? "a table. Extract one column first.";
      throw new Fault("UNSUPPORTED_FORMAT", `This is not a sequence. It looks like ${what}`);
    }
    this.isProse ||= /\s/.test(trimmed);
    if (this.isProse) {
      if (FLAT_FILE.test(word.slice(0, 200))) this.watcher.seeRecord(this.line);
      return word;
    }
    if (BLANK.test(word[word.length - 1])) {
      const blank = showLetter(word.charCodeAt(word.length - 1));
      throw ambiguous(`The line ends in a space (${blank}), which would change the word.`);
    }
    if (BLANK.test(word[0])) this.watcher.seeIndent(word, this.line);
    return word;
  }

  protected override addWord(word: string): void {
    if (this.isAfterHeader && SEQUENCE.test(word.slice(0, 200).trimEnd())) {
      throw new Fault(
        "PARSE_ERROR",
        "This looks like a FASTA or FASTQ record, but the file does not start with a header. " +
          "Remove whatever precedes the first > or @, or pass --input text to read each line as a word.",
      );
    }
    this.isAfterHeader = HEADER.test(word);
    this.watcher.see(word);
    super.addWord(word);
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
    `${cause} Remove it, or pass --input text to keep it as a letter.`,
  );
}
