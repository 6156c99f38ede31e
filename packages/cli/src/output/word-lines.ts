// Words written as data, for another command to read.
import { headerAt } from "@lyndon/reader";
import { LyndonError } from "@lyndon/core";
import { headerBytes, type InputBlock } from "../input/records";
import type { Session } from "../session";
import { terminalSafe } from "./escape";
import type { Output } from "./output";

/** Whether the text can be written as it is, and is then still one line. */
export function fitsOnALine(text: string): boolean {
  return !text.includes("\n") && terminalSafe(text) === text;
}

/** An escape would read back as other letters, so a word that needs one is refused. */
export function writeLine(out: Output, word: string): void {
  if (!fitsOnALine(word)) {
    const message =
      "The result contains a line break or another control character, so it cannot be written as a " +
      "line of text and read back. Use --json or --input bytes.";
    throw new LyndonError("INVALID_LETTER", message);
  }
  out.write(word);
  out.write("\n");
}

/** The header of word k as it came, unless that could drive a terminal. */
export function writeHeader(session: Session, block: InputBlock, k: number): void {
  const { out } = session;
  const header = headerBytes(block, k);
  out.writeByte(0x3e);
  if (/^[\t -~]*$/.test(header)) out.write(header);
  else {
    const [bytes, text] = [Buffer.from(header, "latin1"), headerAt(block, k)];
    if (!fitsOnALine(text)) {
      session.warn("control characters in a header were written as escapes");
      out.writeEscaped(text);
    } else if (out.columns !== undefined) out.write(text);
    else out.writeBytes(bytes);
  }
  out.writeByte(0x0a);
}
