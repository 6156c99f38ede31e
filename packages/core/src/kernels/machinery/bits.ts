// Tables of one bit per position: bit k of word w stands for position 32w + k.
import { newTable } from "../../allocate";

/** A table for the positions from 0 up to and including `last`. */
export function newBits(last: number): Int32Array {
  return newTable((last >> 5) + 1);
}

export function setBit(bits: Int32Array, position: number): void {
  bits[position >> 5] |= 1 << position;
}

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & Math.imul(word, -1));
}

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The place of the set bit that has `rank` set bits below it. */
export function selectBit(word: number, rank: number): number {
  let rest = word;
  for (let k = 0; k < rank; k++) rest &= rest - 1;
  return lowestBit(rest);
}
