import { newTable } from "../allocate";
import { LyndonError, wrongType } from "../errors";
import { typedArrayKind } from "./kinds";
import type { Word } from "./types";

/** The table to fill for a word of `length` letters: the caller's `out`, checked, or a new one. */
export function outputTable(word: Word, length: number, out: Int32Array | undefined): Int32Array {
  if (out === undefined) return newTable(length);
  if (!(out instanceof Int32Array) && typedArrayKind(out) !== "Int32Array")
    throw wrongType("out", "an Int32Array", out);
  if (out.length < length) {
    throw new LyndonError("INVALID_OPTION", `out has ${out.length} entries; ${length} are needed`);
  }
  const table = out.length === length ? out : out.subarray(0, length);
  if (ArrayBuffer.isView(word) && overlap(word, table)) {
    throw new LyndonError("INVALID_OPTION", "out shares memory with the word; pass another buffer");
  }
  return table;
}

function overlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  return (
    a.buffer === b.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}
