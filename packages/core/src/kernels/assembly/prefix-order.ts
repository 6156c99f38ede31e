// The prefix standard permutation of a Lyndon word, or its inverse. Where a prefix is followed by a
// letter above the first, its entry is its own index. A match with the word's start rearranges the
// entries that it covers, in a way that depends on its length alone: the driver says how.
import { COLUMN, SCRATCH, SECOND_COLUMN, TEXT } from "../machinery/layout";
import { extendHeadTable, forgetHeadTable, headEntry } from "../machinery/assembly/head-table";
import { notAbove } from "../machinery/assembly/prefix-filter";
import { commonPrefix } from "../machinery/assembly/bytes";
import { finishScan, grows } from "../machinery/assembly/scan";

export { commonPrefix, complement } from "../machinery/assembly/bytes";

/** The head's own entries, and the period of each of its prefixes, as far as they are `known`. */
const HEAD_ORDER = SCRATCH;
const PERIODS = SCRATCH + 0x4100;
/** The entries of each shorter match than `TEMPLATE_COUNT`, as if it began at index 0, once made. */
const TEMPLATES = SECOND_COLUMN;
const TEMPLATE_COUNT = 120;
const TEMPLATE_SIZE = 528;
const IS_MADE = SCRATCH + 0x6400;

let inverse = false;
let known = 0;
let rank = 0;

export function begin(wantsRanks: bool): void {
  inverse = wantsRanks;
  known = rank = 0;
  forgetHeadTable();
  memory.fill(IS_MADE, 0, TEMPLATE_COUNT);
}

/** The paper's loop, on the head. */
function extendHead(pattern: i32, length: i32): void {
  extendHeadTable(pattern, length);
  for (; known < length; known++) {
    const entry = headEntry(known);
    const period = entry > known ? entry : <i32>load<u16>(known << 1, PERIODS);
    store<u16>((known + 1) << 1, period, PERIODS);
    for (let k = known - 1; k > known - entry; k -= headEntry(k), rank++) {
      store<i32>((inverse ? k : rank) << 2, inverse ? rank : k, HEAD_ORDER);
    }
  }
}

/** Writes the entries of a match at the address `out`. It may run over by three. */
function writeMatch(out: i32, length: i32, base: i32): void {
  if (!length) return;
  const period = <i32>load<u16>(length << 1, PERIODS);
  const copies = length / period;
  const outStep = inverse ? period : period - 1;
  const baseStep = inverse ? period - 1 : period;
  for (let copy = 0; copy < copies; copy++) {
    const at = out + ((copy * outStep) << 2);
    const shift = i32x4.splat(base + copy * baseStep);
    for (let k = 0; k < (period - 1) << 2; k += 16) {
      v128.store(at + k, i32x4.add(v128.load(k, HEAD_ORDER), shift));
    }
    if (inverse) store<i32>(at + ((period - 1) << 2), base + length - 1 - copy);
  }
  writeMatch(out + ((copies * outStep) << 2), length - copies * period, base + copies * baseStep);
  for (let copy = 0; !inverse && copy < copies; copy++) {
    store<i32>(out + ((length - 1 - copy) << 2), base + (copy + 1) * period - 1);
  }
}

/** Writes the entries from `index`, the last position before a match, up to the match's last. */
function writeSegment(out: i32, matched: i32, index: i32): void {
  writeMatch(inverse ? out + 4 : out, matched, inverse ? index : index + 1);
  store<i32>(inverse ? out : out + (matched << 2), inverse ? index + matched : index);
  v128.store(out + (matched << 2), i32x4.add(i32x4.splat(index + matched), i32x4(1, 2, 3, 4)), 4);
}

function writeIndexes(out: i32, first: i32, count: i32): void {
  const four = i32x4.splat((<i32>(count != 0)) << 2);
  let indexes = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  for (const end = out + (count << 2); out < end; out += 16, indexes = i32x4.add(indexes, four)) {
    v128.store(out, indexes);
  }
}

function makeTemplate(pattern: i32, matched: i32): void {
  extendHead(pattern, matched);
  writeIndexes(TEMPLATES + matched * TEMPLATE_SIZE, 0, matched + 8);
  writeSegment(TEMPLATES + matched * TEMPLATE_SIZE, matched, 0);
  store<u8>(matched, 1, IS_MADE);
}

/** Copies eight entries of a template, from the byte `k`. */
function copyEight(out: i32, matched: i32, index: v128, k: i32): void {
  const from = matched * TEMPLATE_SIZE + k;
  v128.store(out + k, i32x4.add(v128.load(from, TEMPLATES), index));
  v128.store(out + k, i32x4.add(v128.load(from, TEMPLATES + 16), index), 16);
}

/**
 * Writes the entries of one window. `ScanKernel.scan` describes the arguments. It also stops at a
 * match that ends in a smaller letter, which shows that the word is not Lyndon.
 */
export function scan(pattern: i32, headLength: i32, _: i32, j: i32, start: i32, end: i32): i32 {
  for (let matched = 0; !load<u8>(IS_MADE + 7); matched++) makeTemplate(pattern, matched);
  const text = TEXT - start;
  const first = j;
  const opening = v128.load(pattern);
  const firstLetter = v128.load8_splat(pattern);
  writeIndexes(COLUMN, j - 1, end - j);
  while (j < end) {
    const block = j;
    let starts = inline.always(notAbove(text + block, firstLetter));
    // A match ends in a letter above the first, so none starts straight after the first. That leaves
    // few starts inside a match, and the next start need not wait for this one to be measured.
    for (starts &= ~(starts << 1); starts; starts &= starts - 1) {
      const at = block + <i32>ctz(starts);
      if (at < j) continue;
      j = at;
      let matched = ctz(~i8x16.bitmask(i8x16.eq(v128.load(text + j), opening)));
      const isAbove = load<u8>(text + j + matched) > load<u8>(pattern + matched);
      const out = COLUMN + ((j - first) << 2);
      const index = i32x4.splat(j - 1);
      if (matched < 8 && j + matched < end && isAbove) {
        inline.always(copyEight(out, matched, index, 0));
      } else {
        const limit = min(end - j, headLength);
        matched = inline.always(commonPrefix(pattern, text + j, limit));
        if (!inline.always(grows(pattern, text + j, matched, limit)))
          return finishScan(0, min(j, end) - first, min(j, end));
        if (matched < TEMPLATE_COUNT) {
          if (!load<u8>(matched, IS_MADE)) makeTemplate(pattern, matched);
          for (let k = 0; k <= matched << 2; k += 32)
            inline.always(copyEight(out, matched, index, k));
        } else {
          extendHead(pattern, matched);
          writeSegment(out, matched, j - 1);
        }
      }
      j += matched + 1;
    }
    j = max(j, block + 64);
  }
  return finishScan(0, end - first, end);
}
