import { LyndonError } from "@lyndon/core";
import { typedArrayKind } from "@lyndon/core/internal";

/** The error for a packed forest whose parts do not agree. */
export function damaged(fault: string): LyndonError {
  return new LyndonError("INVALID_FOREST", `This packed forest is damaged: ${fault}`);
}

/** The error for an array of the wrong length. An empty one has most likely been transferred. */
export function wrongLength(name: string, length: number, expected: number): LyndonError {
  const hint = length === 0 ? ". Its buffers may have been transferred to another thread." : "";
  return damaged(`"${name}" has ${length} entries, but should have ${expected}${hint}`);
}

/** Checks that a field of a packed forest is a table of `length` entries. */
export function readTable(name: string, value: unknown, length: number): Int32Array {
  if (typedArrayKind(value) !== "Int32Array") throw damaged(`"${name}" is not an Int32Array`);
  const table = value as Int32Array;
  if (table.length !== length) throw wrongLength(name, table.length, length);
  return table;
}
