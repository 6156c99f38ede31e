// The two sweeps, for a text of bytes whose transform is wanted and not its sorted rotations. Each
// bucket is a queue from either end. An entry is a place in `letters`, which is the text or its
// dictionary, until it gives way to the letter before that place, with the sign bit set.
import { NOWHERE, prefetch, setCursors, STRIDE } from "./induce";
import { entry, has, offset, setEntry } from "./memory";
import { singleBefore } from "./sort-names";

/** For each byte: how often it occurs, and at how many valleys. */
export const COUNTS: usize = 0x400;
export const VALLEY_COUNTS: usize = 0x800;
/** For each bucket: its first row, and the addresses of the end of its falling rows and of its cursor. */
const STARTS: usize = 0xc00;
const FALLING_ENDS: usize = 0x1400;
const CURSORS: usize = 0x1800;
/** For each byte, how many factors are that letter alone. */
const SINGLE_COUNTS: usize = 0x1c00;

const DONE = 1 << 31;

/** The set of the positions whose rows are wanted, or 0; and where the next pair of those goes. */
let wanted: usize = 0;
let found: usize = 0;

export function want(positions: usize, pairs: usize): void {
  wanted = positions;
  found = pairs;
}

function noteRow(position: i32, table: usize, at: usize): void {
  if (!has(wanted, position)) return;
  store<i32>(found, position);
  store<i32>(found, <i32>((at - table) >> 2), 4);
  found += 8;
}

function cursorOf(letter: i32): usize {
  return load<usize>(letter << 2, CURSORS);
}

function setCursor(letter: i32, at: usize): void {
  store<usize>(letter << 2, at, CURSORS);
}

/** Serves a bucket's falling rows. Those that a rising one precedes keep their place. */
function serveFalling(letters: usize, table: usize, letter: i32, notesRows: bool): void {
  for (let at = offset(table, entry(STARTS, letter)); at < cursorOf(letter);) {
    const last = min(cursorOf(letter), at + STRIDE);
    if (notesRows) inline.always(prefetch<u8>(letters, at, last));
    for (; at < last; at += 4) {
      const place = load<i32>(at);
      if (notesRows) inline.always(noteRow(place, table, at));
      const before = <i32>load<u8>(letters + place - 1);
      const falls = <i32>(before >= letter);
      const cursor = cursorOf(before);
      setCursor(before, cursor + (falls << 2));
      store<i32>(select(cursor, NOWHERE, falls), place - 1);
      store<i32>(at, select(before | DONE, place, falls));
    }
  }
}

/** Serves the seeds from `at` to `last`, and notes their letters from `noted` on. */
function serveValleys(letters: usize, at: usize, last: usize, noted: usize): void {
  for (; at < last; at += 4) {
    const place = load<i32>(at) - 1;
    const before = <i32>load<u8>(letters + place);
    const cursor = cursorOf(before);
    store<u8>(noted++, before);
    setCursor(before, cursor + 4);
    store<i32>(cursor, place);
  }
}

/** Serves a bucket's rising rows. The letters before its valleys are noted below `noted`. */
function serveRising(
  letters: usize,
  table: usize,
  letter: i32,
  noted: usize,
  notesRows: bool,
): usize {
  for (let at = offset(table, entry(STARTS, letter + 1)); at > cursorOf(letter);) {
    const last = max(cursorOf(letter), at - STRIDE);
    if (notesRows) inline.always(prefetch<u8>(letters, last, at));
    while (at > last) {
      const place = load<i32>((at -= 4));
      if (notesRows) inline.always(noteRow(place, table, at));
      const before = <i32>load<u8>(letters + place - 1);
      const rises = <i32>(before <= letter);
      const cursor = cursorOf(before) - (rises << 2);
      setCursor(before, cursor);
      store<i32>(select(cursor, NOWHERE, rises), place - 1);
      store<i32>(at, select(before, <i32>load<u8>(noted - 1), rises));
      noted -= rises ^ 1;
    }
  }
  return noted;
}

/** Serves the falling rows from `first` to `at` that have kept their place. */
function servePeaks(letters: usize, first: usize, at: usize): void {
  while (at > first) {
    const value = load<i32>((at -= 4));
    const isPeak = <i32>(value >= 0);
    const place = select(value, 1, isPeak) - 1;
    const before = <i32>load<u8>(letters + place);
    const cursor = cursorOf(before) - (isPeak << 2);
    setCursor(before, cursor);
    store<i32>(select(cursor, NOWHERE, isPeak), place);
    store<i32>(at, select(before, value, isPeak));
  }
}

/**
 * Leaves the transform in the low bytes of the table, which starts with the seeds of the `count` sorted
 * valleys. `noted` has a byte for each of them, and may be the text if that is not `letters`.
 */
export function induceLastLetters(
  text: usize,
  n: i32,
  starts: usize,
  letters: usize,
  table: usize,
  count: i32,
  noted: usize,
): void {
  setCursors(COUNTS, 256, STARTS, false);
  setEntry(STARTS, 256, n);
  for (let letter = 255; letter >= 0; letter--) {
    const seeds = entry(VALLEY_COUNTS, letter);
    setCursor(letter, offset(table, entry(STARTS, letter)));
    if (seeds)
      memory.copy(
        offset(table, entry(STARTS, letter + 1) - seeds),
        offset(table, (count -= seeds)),
        offset(0, seeds),
      );
  }
  memory.fill(SINGLE_COUNTS, 0, 1024);
  for (let single = n; (single = singleBefore(starts, single)) >= 0;) {
    const letter = <i32>load<u8>(text + single);
    setEntry(SINGLE_COUNTS, letter, entry(SINGLE_COUNTS, letter) + 1);
  }
  // Factors never increase, so from last to first those of one letter come in their rows' order.
  let single = n;
  for (let letter = 0; letter < 256; letter++) {
    if (!entry(COUNTS, letter)) continue;
    if (wanted) inline.always(serveFalling(letters, table, letter, true));
    else inline.always(serveFalling(letters, table, letter, false));
    let at = cursorOf(letter);
    store<usize>(letter << 2, at, FALLING_ENDS);
    for (const last = offset(at, entry(SINGLE_COUNTS, letter)); at < last; at += 4) {
      if (wanted) noteRow((single = singleBefore(starts, single)), table, at);
      store<i32>(at, letter);
    }
    const last = offset(table, entry(STARTS, letter + 1));
    const seeds = entry(VALLEY_COUNTS, letter);
    serveValleys(letters, last - offset(0, seeds), last, noted);
    noted += seeds;
  }
  for (let letter = 0; letter < 256; letter++)
    setCursor(letter, offset(table, entry(STARTS, letter + 1)));
  for (let letter = 255; letter >= 0; letter--) {
    if (!entry(COUNTS, letter)) continue;
    noted = wanted
      ? inline.always(serveRising(letters, table, letter, noted, true))
      : inline.always(serveRising(letters, table, letter, noted, false));
    servePeaks(
      letters,
      offset(table, entry(STARTS, letter)),
      load<usize>(letter << 2, FALLING_ENDS),
    );
  }
}
