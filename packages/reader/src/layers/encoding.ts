import { errorOf, option, pass, say } from "../advice";
import { Fault, excerpt } from "../fault";
import { hasBytes } from "./signatures";

/** UTF-32LE comes first, because its mark starts with that of UTF-16LE. */
const MARKS = [
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
  ["\xef\xbb\xbf", "utf-8"],
  ["\x84\x31\x95\x33", "gb18030"],
];

/** The standard name for a label. `"utf-16"` and `"utf-32"` leave the byte order open. */
export function encodingNamed(label: string): string {
  const name = label.trim().toLowerCase();
  const unicode = /^utf[-_]?(8|16|32)(?:[-_]?(le|be))?$/.exec(name);
  if (unicode) return unicode[1] === "8" ? "utf-8" : `utf-${unicode.slice(1).join("")}`;
  for (const spelling of [name, name.replace(/[-_]/g, "")]) {
    try {
      return new TextDecoder(spelling === "macroman" ? "macintosh" : spelling).encoding;
    } catch {
      continue;
    }
  }
  throw errorOf(
    "INVALID_OPTION",
    say`Unknown encoding "${excerpt(label)}". ${option("encoding")} takes names such as utf-8, utf-16le, utf-32be, windows-1252, iso-8859-2, macintosh and shift_jis.`,
  );
}

/** Whether an encoding is UTF-16 or UTF-32. */
export function isWide(encoding: string): boolean {
  return /^utf-(16|32)/.test(encoding);
}

/** The encoding of a file that starts with `head`: its mark's, else the stated one, else UTF-8. */
export function encodingOf(head: Uint8Array, stated: string | undefined): string {
  const marked = MARKS.find(([mark]) => hasBytes(head, mark));
  if (marked) return marked[1];
  if (stated !== undefined && !isWide(stated)) return stated;
  const likely = likelyWideEncoding(head);
  if (likely === undefined) return stated?.replace(/\d$/, "$&le") ?? "utf-8";
  if (stated !== undefined && likely.startsWith(stated)) return likely;
  // Without a NUL byte the evidence is too weak to overrule a stated byte order.
  if (stated?.endsWith("e") && head.indexOf(0) < 0) return stated;
  throw new Fault(
    "INVALID_ENCODING",
    say`This looks like ${likely.toUpperCase()} without a byte-order mark. ${pass("encoding", likely)}, or ${option("input", "bytes")} if it is not text.`,
  );
}

/** In UTF-16 and UTF-32, most European and Arabic letters have a control code as high byte. */
function likelyWideEncoding(head: Uint8Array): string | undefined {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  for (const width of [4, 2]) {
    const count = Math.floor(head.length / width);
    for (const little of [true, false]) {
      let likely = 0;
      for (let k = 0; k < count; k++) {
        const unit = width === 4 ? view.getUint32(4 * k, little) : view.getUint16(2 * k, little);
        if (unit >= 0x09 && unit < (width === 4 ? 0x20000 : 0x700)) likely++;
      }
      if (count > 1 && likely > 0.7 * count) return `utf-${8 * width}${little ? "le" : "be"}`;
    }
  }
  return undefined;
}
