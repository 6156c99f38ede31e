import { option, say } from "../advice";
import { Fault } from "../fault";
import type { Chunks } from "../types";
import { isWide } from "./encoding";
import { concat } from "./peek";

/** The text as UTF-8. Everything before a fault is passed on, so that its line is known. */
export function toUtf8(chunks: Chunks, encoding: string): Chunks {
  if (encoding === "utf-8") return chunks;
  return isWide(encoding) ? fromWide(chunks, encoding) : fromLegacy(chunks, encoding);
}

async function* fromLegacy(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) {
    // Without `stream`, Node 20 takes windows-1252 for Latin-1 and misreads 0x80 to 0x9F.
    const text = decoder.decode(chunk, { stream: true });
    const bad = text.indexOf("\ufffd");
    yield encoder.encode(bad < 0 ? text : text.slice(0, bad));
    if (bad >= 0) throw invalid(encoding);
  }
  if (decoder.decode() !== "") throw cutShort(encoding);
}

/** `TextDecoder` has no UTF-32, and does not say where UTF-16 goes wrong. */
async function* fromWide(chunks: Chunks, encoding: string): Chunks {
  const width = encoding.startsWith("utf-16") ? 2 : 4;
  const little = encoding.endsWith("le");
  let rest: Uint8Array = new Uint8Array(0);
  let high = 0;
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? concat(rest, chunk) : chunk;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const output = new Uint8Array(2 * bytes.length);
    let length = 0;
    let k = 0;
    // `high` is the first half of a surrogate pair whose second half comes next, or 0.
    for (; k + width <= bytes.length; k += width) {
      let point = width === 2 ? view.getUint16(k, little) : view.getUint32(k, little);
      if (high !== 0) {
        if (point < 0xdc00 || point > 0xdfff) break;
        point = 0x10000 + ((high - 0xd800) << 10) + (point - 0xdc00);
        high = 0;
      } else if (width === 2 && point >= 0xd800 && point < 0xdc00) {
        high = point;
        continue;
      }
      // U+FFFE is the mark of a joined file in the other byte order.
      if ((point >= 0xd800 && point <= 0xdfff) || point === 0xfffe || point > 0x10ffff) break;
      length = writeLetter(output, length, point);
    }
    yield output.subarray(0, length);
    if (k + width <= bytes.length) throw invalid(encoding);
    rest = bytes.slice(k);
  }
  if (rest.length > 0 || high !== 0) throw cutShort(encoding);
}

/** Writes a code point as UTF-8, and returns the offset after it. */
function writeLetter(output: Uint8Array, offset: number, point: number): number {
  if (point < 0x80) {
    output[offset] = point;
    return offset + 1;
  }
  const width = point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
  for (let k = width - 1; k > 0; k--, point >>= 6) output[offset + k] = 0x80 | (point & 0x3f);
  output[offset] = (0xf00 >> width) | point;
  return offset + width;
}

function invalid(encoding: string): Fault {
  return new Fault(
    "INVALID_ENCODING",
    say`The text is not valid ${encoding}: the file is damaged, mixes encodings, or needs a different ${option("encoding")}.`,
  );
}

function cutShort(encoding: string): Fault {
  return new Fault(
    "INVALID_ENCODING",
    say`The file ends in the middle of a ${encoding} character: it is truncated, mixes encodings, or needs a different ${option("encoding")}.`,
  );
}
