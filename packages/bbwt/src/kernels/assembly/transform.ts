// The text is at TEXT, and `table` has an entry for each letter and two more. At first it holds the
// `boundaries` entries that `lyndonBoundaries` gives.
import { TEXT } from "../layout";
import { hashStretches, placesAfter, usedUpTo } from "./parts/dictionary";
import { countLetters, nameStretches } from "./parts/induce";
import { COUNTS, induceLastLetters, VALLEY_COUNTS, want } from "./parts/last-letters";
import {
  after,
  block,
  entry,
  offer,
  offset,
  setEntry,
  setFree,
  setOf,
  sizeOf,
} from "./parts/memory";
import { startsAmong, take } from "./parts/memory";
import { gather, sortNames } from "./parts/sort-names";
import { findValleys, seedOf } from "./parts/valleys";

// V8 optimises a function only between calls. Exporting this one keeps it from being inlined.
export { serve } from "./parts/induce";

/** Sorts the rotations of a text of 32-bit letters below `size`. The memory from `free` on is not in use. */
export function sort(n: i32, size: i32, table: usize, boundaries: i32, free: usize): void {
  setFree(0, 0, free);
  sortNames(TEXT, n, setOf(table, boundaries, n), size, table, 0, 0);
}

/** Replaces each valley's name with the place in the dictionary after the stretch before it. */
function placeSeeds(names: usize, count: i32, starts: usize, places: usize): void {
  for (let first = 0; first < count;) {
    const last = after(starts, first);
    for (let before = entry(names, last - 1); first < last; first++) {
      const name = entry(names, first);
      setEntry(names, first, entry(places, before));
      before = name;
    }
  }
}

/**
 * Replaces a text of bytes with its transform. The table of `wantedCount` positions at `wanted`
 * is replaced with their rows, and the memory after it is not in use.
 */
export function transform(
  n: i32,
  table: usize,
  boundaries: i32,
  wanted: usize,
  wantedCount: i32,
): void {
  setFree(0, 0, (offset(wanted, wantedCount) + 15) & ~15);
  const pairs = take(offset(0, wantedCount) << 1);
  want(wantedCount ? setOf(wanted, wantedCount, n) : 0, pairs);
  store<u8>(TEXT - 1, 255);
  const starts = setOf(table, boundaries, n);
  const valleys = findValleys<u8>(TEXT, n);
  const count = sizeOf(valleys, n);
  const shortStarts = startsAmong(valleys, starts, n, count);
  const names = offset(table, n - count);
  memory.fill(COUNTS, 0, 2048);
  countLetters<u8>(TEXT, n, COUNTS);

  const room = <usize>(n >> 1);
  const dictionary = take(room);
  let size =
    count < 2
      ? -1
      : hashStretches(TEXT, n, starts, valleys, count, table, dictionary, dictionary + room);
  // The transform asks only which letter precedes each rotation, not where the rotation is. So the
  // dictionary, which stays in the cache, can stand for the text.
  const isByDictionary = size > 0 && size <= count / 3 && !wantedCount;
  let places: usize = 0;
  setFree(0, 0, isByDictionary ? (usedUpTo() + 31) & ~15 : dictionary);
  if (size < 0 && count >= 2)
    size = nameStretches<u8>(TEXT, n, starts, valleys, count, COUNTS, 256, take(1024), table);
  offer(offset(table, count), names);
  if (isByDictionary) memory.copy((places = take(offset(0, size))), placesAfter, offset(0, size));
  if (count >= 2) sortNames(names, count, shortStarts, size, table, 0, 0);
  else setEntry(table, 0, 0);

  if (isByDictionary) placeSeeds(names, count, shortStarts, places);
  for (let base = 0, at = names; base < n; base += 64) {
    for (let bits = block(valleys, base); bits; bits &= bits - 1, at += 4) {
      const valley = base + <i32>ctz(bits);
      const tally = offset(VALLEY_COUNTS, load<u8>(TEXT + valley));
      store<i32>(tally, load<i32>(tally) + 1);
      if (!isByDictionary) store<i32>(at, inline.always(seedOf(starts, valley)));
    }
  }
  gather(table, count, names);
  const noted = isByDictionary ? <usize>TEXT : dictionary;
  induceLastLetters(TEXT, n, starts, isByDictionary ? dictionary : TEXT, table, count, noted);
  const low = i32x4.splat(0xff);
  for (let k = 0; k < n; k += 8) {
    const at = offset(table, k);
    const eight = i16x8.narrow_i32x4_u(
      v128.and(v128.load(at), low),
      v128.and(v128.load(at, 16), low),
    );
    v128.store64_lane(TEXT + k, i8x16.narrow_i16x8_u(eight, eight), 0);
  }
  for (let k = 0; k < wantedCount; k++)
    setEntry(table, entry(pairs, 2 * k), entry(pairs, 2 * k + 1));
  gather(wanted, wantedCount, table);
}
