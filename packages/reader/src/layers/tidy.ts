import { CHUNK_BYTES } from "../kernels/layout";
import { fastChunk } from "../kernels/sequences";
import type { Chunks } from "../types";
import { CARRIAGE_RETURN, letterWidth, LINE_FEED } from "../utf8";
import { concat } from "./peek";

const CTRL_Z = 0x1a;
/** Old systems pad the last sector of a file with Ctrl-Z. */
const MAX_PADDING = 512;

/** UTF-8 in chunks that end between letters, less the Ctrl-Z with which DOS ends a file. */
export async function* wholeLetters(chunks: Chunks): Chunks {
  let held: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? concat(held, chunk) : chunk;
    const end = Math.min(startOfPadding(bytes), startOfCutLetter(bytes));
    held = bytes.slice(end);
    if (end > 0) yield bytes.subarray(0, end);
  }
  if (held.length > 0 && held[0] !== CTRL_Z) yield held;
}

/** The first Ctrl-Z after which come only more of them and line ends; else the length. */
function startOfPadding(bytes: Uint8Array): number {
  let start = bytes.length;
  for (let k = bytes.length - 1; k >= Math.max(0, bytes.length - MAX_PADDING); k--) {
    if (bytes[k] === CTRL_Z) start = k;
    else if (bytes[k] !== LINE_FEED && bytes[k] !== CARRIAGE_RETURN) break;
  }
  return start;
}

/** The start of a last letter that lacks some of its bytes; else the length. */
function startOfCutLetter(bytes: Uint8Array): number {
  for (let k = bytes.length - 1; k >= Math.max(0, bytes.length - 3) && bytes[k] >= 0x80; k--) {
    if (k + letterWidth(bytes[k]) > bytes.length) return k;
  }
  return bytes.length;
}

/** The same text with a line feed for each CRLF and each lone CR. */
export async function* withLineFeeds(chunks: Chunks): Chunks {
  let output = new Uint8Array(0);
  let previous = 0;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    const start = previous === CARRIAGE_RETURN && chunk[0] === LINE_FEED ? 1 : 0;
    previous = chunk[chunk.length - 1];
    if (output.length < chunk.length) output = new Uint8Array(chunk.length);
    const replaced = withoutReturns(chunk.subarray(start), output);
    if (replaced.length > 0) yield replaced;
  }
}

/** The chunk itself, or if it has a CR, a copy in `output` with line feeds instead. */
function withoutReturns(chunk: Uint8Array, output: Uint8Array): Uint8Array {
  // The first `length` bytes of `output` stand for the chunk up to `at`, or it is -1 and they need no change.
  let length = -1;
  for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
    const piece = chunk.subarray(at, at + CHUNK_BYTES);
    const fast = fastChunk(piece);
    if (length < 0 && !(fast?.hasReturn() ?? piece.includes(CARRIAGE_RETURN))) continue;
    if (length < 0) output.set(chunk.subarray(0, (length = at)));
    const start = chunk[at - 1] === CARRIAGE_RETURN && piece[0] === LINE_FEED ? 1 : 0;
    const replaced = fast?.withLineFeeds(start);
    if (replaced) output.set(replaced, length);
    length += replaced?.length ?? replaceReturns(piece, start, output.subarray(length));
  }
  return length < 0 ? chunk : output.subarray(0, length);
}

function replaceReturns(chunk: Uint8Array, start: number, output: Uint8Array): number {
  let length = 0;
  for (let k = start, previous = 0; k < chunk.length; k++) {
    const byte = chunk[k];
    if (byte === CARRIAGE_RETURN) output[length++] = LINE_FEED;
    else if (byte !== LINE_FEED || previous !== CARRIAGE_RETURN) output[length++] = byte;
    previous = byte;
  }
  return length;
}
