import { LyndonError } from "./errors";

/** A word has fewer letters than this, so that node ids fit 32 bits. */
export const LENGTH_LIMIT = 0x40000000;

/** A new typed array, or `TOO_LARGE` when the memory is not to be had. */
export function allocate<T>(Kind: new (length: number) => T, length: number): T {
  try {
    return new Kind(length);
  } catch {
    const message = `Not enough memory for ${length} entries. Allow more memory, or split the input.`;
    throw new LyndonError("TOO_LARGE", message);
  }
}

/** A new table. The same as `allocate(Int32Array, length)`, and quicker for short ones. */
export function newTable(length: number): Int32Array {
  return length <= 16 ? new Int32Array(length) : allocate(Int32Array, length);
}

const POOL_BYTES = 1 << 16;
let pool: ArrayBuffer | undefined;
let poolUsed = POOL_BYTES;

interface ArrayKind<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

/**
 * The same as `allocate`, for an array that never reaches a user. A buffer of its own would cost a
 * short word more than all its other work, so short arrays are cut from a shared one.
 */
export function temporary<T>(Kind: ArrayKind<T>, length: number): T {
  const size = (length * Kind.BYTES_PER_ELEMENT + 7) & ~7;
  if (length > POOL_BYTES >> 5) return allocate(Kind, length);
  if (!pool || poolUsed + size > POOL_BYTES) {
    pool = new ArrayBuffer(POOL_BYTES);
    poolUsed = 0;
  }
  return new Kind(pool, (poolUsed += size) - size, length);
}
