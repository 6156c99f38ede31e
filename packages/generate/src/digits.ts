import { allocate } from "@lyndon/core/internal";

/** A word as the algorithms see it: each letter is its place in the alphabet, from 0. */
export type Digits = Uint8Array | Int32Array | Float64Array;

/** A word of zeros, in the narrowest array that holds every digit below `size`. */
export function newDigits(size: number, length: number): Digits {
  const Kind = size <= 2 ** 8 ? Uint8Array : size <= 2 ** 31 ? Int32Array : Float64Array;
  return allocate<Digits>(Kind, length);
}
