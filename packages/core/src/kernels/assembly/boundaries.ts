import { COLUMN, RESULT, TEXT } from "../layout";
import { commonPrefix } from "./bytes";
import { exceeds, opaqueOnes, zeroLanes } from "./prefix-filter";

export { commonPrefix, complement } from "./bytes";

/**
 * The first address from `at` whose six letters may not exceed the six at `pattern`. No factor can
 * start earlier. The zeros after the window end the search.
 */
function nextCandidate(pattern: i32, at: i32): i32 {
  const p0 = v128.load8_splat(pattern);
  const p1 = v128.load8_splat(pattern, 1);
  const p2 = v128.load8_splat(pattern, 2);
  const p3 = v128.load8_splat(pattern, 3);
  const p4 = v128.load8_splat(pattern, 4);
  const p5 = v128.load8_splat(pattern, 5);
  const ones = opaqueOnes(at);
  let candidates = 0;
  for (; !candidates; at += 16) {
    let greater = i8x16.sub_sat_u(v128.load(at, 5), p5);
    greater = exceeds(v128.load(at, 4), p4, greater, ones);
    greater = exceeds(v128.load(at, 3), p3, greater, ones);
    greater = exceeds(v128.load(at, 2), p2, greater, ones);
    greater = exceeds(v128.load(at, 1), p1, greater, ones);
    greater = exceeds(v128.load(at), p0, greater, ones);
    candidates = zeroLanes(greater);
  }
  return at - 16 + ctz(candidates);
}

/** Writes the boundaries found in one window. `ScanKernel.scan` describes the arguments. */
export function scan(
  pattern: i32,
  headLength: i32,
  factorStart: i32,
  j: i32,
  start: i32,
  end: i32,
  isLast: bool,
): i32 {
  const text = TEXT - start;
  let count = 0;
  v128.store(text + end, i8x16.splat(0));
  while (j < end) {
    j = nextCandidate(pattern, text + j) - text;
    if (j == end) break;
    const limit = min(end - j, headLength);
    const matched = commonPrefix(pattern, text + j, limit);
    if (matched == limit) {
      if (!isLast || j + matched < end) break;
    } else if (load<u8>(text + j + matched) > load<u8>(pattern + matched)) {
      j += matched + 1;
      continue;
    }
    for (const period = j - factorStart, last = j + matched; j <= last; j += period) {
      store<i32>(count++ << 2, (factorStart = j), COLUMN);
    }
    pattern = text + factorStart;
    j = factorStart + 1;
  }
  store<i32>(RESULT, factorStart);
  store<i32>(RESULT, count, 4);
  return j;
}
