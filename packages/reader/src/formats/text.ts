import { lineBuilder } from "../byte-builder";
import { Fault, notText, showLetter, type Place } from "../fault";
import type { WordRecord } from "../types";
import { LINE_FEED, decode, splitLines, tryDecode } from "../utf8";
import type { Parser } from "./parser";

const CTRL_Z = "\x1a";
const ESCAPE = "\x1b";
/** A header, even behind the colour codes of output that was saved from a terminal. */
const HEADER = new RegExp(`^(?:${ESCAPE}\\[[0-9;]*[mK]){0,8}[>@]`);
/** A line with none of these needs no second look. */
const BLANK_OR_CONTROL = /[^!-~\xa1-\u167f\u3001-\ufefe]/;
const ENDS_OF_FILES_AND_LINES = new RegExp(`[${CTRL_Z}\\x85\\u2028\\u2029\\ufeff]`);
const SEQUENCE = /^(?:[ACGTUN]{4,}|[acgtun]{8,}|[ACGTNacgtn]{20,}|[A-Z*-]{20,})\s*$/;
const FLAT_FILE = /^(?:LOCUS {2,}\S+ +\d+ (?:bp|aa)|ID {3}\S.*; +\d+ (?:BP|AA)\.)/;

/** One word for each line that is not empty. */
export class TextParser implements Parser {
  readonly records: WordRecord[] = [];
  /** The start of a line that a later chunk ends. */
  private readonly pending = lineBuilder();
  private line = 1;
  /** Some line has had a blank between letters, so blanks are letters in this file. */
  private isProse = false;
  private isAfterHeader = false;

  /** Unless the format is `stated`, a line that may not be meant as a word is a fault. */
  constructor(private readonly stated: boolean) {}

  push(chunk: Uint8Array): void {
    const last = chunk.lastIndexOf(LINE_FEED);
    let start = 0;
    if (last >= 0 && this.pending.length > 0) {
      start = chunk.indexOf(LINE_FEED) + 1;
      this.pending.append(chunk.subarray(0, start - 1));
      this.addLine(decode(this.pending.take()));
    }
    if (start <= last) this.addLines(chunk.subarray(start, last));
    this.pending.append(chunk.subarray(last + 1));
  }

  finish(): void {
    this.addLine(decode(this.pending.take()));
  }

  place(): Place {
    return { line: this.line };
  }

  /** Decodes many lines in one call, and one by one only to find a fault. */
  private addLines(bytes: Uint8Array): void {
    const text = tryDecode(bytes);
    if (text !== undefined) for (const line of text.split("\n")) this.addLine(line);
    else for (const line of splitLines(bytes)) this.addLine(decode(line));
  }

  private addLine(text: string): void {
    const word = BLANK_OR_CONTROL.test(text) ? this.wordOf(text) : text;
    const { line } = this;
    if (word !== "") {
      if (!this.stated) this.refuseSequenceFile(word);
      this.records.push({ format: "text", name: String(line), description: "", line, word });
    }
    this.line++;
  }

  private wordOf(text: string): string {
    // A mark starts the file, and each file that was joined to it.
    const word = text.replace(/^\ufeff+/, "");
    if (word.includes("\0")) throw notText();
    if (this.stated) return word;
    const trimmed = word.trim();
    if (trimmed === "") return "";
    const stray = ENDS_OF_FILES_AND_LINES.exec(word)?.[0];
    if (stray !== undefined) throw ambiguous(`The line holds ${describeStray(stray)}.`);
    this.isProse ||= /\s/.test(trimmed);
    if (!this.isProse && /[\s\u200b]/.test(word[word.length - 1])) {
      const blank = showLetter(word.charCodeAt(word.length - 1));
      throw ambiguous(`The line ends in a space (${blank}), which would change the word.`);
    }
    return word;
  }

  private refuseSequenceFile(word: string): void {
    if (this.line === 1 && FLAT_FILE.test(word.slice(0, 200))) {
      throw new Fault(
        "UNSUPPORTED_FORMAT",
        "This is a GenBank or EMBL file. Convert it to FASTA first, or pass --input text to read " +
          "each line as a word.",
      );
    }
    if (this.isAfterHeader && SEQUENCE.test(word.slice(0, 200))) {
      throw new Fault(
        "PARSE_ERROR",
        "This looks like a FASTA or FASTQ record, but the file does not start with a header. " +
          "Remove whatever precedes the first > or @, or pass --input text to read each line as a word.",
      );
    }
    this.isAfterHeader = HEADER.test(word);
  }
}

function describeStray(letter: string): string {
  const code = showLetter(letter.charCodeAt(0));
  if (letter === CTRL_Z) return `a Ctrl-Z (${code}), as where DOS files were joined`;
  if (letter === "\ufeff") return `a byte-order mark (${code}), as where files were joined`;
  return `${code}, which some programs take for a line end`;
}

function ambiguous(cause: string): Fault {
  return new Fault(
    "PARSE_ERROR",
    `${cause} Remove it, or pass --input text to keep it as a letter.`,
  );
}
