// sort-rotations.ts for a text of 32-bit letters.
import {
  countLetters,
  induceFalling,
  induceRising,
  nameStretches,
  pushBefore,
  setCursors,
} from "./induce";
import { block, end, entry, has, listMembers, newSet, offer, offset, setEntry } from "./memory";
import { setFree, sizeOf, spare, spareEnd, startsAmong, take, takeZeros } from "./memory";
import { findValleys, seedOf } from "./valleys";

/** Replaces each of `count` entries with the entry of `values` that it is the index of. */
export function gather(table: usize, count: i32, values: usize): void {
  for (let k = 0; k < count; k++) setEntry(table, k, entry(values, entry(table, k)));
}

/** Visits the factors of one letter from last to first: gives the one before `position`, or -1. */
export function singleBefore(starts: usize, position: i32): i32 {
  for (let base = (position - 1) & ~63; base >= 0; base -= 64) {
    const bits = block(starts, base);
    let singles = bits & ((bits >> 1) | (block(starts, base + 64) << 63));
    if (position - base < 64) singles &= ((<u64>1) << position) - 1;
    if (singles) return base + 63 - <i32>clz(singles);
  }
  return -1;
}

function sortByInducing(
  text: usize,
  n: i32,
  starts: usize,
  counts: usize,
  size: i32,
  table: usize,
): void {
  const valleys = findValleys<i32>(text, n);
  const count = sizeOf(valleys, n);
  const cursors = take(offset(0, size));
  const names = offset(table, n - count);
  if (count > 0) {
    const nameCount = nameStretches<i32>(
      text,
      n,
      starts,
      valleys,
      count,
      counts,
      size,
      cursors,
      table,
    );
    const shortStarts = startsAmong(valleys, starts, n, count);
    sortNames(names, count, shortStarts, nameCount, table, offset(table, count), names);
  }
  listMembers(valleys, n, names);
  gather(table, count, names);

  memory.fill(offset(table, count), 0, offset(0, n - count));
  setCursors(counts, size, cursors, true);
  for (let k = count - 1; k >= 0; k--) {
    const valley = entry(table, k);
    setEntry(table, k, 0);
    pushBefore(table, cursors, entry(text, valley), inline.always(seedOf(starts, valley)));
  }
  setCursors(counts, size, cursors, false);
  induceFalling<i32>(text, n, table, cursors, true);
  for (let single = n; (single = singleBefore(starts, single)) >= 0;) {
    const slot = entry(cursors, entry(text, single));
    setEntry(cursors, entry(text, single), slot + 1);
    setEntry(table, slot, ~single);
  }
  setCursors(counts, size, cursors, true);
  induceRising<i32>(text, n, table, cursors, true);
}

/**
 * A comparison ends at the first letter that occurs only once, so none reaches such a letter that
 * follows another. Those are left out of the sort, unless they start a factor, and put back after it.
 */
function sortWithoutUnique(
  text: usize,
  n: i32,
  starts: usize,
  counts: usize,
  size: i32,
  table: usize,
): void {
  // The count of a letter that is left out gives way to its position, complemented.
  const kept = newSet(n);
  for (let base = 0, wasUnique = 0; base < n; base += 64) {
    let bits: u64 = 0;
    for (let k = base, last = min(base + 64, n); k < last; k++) {
      const at = offset(counts, entry(text, k));
      const count = load<i32>(at);
      const isUnique = <i32>(count == 1);
      const isLeftOut = isUnique & wasUnique & ~has(starts, k);
      store<i32>(at, select(~k, count, isLeftOut));
      bits |= (<u64>(isLeftOut ^ 1)) << k;
      wasUnique = isUnique;
    }
    store<u64>(kept + <usize>(base >> 3), bits);
  }
  const length = sizeOf(kept, n);
  let shortSize = 0;
  for (let letter = 0; letter < size; letter++) {
    setEntry(table, letter, shortSize);
    shortSize += <i32>(entry(counts, letter) > 0);
  }
  for (let base = 0, at = text; base < n; base += 64) {
    for (let bits = block(kept, base); bits; bits &= bits - 1, at += 4)
      store<i32>(at, entry(table, entry(text, base + <i32>ctz(bits))));
  }

  const sorted = offset(table, n - length);
  const shortStarts = startsAmong(kept, starts, n, length);
  offer(table, sorted);
  const shortCounts = takeZeros(offset(0, shortSize));
  countLetters<i32>(text, length, shortCounts);
  offer(offset(text, length), offset(text, n));
  sortByInducing(text, length, shortStarts, shortCounts, shortSize, sorted);
  listMembers(kept, n, text);
  gather(sorted, length, text);

  for (let letter = 0, from = sorted, to = table; letter < size; letter++) {
    let count = entry(counts, letter);
    store<i32>(to, select(~count, load<i32>(from), count < 0));
    from += (<usize>(count > 0)) << 2;
    for (to += (<usize>(count != 0)) << 2; count > 1; count--, from += 4, to += 4)
      store<i32>(to, load<i32>(from));
  }
}

/**
 * Fills `table` with the sorted rotations. The memory from `free` to `freeEnd` is not in use. The text is
 * overwritten if `size` is more than a third of its length.
 */
export function sortNames(
  text: usize,
  n: i32,
  starts: usize,
  size: i32,
  table: usize,
  free: usize,
  freeEnd: usize,
): void {
  const oldSpare = spare;
  const oldSpareEnd = spareEnd;
  const oldEnd = end;
  offer(free, freeEnd);
  const counts = takeZeros(offset(0, size));
  countLetters<i32>(text, n, counts);
  let unique = 0;
  for (let letter = 0; letter < size; letter++) unique += <i32>(entry(counts, letter) == 1);
  if (unique > n / 3 && size <= n) sortWithoutUnique(text, n, starts, counts, size, table);
  else sortByInducing(text, n, starts, counts, size, table);
  setFree(oldSpare, oldSpareEnd, oldEnd);
}
