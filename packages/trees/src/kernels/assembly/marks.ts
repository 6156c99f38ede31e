// A position is no mark just if a match with the factor's start ends at it. Most matches are a few
// copies of the factor's first letter, fewer than it starts with. So the marks of 64 positions are
// those that do not hold that letter, corrected at the few places where more is needed.
import {
  COLUMN,
  finishScan,
  grows,
  isCutOff,
  measure,
  notAbove,
  SCRATCH,
  TEXT,
} from "@lyndon/core/machinery/assembly";
import { MARKS, MARKS_RANGE } from "../layout";

export { commonPrefix, complement } from "@lyndon/core/machinery/assembly";

/** Position j has its letter at `text + j`, and its mark in the byte at `marks + (j >> 3)`. */
let text = 0;
let marks = 0;
/** The length of the match at which `extend` stopped. */
let matched = 0;

function mark(j: i32): void {
  const at = marks + ((j >> 6) << 3);
  store<u64>(at, load<u64>(at) | ((<u64>1) << j));
}

function anyBelow(at: i32, bound: v128): bool {
  const least = i8x16.min_u(
    i8x16.min_u(v128.load(at), v128.load(at, 16)),
    i8x16.min_u(v128.load(at, 32), v128.load(at, 48)),
  );
  return v128.any_true(i8x16.sub_sat_u(bound, least));
}

/** Marks the factor from `j` on. Returns `end`, or the start of a match that it does not grow over. */
function extend(pattern: i32, headLength: i32, j: i32, end: i32): i32 {
  const first = v128.load8_splat(pattern);
  const opening = load<u64>(pattern);
  // Four shifts that add up to one less than the leading run's length, of which 16 letters count.
  const rest = min(
    ctz(~i8x16.bitmask(i8x16.eq(v128.load(pattern, 1), first)) | 0x8000),
    headLength - 1,
  );
  const one = <u64>min(rest, 1);
  const two = <u64>min(rest - <i32>one, 2);
  const four = <u64>min(rest - <i32>(one + two), 4);
  const eight = <u64>rest - one - two - four;

  while (j < end) {
    const block = j & ~63;
    const inWord: u64 = end - block < 64 ? ((<u64>1) << (end - block)) - 1 : -1;
    const above = ~inline.always(notAbove(text + block, first)) & inWord;
    // Not a candidate: a run that ends too soon, in a greater letter within this block.
    let safe = above | (above >> one);
    safe |= safe >> two;
    safe |= safe >> four;
    safe |= safe >> eight;
    if (inline.always(anyBelow(text + block, first))) safe = above;

    const slot = marks + (block >> 3);
    let ahead = (<u64>-1) << j;
    let found: u64 = 0;
    let candidates = ~safe & ahead & inWord;
    while (candidates) {
      j = block + <i32>ctz(candidates);
      found |= above & ahead & (((<u64>1) << j) - 1);
      const limit = min(end - j, headLength);
      const length = inline.always(measure(pattern, opening, text + j, limit));
      if (!inline.always(grows(pattern, text + j, length, limit))) {
        store<u64>(slot, load<u64>(slot) | found);
        matched = min(length, limit);
        return j;
      }
      j += length;
      if (j - block < 64) found |= (<u64>1) << j;
      else mark(j);
      j++;
      ahead = j - block < 64 ? (<u64>-1) << j : 0;
      candidates &= ahead;
    }
    store<u64>(slot, load<u64>(slot) | found | (above & ahead));
    j = max(j, block + 64);
  }
  return end;
}

/** Writes the marks of one window, and its starts in the column. `ScanKernel.scan` has the rest. */
export function scan(
  pattern: i32,
  headLength: i32,
  factorStart: i32,
  j: i32,
  start: i32,
  end: i32,
  isLast: bool,
): i32 {
  const firstBlock = j >> 6;
  const blocks = ((end - 1) >> 6) + 1 - firstBlock;
  text = TEXT - start;
  marks = SCRATCH + MARKS - (firstBlock << 3);
  for (let k = 0; k <= blocks; k += 2) v128.store(k << 3, i8x16.splat(0), SCRATCH + MARKS);
  let count = 0;
  while ((j = extend(pattern, headLength, j, end)) < end) {
    if (isCutOff(matched, end - j, headLength, isLast)) break;
    // The factor is finished, and so is each whole copy of it in the match.
    const period = j - factorStart;
    for (const last = j + matched; j <= last; j += period) {
      store<i32>(count++ << 2, (factorStart = j), COLUMN);
      if (period > 1 && j + period <= last) extend(text + j, period, j + 1, j + period);
    }
    pattern = text + factorStart;
    j = factorStart + 1;
  }
  store<i32>(SCRATCH + MARKS_RANGE, firstBlock << 1);
  store<i32>(SCRATCH + MARKS_RANGE, blocks << 1, 4);
  return finishScan(factorStart, count, j);
}
