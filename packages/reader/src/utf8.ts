import { option, pass, say } from "./advice";
import { Fault, notText } from "./fault";
import { lazyPattern } from "@lyndon/core/internal";

const BLANK = /* @__PURE__ */ lazyPattern(String.raw`[\p{Zs}\u200b\ufeff]`);

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

/** The longest string that V8 holds. Other engines hold more, but all get the same limit. */
export const STRING_LIMIT = 0x1fffffe8;

let decoder: TextDecoder | undefined;

/** The text, marks and all, or `undefined` if the bytes are not UTF-8. */
export function tryDecode(bytes: Uint8Array): string | undefined {
  decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw new Fault(
      "TOO_LARGE",
      "Not enough memory for the text. Allow more memory, or split the input.",
    );
  }
}

export function decode(bytes: Uint8Array): string {
  const text = tryDecode(bytes);
  if (text !== undefined) return text;
  throw bytes.includes(0) ? notText() : notUtf8();
}

/**
 * The text of a header. One that is not UTF-8 is taken for Windows-1252, as the programs that write
 * such headers mean it: unlike a line of text, it cannot change a word.
 */
export function decodeHeader(bytes: Uint8Array): string {
  // Without `stream`, Node 20 takes windows-1252 for Latin-1.
  return tryDecode(bytes) ?? new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

export function notUtf8(): Fault {
  return new Fault(
    "INVALID_ENCODING",
    say`The text is not valid UTF-8: the file has another encoding, or is damaged. Name its encoding, as in ${option("encoding", "windows-1252")}, or ${pass("input", "bytes")} if it is not text.`,
  );
}

/** How many bytes the letter has that starts with this one. */
export function letterWidth(lead: number): number {
  return lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The code point of the letter that starts at `offset`. */
export function letterAt(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset];
  if (lead < 0x80) return lead;
  const letter = tryDecode(bytes.subarray(offset, offset + letterWidth(lead)));
  if (letter === undefined) throw notUtf8();
  return letter.codePointAt(0) as number;
}

/** The width of the space, tab, no-break or zero-width space or mark at `offset`; else 0. */
export function blankWidth(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset];
  if (lead < 0x80) return lead === 0x20 || lead === 0x09 ? 1 : 0;
  const width = letterWidth(lead);
  const letter = tryDecode(bytes.subarray(offset, offset + width));
  return letter !== undefined && BLANK().test(letter) ? width : 0;
}

/** Whether a line of a sequence file that starts with this byte is a comment. */
export function isComment(first: number): boolean {
  return first === 0x23 || first === 0x3b;
}

/** The lines of these bytes, as `split` would give them. */
export function* splitLines(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start <= bytes.length;) {
    const found = bytes.indexOf(LINE_FEED, start);
    const end = found < 0 ? bytes.length : found;
    yield bytes.subarray(start, end);
    start = end + 1;
  }
}
