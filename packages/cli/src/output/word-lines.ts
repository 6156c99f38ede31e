// Words written as data, for another command to read.
import { isUtf8 } from "node:buffer";
import { LyndonError } from "@lyndon/core";
import { decodeHeader } from "@lyndon/reader/internal";
import { hasHeader, isSequence, type HeldWord, type InputRecord } from "../input/records";
import type { Session } from "../session";
import { terminalSafe } from "./escape";
import type { Output } from "./output";
import { spellingOf } from "./spelling";

const FASTA_WIDTH = 70;

/** Whether the text can be written as it is, and is then still one line. */
export function fitsOnALine(text: string): boolean {
  return !text.includes("\n") && terminalSafe(text) === text;
}

/** Writes `word` in the form in which `record` came: as FASTA, raw bytes or one line. */
export function writeLike(session: Session, record: InputRecord, word: HeldWord): void {
  const { out } = session;
  if (typeof word === "string") writeLine(out, word);
  else if (word instanceof Float64Array) {
    out.writeTable(word, " ");
    out.write("\n");
  } else if (hasHeader(record)) {
    writeHeader(session, record);
    out.writeWrapped(word, FASTA_WIDTH);
  } else if (out.columns === undefined && record.format === "bytes") out.writeBytes(word);
  else {
    spellingOf(word, isSequence(record)).writeVisible(out, 0, word.length);
    out.write("\n");
  }
}

/** An escape would read back as other letters, so a word that needs one is refused. */
function writeLine(out: Output, word: string): void {
  if (!fitsOnALine(word)) {
    const message =
      "The result contains a line break or another control character, so it cannot be written as a " +
      "line of text and read back. Use --json or --input bytes.";
    throw new LyndonError("INVALID_LETTER", message);
  }
  out.write(word);
  out.write("\n");
}

export function headerText({ name, description, header }: InputRecord): string {
  if (typeof header === "string") return header;
  return header ? decodeHeader(header) : `${name} ${description}`.trim();
}

/** The header as it came, unless that could drive a terminal. */
function writeHeader(session: Session, record: InputRecord): void {
  const { out } = session;
  const { header } = record;
  const text = headerText(record);
  out.write(">");
  if (!fitsOnALine(text)) {
    session.warn("control characters in a header were written as escapes");
    out.writeEscaped(text);
  } else if (typeof header !== "object" || out.columns !== undefined || isUtf8(header))
    out.write(text);
  else out.writeBytes(header);
  out.write("\n");
}
