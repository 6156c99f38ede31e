// Suffix table entries, in the first column. Each function writes from `slot`, for position `j` on.
import { COLUMN, HEAD_TABLE } from "../layout";

/** 64 letters that each extend the factor. */
export function writeSingles(slot: i32, j: i32, factorStart: i32): void {
  let lengths = i32x4.add(i32x4.splat(j - factorStart), i32x4(1, 2, 3, 4));
  for (let at = slot << 2, end = at + 256; at < end; at += 32) {
    v128.store(at, lengths, COLUMN);
    v128.store(at, i32x4.add(lengths, i32x4.splat(4)), COLUMN + 16);
    lengths = i32x4.add(lengths, i32x4.splat(8));
  }
}

/** `matched` entries copied from the factor's start, then letters that extend the factor. */
export function writeSegment(slot: i32, j: i32, matched: i32, factorStart: i32): void {
  const whole = i32x4.splat(j - factorStart + 1);
  const count = i32x4.splat(matched);
  let lanes = i32x4(0, 1, 2, 3);
  let k = 0;
  do {
    for (let half = 0; half < 2; half++, k += 4) {
      const copied = v128.load(k << 2, HEAD_TABLE);
      const entries = v128.bitselect(copied, i32x4.add(whole, lanes), i32x4.lt_s(lanes, count));
      v128.store((slot + k) << 2, entries, COLUMN);
      lanes = i32x4.add(lanes, i32x4.splat(4));
    }
  } while (k <= matched);
}

/** `length` entries copied from the factor's start, then the first letter of a new factor. */
export function writeCopies(slot: i32, length: i32): void {
  for (let k = 0; k < length; k += 4) {
    v128.store((slot + k) << 2, v128.load(k << 2, HEAD_TABLE), COLUMN);
  }
  store<i32>((slot + length) << 2, 1, COLUMN);
}
