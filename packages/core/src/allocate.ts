import { LyndonError } from "./errors";

/** A word has fewer letters than this, so that node ids fit 32 bits. */
export const LENGTH_LIMIT = 0x40000000;

/** A new typed array, or `TOO_LARGE` when the memory is not to be had. */
export function allocate<T>(Kind: new (length: number) => T, length: number): T {
  try {
    return new Kind(length);
  } catch {
    const message = `Not enough memory for ${length} entries. Allow more, or split the input.`;
    throw new LyndonError("TOO_LARGE", message);
  }
}

/** A new table. The same as `allocate(Int32Array, length)`, and quicker for short ones. */
export function newTable(length: number): Int32Array {
  return length <= 16 ? new Int32Array(length) : allocate(Int32Array, length);
}
