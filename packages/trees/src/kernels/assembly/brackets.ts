// The bracket counts of a compact forest, where no segment is long. Positions count from the first bit
// loaded: the marks are at TEXT, and the starts at SCRATCH.
//
// Most segments are a few copies of the factor's first letter and a greater one, as in (a,(a,b)). A table
// gives the counts of four positions at once as if all were of that kind. The others are then corrected.
import { COLUMN, HEAD, RESULT, SCRATCH, TEXT } from "@lyndon/core/machinery/assembly";
import { LONGEST_SEGMENT } from "../layout";

/** For the marks of four positions and of the four before them, the counts of the later four. */
const TABLE = HEAD;
/** Where the marks of a factor's first 32 letters are put, if its start is not loaded. */
const FAR_FACTOR = -64;
const STEP = 48;

/** Where the marks of the current factor start. */
let factor = 0;

/** At least 57 bits from position `at`. */
function bitsAt(table: i32, at: i32): u64 {
  return load<u64>(table + (at >> 3)) >> (at & 7);
}

function lowBits(count: i32): u64 {
  return ((<u64>1) << count) - 1;
}

function makeTable(): void {
  for (let entry = 0; entry < 1024; entry++) {
    // The position's own mark is the highest bit, and the matched letters before it are zeros.
    const marks = (entry >> 2) << (27 - (entry & 3));
    store<i32>(entry << 2, marks < 0 ? -1 - min(clz(marks << 1), 4) : 1, TABLE);
  }
}

/** How many positions from `at` on are not marks. The search stops soon after the longest segment. */
function matchedAt(at: i32): i32 {
  let count = 0;
  for (let step = STEP; step == STEP && count <= LONGEST_SEGMENT; count += step)
    step = min(<i32>ctz(bitsAt(TEXT, at + count)), STEP);
  return count;
}

/** The length of the factor's longest Lyndon prefix of at most `length` letters. */
function longestPrefix(length: i32): i32 {
  let marks: u64 = 0;
  for (let end = length; !marks; end = length) {
    length = max(end - STEP, 0);
    marks = bitsAt(TEXT, factor + length) & lowBits(end - length);
  }
  return length + 64 - <i32>clz(marks);
}

function segment(at: i32, matched: i32): void {
  let closes = 1;
  for (const last = at + matched; at < last; closes++) {
    const size = inline.always(longestPrefix(last - at));
    if (size == 1) {
      for (; at < last; at++, closes++) store<i32>(at << 2, 1, COLUMN);
      break;
    }
    let opens = 1;
    for (let done = 1; done < size; opens++) {
      const inner = inline.always(matchedAt(factor + done));
      if (inner) segment(at + done, inner);
      else store<i32>((at + done) << 2, -1, COLUMN);
      done += inner + 1;
    }
    store<i32>(at << 2, opens, COLUMN);
    at += size;
  }
  store<i32>(at << 2, -closes, COLUMN);
}

/**
 * Writes the counts from `at`, where a segment or factor starts, up to `to`. Gives whether it could.
 * Leaves at `RESULT` the last factor's start, or -1. If that factor ends after `to`, its first count
 * is too low.
 */
export function fill(at: i32, to: i32, firstHead: u32): bool {
  if (!load<i32>(TABLE)) makeTable();
  store<u64>(TEXT - 8, (<u64>firstHead) | 0xff00000000000000);
  for (let k = 0; k < to; k += 8) {
    const marks = <i32>load<u16>(k >> 3, TEXT - 1);
    v128.store(k << 2, v128.load(marks & 0xff0, TABLE), COLUMN);
    v128.store(k << 2, v128.load((marks >> 4) & 0xff0, TABLE), COLUMN + 16);
  }
  let start = bitsAt(SCRATCH, at) & 1 ? at++ : FAR_FACTOR;
  for (;;) {
    // The table is wrong for a match of five letters, or one that holds a longer Lyndon prefix than "a".
    const reach = <u64>min(<i32>ctz(bitsAt(TEXT, start + 1)) + 1, 4);
    let spine = 0;
    let step = STEP;
    for (let isAfterMark: u64 = 1; step == STEP && at < to; at += step) {
      const marks = bitsAt(TEXT, at);
      step = min(<i32>ctz(bitsAt(SCRATCH, at)), STEP);
      spine += <i32>popcnt(marks & lowBits(step));
      const near =
        marks |
        (marks >> 1) |
        (marks >> min(reach, 2)) |
        (marks >> min(reach, 3)) |
        (marks >> reach);
      for (
        let wrong = ~near & ((marks << 1) | isAfterMark) & lowBits(step);
        wrong;
        wrong &= wrong - 1
      ) {
        const first = at + <i32>ctz(wrong);
        if (first >= to) break;
        const matched = inline.always(matchedAt(first));
        if (matched > (start == FAR_FACTOR ? 32 : LONGEST_SEGMENT)) return false;
        factor = start;
        segment(first, matched);
      }
      isAfterMark = (marks >> (STEP - 1)) & 1;
    }
    if (start >= 0) store<i32>(start << 2, spine, COLUMN);
    if (at >= to) break;
    start = at++;
  }
  store<i32>(RESULT, max(start, -1));
  return true;
}
