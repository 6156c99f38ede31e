// A run of period p is a stretch in which each letter equals the one p later. For 48 positions at a
// time, bit masks find where such stretches start and go on long enough; only those are measured.
import {
  COLUMN,
  HEAD_TABLE,
  commonPrefix,
  joined,
  RESULT,
  SCRATCH,
  SECOND_COLUMN,
  TEXT,
} from "@lyndon/core/machinery/assembly";

export { commonPrefix, complement } from "@lyndon/core/machinery/assembly";

const BLOCK = 48;
/** 16 bytes for each period: the letters that must repeat, four shifts, and its greatest divisors. */
const RULES = SCRATCH;
const SHIFTS = RULES + 4;
const DIVISORS = RULES + 8;
/** For each position of the block, one bit for each period of which a run may start there. */
const CANDIDATES = SCRATCH + 0x800;

/** Asks for the runs of this period in which at least `repeated` letters recur. */
export function want(period: i32, repeated: i32): void {
  const rule = period << 4;
  store<i32>(rule, repeated, RULES);
  // Shifts that add up to one less than that, as far as a mask reaches past its block.
  for (let k = 0, covered = 1; k < 4; k++) {
    const shift = min(covered, min(repeated, 16) - covered);
    store<u8>(rule + k, shift, SHIFTS);
    covered += shift;
  }
  let divisors: u64 = 0;
  for (let prime = 2, rest = period; rest > 1; prime++) {
    for (; rest % prime == 0; rest /= prime) divisors |= (<u64>1) << u64(period / prime);
  }
  store<u64>(rule, divisors, DIVISORS);
}

function isPrimitive(at: i32, period: i32): bool {
  for (let divisors = load<u64>(period << 4, DIVISORS); divisors; divisors &= divisors - 1) {
    const divisor = <i32>ctz(divisors);
    if (inline.always(commonPrefix(at, at + divisor, period - divisor)) == period - divisor)
      return false;
  }
  return true;
}

/** Notes the candidates among the `count` positions from the address `at`, and gives their mask. */
function markBlock(at: i32, count: i32, isFirst: bool, least: i32, most: i32): u64 {
  // Bit 0 is the position before the block.
  const a = v128.load(at - 1);
  const b = v128.load(at, 15);
  const c = v128.load(at, 31);
  const d = v128.load(at, 47);
  const inBlock = ((<u64>1) << (<u64>count)) - 1;
  let positions: u64 = 0;
  for (let period = least; period <= most; period++) {
    const later = at - 1 + period;
    const equal =
      inline.always(
        joined(
          i8x16.eq(a, v128.load(later)),
          i8x16.eq(b, v128.load(later, 16)),
          i8x16.eq(c, v128.load(later, 32)),
          i8x16.eq(d, v128.load(later, 48)),
        ),
      ) & ~(<u64>isFirst);
    const shifts = <u64>load<u32>(period << 4, SHIFTS);
    let starts = equal & (equal >> shifts);
    starts &= starts >> (shifts >> 8);
    starts &= starts >> (shifts >> 16);
    starts &= starts >> (shifts >> 24);
    starts = (starts >> 1) & ~equal & inBlock;
    for (positions |= starts; starts; starts &= starts - 1) {
      const slot = (<i32>ctz(starts)) << 3;
      store<u64>(slot, load<u64>(slot, CANDIDATES) | ((<u64>1) << u64(period - 1)), CANDIDATES);
    }
  }
  return positions;
}

/** `ShortRunKernel.scan` describes this. The letter at `start` is at `TEXT`. */
export function scan(
  start: i32,
  end: i32,
  loadedEnd: i32,
  isLast: bool,
  least: i32,
  most: i32,
): i32 {
  const text = TEXT - start;
  let count = 0;
  let firstOpen = i32.MAX_VALUE;
  for (let block = start; block < end; block += BLOCK) {
    let positions = inline.always(
      markBlock(text + block, min(BLOCK, end - block), block == 0, least, most),
    );
    while (positions) {
      const offset = <i32>ctz(positions);
      const periods = load<u64>(offset << 3, CANDIDATES);
      const others = periods & (periods - 1);
      store<u64>(offset << 3, others, CANDIDATES);
      positions &= positions - <u64>(others == 0);
      const period = <i32>ctz(periods) + 1;
      const from = block + offset;
      if (!inline.always(isPrimitive(text + from, period))) continue;
      const limit = loadedEnd - from - period;
      const repeated = inline.always(commonPrefix(text + from, text + from + period, limit));
      if (repeated == limit && !isLast) firstOpen = min(firstOpen, count);
      else if (repeated < load<i32>(period << 4, RULES)) continue;
      store<i32>(count << 2, from, COLUMN);
      store<i32>(count << 2, from + period + repeated, SECOND_COLUMN);
      store<u8>(count++, period, HEAD_TABLE);
    }
  }
  store<i32>(RESULT, min(firstOpen, count));
  return count;
}
