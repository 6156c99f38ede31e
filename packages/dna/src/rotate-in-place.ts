import type { CopyLetters } from "@lyndon/core/machinery";
import { rotated } from "./cut";
import type { Cut } from "./sequence";

/** The most letters that are held outside the sequence at a time, twice over. */
export const PIECE = 1 << 15;

let room: Uint8Array | undefined;

/** Replaces the bytes with their other strand, working inwards from both ends. */
function turnOver(bytes: Uint8Array, other: CopyLetters, held: Uint8Array): void {
  for (let low = 0, high = bytes.length; low < high; low += PIECE, high -= PIECE) {
    const count = Math.min(PIECE, high - low);
    other(low, count, held, 0);
    other(high - count, count, held, PIECE);
    bytes.set(held.subarray(0, count), low);
    bytes.set(held.subarray(PIECE, PIECE + count), high - count);
  }
}

/** Moves the first `start` bytes to the end. */
function rotate(bytes: Uint8Array, start: number, held: Uint8Array): void {
  const high = bytes.length;
  let [low, middle] = [0, start];
  // All before `low` is in place, and the two parts that meet at `middle` must swap.
  while (Math.min(middle - low, high - middle) > PIECE) {
    const size = Math.min(middle - low, high - middle);
    for (let done = 0; done < size; done += PIECE) {
      const count = Math.min(PIECE, size - done);
      held.set(bytes.subarray(low + done, low + done + count));
      bytes.copyWithin(low + done, middle + done, middle + done + count);
      bytes.set(held.subarray(0, count), middle + done);
    }
    low += size;
    if (low === middle) middle += size;
  }
  const isLeftShort = middle - low <= high - middle;
  const short = isLeftShort ? bytes.subarray(low, middle) : bytes.subarray(middle, high);
  held.set(short);
  if (isLeftShort) bytes.copyWithin(low, middle, high);
  else bytes.copyWithin(low + short.length, low, middle);
  bytes.set(held.subarray(0, short.length), isLeftShort ? high - short.length : low);
}

/** Replaces the bytes with the rotation that `cut` found in them, in O(n) time and constant memory. */
export function rotateInPlace(bytes: Uint8Array, { start, strand, own }: Cut): void {
  const { length } = bytes;
  room ??= new Uint8Array(2 * PIECE);
  if (length <= room.length) {
    rotated(own, length, start)(0, length, room, 0);
    bytes.set(room.subarray(0, length));
    return;
  }
  if (strand === "-") turnOver(bytes, own, room);
  rotate(bytes, start, room);
}
