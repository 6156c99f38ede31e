// The head holds the complements of the 32 codes from "@" on, first in DNA and then in RNA.
import { commonPrefix, HEAD, nextCandidate } from "@lyndon/core/machinery/assembly";
import {
  COLUMN,
  LEFT_PIECE,
  RIGHT_PIECE,
  SCRATCH,
  SECOND_COLUMN,
  TEXT,
} from "@lyndon/core/machinery/assembly";

/** Writes the other strand of `count` letters. Gives whether each of them has a partner in `table`. */
export function reverseComplement(from: i32, count: i32, to: i32, table: i32): bool {
  const early = v128.load(table);
  const late = v128.load(table, 16);
  let faults = 0;
  for (let k = 0; k < count; k += 16) {
    const loaded = v128.load(from + count - 16 - k);
    // prettier-ignore
    const codes = i8x16.shuffle(loaded, loaded, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
    // Without its case, a letter less "@" is below 32. Any other index gives 0.
    const upper = v128.and(codes, i8x16.splat(<i8>0xdf));
    let partners = v128.or(
      i8x16.swizzle(early, i8x16.sub(upper, i8x16.splat(0x40))),
      i8x16.swizzle(late, i8x16.sub(upper, i8x16.splat(0x50))),
    );
    let missing = i8x16.eq(partners, i8x16.splat(0));
    partners = v128.or(partners, v128.xor(codes, upper));
    if (v128.any_true(missing)) {
      // The signs - . and ? are their own partners.
      partners = v128.bitselect(codes, partners, missing);
      const isGap = v128.or(i8x16.eq(codes, i8x16.splat(0x2d)), i8x16.eq(codes, i8x16.splat(0x2e)));
      missing = v128.andnot(missing, v128.or(isGap, i8x16.eq(codes, i8x16.splat(0x3f))));
      faults |= i8x16.bitmask(missing) & ((1 << min(count - k, 16)) - 1);
    }
    v128.store(to + k, partners);
  }
  return !faults;
}

/** Repeats the `n` letters at `text`, and gives the start of their least rotation. */
function leastStart(text: i32, n: i32): i32 {
  for (let k = 0; k < n; k += 16) v128.store(text + n + k, v128.load(text + k));
  v128.store(text + 2 * n, i8x16.splat(0));
  let start = 0;
  for (let j = 1; j < n && (j = nextCandidate(text + start, text + j) - text) < n;) {
    const matched = inline.always(commonPrefix(text + start, text + j, n));
    if (matched == n) break;
    if (load<u8>(text + j + matched) > load<u8>(text + start + matched)) j += matched + 1;
    else {
      if (matched >= j - start) j += matched - (matched % (j - start));
      if (j >= n) break;
      start = j++;
    }
  }
  return start;
}

/**
 * The start of the least rotation of the `n` letters in the left piece. With `bothStrands`, the right
 * piece gets the other strand, and a start on that is given plus n. Gives -1 if there is none.
 */
export function circle(n: i32, bothStrands: bool, rna: bool): i32 {
  const start = leastStart(LEFT_PIECE, n);
  if (!bothStrands) return start;
  // A word that has a U is no DNA.
  const isDna = !rna && reverseComplement(LEFT_PIECE, n, RIGHT_PIECE, HEAD);
  if (!isDna && !reverseComplement(LEFT_PIECE, n, RIGHT_PIECE, HEAD + 32)) return -1;
  const other = leastStart(RIGHT_PIECE, n);
  const same = inline.always(commonPrefix(LEFT_PIECE + start, RIGHT_PIECE + other, n));
  const isOther =
    same < n && load<u8>(other + same, RIGHT_PIECE) < load<u8>(start + same, LEFT_PIECE);
  return isOther ? other + n : start;
}

/**
 * Rotates `count` words, which lie in the window from position `base` on and have their ends in the
 * column. Leaves the rotations at `SCRATCH`, and what `circle` gives for each in the second column,
 * or -2 for an empty word.
 * Gives how many it has done, which is fewer if one has no other strand.
 */
export function circles(base: i32, count: i32, bothStrands: bool, rna: bool): i32 {
  for (let k = 0, at = 0; k < count; k++) {
    const n = load<i32>(k << 2, COLUMN) - base - at;
    for (let i = 0; i < n; i += 16) v128.store(i, v128.load(at + i, TEXT), LEFT_PIECE);
    const start = n ? circle(n, bothStrands, rna) : -2;
    if (start == -1) return k;
    store<i32>(k << 2, start, SECOND_COLUMN);
    // Each strand is there twice in a row.
    const from = start < n ? LEFT_PIECE + start : RIGHT_PIECE + start - n;
    for (let i = 0; i < n; i += 16) v128.store(at + i, v128.load(from + i), SCRATCH);
    at += n;
  }
  return count;
}
