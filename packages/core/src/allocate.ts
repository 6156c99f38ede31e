import { LyndonError } from "./errors";

/** A word has fewer letters than this, so that node ids fit 32 bits. */
export const LENGTH_LIMIT = 0x40000000;

/** A new typed array, or `TOO_LARGE` when the memory is not to be had. */
export function allocate<T>(Kind: new (length: number) => T, length: number): T {
  try {
    return new Kind(length);
  } catch {
    throw outOfMemory(length);
  }
}

/** A new table. The same as `allocate(Int32Array, length)`, and quicker for short ones. */
export function newTable(length: number): Int32Array {
  try {
    return new Int32Array(length);
  } catch {
    throw outOfMemory(length);
  }
}

function outOfMemory(length: number): LyndonError {
  return new LyndonError(
    "TOO_LARGE",
    `Not enough memory for a table of ${length} entries. Allow more memory, or split the input.`,
  );
}
