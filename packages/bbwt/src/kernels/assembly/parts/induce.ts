// The sweeps of induce.ts, and the naming of name-stretches.ts.
import { block, entry, letterAt, offset, setEntry } from "./memory";
import { seedOf } from "./valleys";

/** Where a sweep writes when it has nothing to place, which is quicker than a branch. */
export const NOWHERE: usize = 0;

export function countLetters<Letter>(text: usize, n: i32, counts: usize): void {
  for (let k = 0; k < n; k++) {
    const at = offset(counts, letterAt<Letter>(text, k));
    store<i32>(at, load<i32>(at) + 1);
  }
}

/** Puts a cursor at the start of each bucket, or with `atEnd` after its end. */
export function setCursors(counts: usize, size: i32, cursors: usize, atEnd: bool): void {
  for (let letter = 0, sum = 0; letter < size; letter++) {
    const count = entry(counts, letter);
    setEntry(cursors, letter, atEnd ? sum + count : sum);
    sum += count;
  }
}

export function pushBefore(table: usize, cursors: usize, letter: i32, value: i32): void {
  const slot = entry(cursors, letter) - 1;
  setEntry(cursors, letter, slot);
  setEntry(table, slot, value);
}

/** How many entries a sweep serves at a time. */
export const STRIDE: usize = 256 << 2;

/**
 * Brings into the cache the letters that some entries will need. In a sweep each read waits for the
 * write before it, so the misses queue up. Here they overlap.
 */
export function prefetch<Letter>(text: usize, at: usize, last: usize): void {
  let sum = 0;
  for (; at < last; at += 4) {
    const value = load<i32>(at);
    sum += letterAt<Letter>(text, (value & ~(value >> 31)) - 1);
  }
  store<i32>(NOWHERE, sum);
}

function serveFalling<Letter>(
  text: usize,
  at: usize,
  last: usize,
  table: usize,
  cursors: usize,
  keep: i32,
): void {
  for (; at < last; at += 4) {
    const value = load<i32>(at);
    store<i32>(at, ~value & (-keep | (value >> 31)));
    const isDue = <i32>(value > 0);
    const p = select(value - 1, 0, isDue);
    const letter = letterAt<Letter>(text, p);
    const slot = entry(cursors, letter);
    setEntry(cursors, letter, slot + isDue);
    store<i32>(
      select(offset(table, slot), NOWHERE, isDue),
      p ^ ((letterAt<Letter>(text, p - 1) - letter) >> 31),
    );
  }
}

/** Where the next valley goes that a sweep finds in order. */
let sortedValleys: usize = 0;

function serveRising<Letter>(
  text: usize,
  first: usize,
  at: usize,
  table: usize,
  cursors: usize,
  keep: bool,
): void {
  let valleys = sortedValleys;
  while (at > first) {
    const value = load<i32>((at -= 4));
    if (keep) store<i32>(at, value ^ (value >> 31));
    else {
      store<i32>(valleys, ~value);
      valleys -= (<usize>(value >>> 31)) << 2;
    }
    const isDue = <i32>(value > 0);
    const p = select(value - 1, 0, isDue);
    const letter = letterAt<Letter>(text, p);
    const slot = entry(cursors, letter) - isDue;
    setEntry(cursors, letter, slot);
    const isValley = ((letter - letterAt<Letter>(text, p - 1)) | (p - 1)) >> 31;
    store<i32>(select(offset(table, slot), NOWHERE, isDue), p ^ isValley);
  }
  sortedValleys = valleys;
}

/** One stride of a sweep over letters of `width` bytes. Only names are swept with `keep`. */
export function serve(
  text: usize,
  first: usize,
  last: usize,
  table: usize,
  cursors: usize,
  width: i32,
  rises: bool,
  keep: bool,
): void {
  if (width == 1) {
    inline.always(prefetch<u8>(text, first, last));
    if (rises) inline.always(serveRising<u8>(text, first, last, table, cursors, false));
    else inline.always(serveFalling<u8>(text, first, last, table, cursors, 0));
    return;
  }
  inline.always(prefetch<i32>(text, first, last));
  if (!rises) inline.always(serveFalling<i32>(text, first, last, table, cursors, <i32>keep));
  else if (keep) inline.always(serveRising<i32>(text, first, last, table, cursors, true));
  else inline.always(serveRising<i32>(text, first, last, table, cursors, false));
}

export function induceFalling<Letter>(
  text: usize,
  n: i32,
  table: usize,
  cursors: usize,
  keep: bool,
): void {
  for (let at = table, last = offset(table, n); at < last; at += STRIDE)
    serve(text, at, min(at + STRIDE, last), table, cursors, sizeof<Letter>(), false, keep);
}

export function induceRising<Letter>(
  text: usize,
  n: i32,
  table: usize,
  cursors: usize,
  keep: bool,
): void {
  sortedValleys = offset(table, n - 1);
  for (let at = offset(table, n); at > table; at -= STRIDE)
    serve(text, max(at - STRIDE, table), at, table, cursors, sizeof<Letter>(), true, keep);
}

function isSame(a: usize, b: usize, size: i32): bool {
  for (; size > 16; size -= 16, a += 16, b += 16)
    if (v128.any_true(v128.xor(v128.load(a), v128.load(b)))) return false;
  return ctz(i8x16.bitmask(i8x16.ne(v128.load(a), v128.load(b)))) >= size;
}

/** Leaves the names of the `count` valleys at the end of `table`, and gives how many differ. */
export function nameStretches<Letter>(
  text: usize,
  n: i32,
  starts: usize,
  valleys: usize,
  count: i32,
  counts: usize,
  size: i32,
  cursors: usize,
  table: usize,
): i32 {
  memory.fill(table, 0, offset(0, n));
  setCursors(counts, size, cursors, true);
  for (let base = 0; base < n; base += 64) {
    for (let bits = block(valleys, base); bits; bits &= bits - 1) {
      const valley = base + <i32>ctz(bits);
      pushBefore(
        table,
        cursors,
        letterAt<Letter>(text, valley),
        inline.always(seedOf(starts, valley)),
      );
    }
  }
  setCursors(counts, size, cursors, false);
  induceFalling<Letter>(text, n, table, cursors, false);
  setCursors(counts, size, cursors, true);
  induceRising<Letter>(text, n, table, cursors, false);

  const names = offset(table, n - count);
  let name = -1;
  for (let k = 0, previous = text, previousLength = 0; k < count; k++) {
    const valley = entry(names, k);
    const length = inline.always(stretchLength(starts, valleys, valley));
    const stretch = text + <usize>valley * sizeof<Letter>();
    name +=
      1 ^
      ((<i32>(length == previousLength)) &
        (<i32>(
          inline.always(isSame(previous, stretch, min(length, previousLength) * sizeof<Letter>()))
        )));
    // Valleys are never adjacent, so each has the slot at half its position.
    setEntry(table, valley >> 1, name);
    previous = stretch;
    previousLength = length;
  }
  for (let base = 0, at = names; base < n; base += 64) {
    for (let bits = block(valleys, base); bits; bits &= bits - 1, at += 4)
      store<i32>(at, entry(table, (base + <i32>ctz(bits)) >> 1));
  }
  return name + 1;
}

function stretchLength(starts: usize, valleys: usize, valley: i32): i32 {
  let from = valley + 1 - 56;
  let ends: u64;
  do {
    const at = <usize>((from += 56) >> 3);
    ends = (load<u64>(starts + at) | load<u64>(valleys + at)) >> (from & 7);
  } while (!ends);
  return from + <i32>ctz(ends) - valley;
}
