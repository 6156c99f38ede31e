// The bracket counts of a compact forest, where no segment repeats more than 32 letters. Positions
// count from the first bit loaded: the marks are at TEXT, and the starts at SCRATCH.
import { COLUMN, RESULT, SCRATCH, TEXT } from "@lyndon/core/machinery/assembly";

/** The marks of the current factor's first 32 letters. */
let head: u32 = 0;

/** At least 57 bits from position `at`. */
function bitsAt(table: i32, at: i32): u64 {
  return load<u64>(table + (at >> 3)) >> (at & 7);
}

function segment(at: i32, matched: i32): void {
  let closes = 1;
  for (let rest = matched; rest > 0; closes++) {
    const size = rest - <i32>clz(head << (32 - rest));
    store<i32>(at << 2, popcnt(head << (32 - size)), COLUMN);
    for (let done = 1; done < size; done++) {
      const inner = <i32>ctz(head >> done);
      if (inner) segment(at + done, inner);
      done += inner;
    }
    at += size;
    rest -= size;
  }
  store<i32>(at << 2, -closes, COLUMN);
}

/**
 * Writes the counts from `at`, where a segment or factor starts, up to `to`. Gives whether it could.
 * Leaves at `RESULT` the last factor's start, or -1. If that factor ends after `to`, its first count
 * is too low.
 */
export function fill(at: i32, to: i32, firstHead: u32): bool {
  head = firstHead;
  store<i32>(RESULT, -1);
  memory.fill(COLUMN + (at << 2), 0xff, (to - at) << 2);
  while (at < to) {
    const start = at;
    const isFactor = bitsAt(SCRATCH, at) & 1;
    if (isFactor) head = <u32>bitsAt(TEXT, at++);
    let end = at;
    let spine = 0;
    for (let step = 56; step == 56 && end < to; end += step) {
      step = min(<i32>ctz(bitsAt(SCRATCH, end)), 56);
      spine += <i32>popcnt(bitsAt(TEXT, end) & (((<u64>1) << step) - 1));
    }
    if (isFactor) {
      store<i32>(start << 2, spine, COLUMN);
      store<i32>(RESULT, start);
    }
    for (const stop = min(end, to); at < stop;) {
      const marks = bitsAt(TEXT, at);
      const singles = min(<i32>ctz(~marks), 24);
      at += singles;
      if (singles == 24 || at >= stop) continue;
      const matched = <i32>ctz(marks >> singles);
      if (matched > 32) return false;
      if (matched > 1) segment(at, matched);
      else {
        store<i32>(at << 2, 1, COLUMN);
        store<i32>(at << 2, -2, COLUMN + 4);
      }
      at += matched + 1;
    }
    at = end;
  }
  return true;
}
