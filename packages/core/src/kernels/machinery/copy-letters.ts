import { allocate } from "../../allocate";
import type { ByteSource } from "../../word/letters";

/** Up to this length, a loop is quicker than the encoder. */
const SHORT_TEXT = 48;

let encoder: TextEncoder | undefined;

/** Copies `count` letters of `source`, from position `start`, to `target` from index `at`. */
export function copyLetters(
  source: ByteSource,
  start: number,
  count: number,
  target: Uint8Array,
  at: number,
): void {
  if (typeof source !== "string") {
    target.set(count < source.length ? source.subarray(start, start + count) : source, at);
    return;
  }
  // Some test environments, such as jsdom, have no encoder.
  if (count > SHORT_TEXT && typeof TextEncoder === "function") {
    const text = source.substring(start, start + count);
    const { read } = (encoder ??= new TextEncoder()).encodeInto(
      text,
      target.subarray(at, at + count),
    );
    // Only ASCII fits its own length in UTF-8.
    if (read === count) return;
  }
  for (let k = 0; k < count; k++) target[at + k] = source.charCodeAt(start + k);
}

/** The letters as bytes: the source itself, or a copy of a string. */
export function bytesOf(source: ByteSource): Uint8Array {
  if (typeof source !== "string") return source;
  const bytes = allocate(Uint8Array, source.length);
  copyLetters(source, 0, source.length, bytes, 0);
  return bytes;
}
