// Extends the longest Lyndon word at each position both ways, as `runsOfOrder` does, but naively.
import {
  COLUMN,
  commonPrefix,
  RESULT,
  SECOND_COLUMN,
  WHOLE_WORD,
} from "@lyndon/core/machinery/assembly";

/** How many of the `limit` bytes before `a` and before `b` agree. */
function commonSuffix(a: i32, b: i32, limit: i32): i32 {
  for (let k = 0; k < limit; k += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(a - k - 16), v128.load(b - k - 16)));
    if (differing) return min(k + clz(differing) - 16, limit);
  }
  return limit;
}

/** `LongRunKernel.extend` describes this. */
export function extend(
  start: i32,
  count: i32,
  n: i32,
  lastEnd: i32,
  least: i32,
  most: i32,
  budget: i32,
): i32 {
  const bound = i16x8.splat(<i16>(min(least, 0x7fff) - 1));
  let found = 0;
  let steps = 0;
  for (let block = 0; block < count; block += 32) {
    let long = 0;
    for (let k = 0; k < 32; k += 8) {
      const at = (block + k) << 2;
      const lengths = i16x8.narrow_i32x4_s(v128.load(at, COLUMN), v128.load(at, COLUMN + 16));
      long |= i16x8.bitmask(i16x8.gt_s(lengths, bound)) << k;
    }
    if (count - block < 32) long &= (1 << (count - block)) - 1;
    for (; long; long &= long - 1) {
      const i = start + block + ctz(long);
      const period = load<i32>((i - start) << 2, COLUMN);
      if (period > most) continue;
      const root = WHOLE_WORD + i;
      // Each run is reported from its first root only.
      const left = inline.always(commonSuffix(root, root + period, min(i, period)));
      steps += left >> 4;
      if (steps > budget) return -1;
      // The letter that would complete a square rules most out.
      const needed = period - left;
      if (!needed || i + period + needed > n) continue;
      if (load<u8>(root + needed - 1) != load<u8>(root + period + needed - 1)) continue;
      const right = inline.always(commonPrefix(root, root + period, n - i - period));
      steps += right >> 4;
      if (right < needed || i + period + right > lastEnd) continue;
      const out = 12 * found++;
      store<i32>(out, i - left, SECOND_COLUMN);
      store<i32>(out, i + period + right, SECOND_COLUMN + 4);
      store<i32>(out, period, SECOND_COLUMN + 8);
    }
  }
  store<i32>(RESULT, steps);
  return found;
}
