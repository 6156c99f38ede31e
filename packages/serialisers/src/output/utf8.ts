// UTF-8 by the platform's coders, or through percent-encoding where there are none, as in jsdom.
import { textFromCodes } from "@lyndon/core/internal";

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

/** Writes text that has no lone surrogate, and gives the number of bytes. They must fit. */
export function putUtf8(text: string, target: Uint8Array): number {
  if (typeof TextEncoder === "function")
    return (encoder ??= new TextEncoder()).encodeInto(text, target).written;
  const units = encodeURIComponent(text).match(/%..|[^]/g) ?? [];
  target.set(
    units.map((unit) => (unit.length > 1 ? parseInt(unit.slice(1), 16) : unit.charCodeAt(0))),
  );
  return units.length;
}

/** The bytes must be whole letters. */
export function fromUtf8(bytes: Uint8Array): string {
  if (typeof TextDecoder === "function") {
    return (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
  }
  const escaped = textFromCodes(bytes).replace(
    /[%\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16)}`,
  );
  return decodeURIComponent(escaped);
}
