import { COLUMN, HEAD_TABLE, TEXT } from "../machinery/layout";
import { extendHeadTable, forgetHeadTable } from "../machinery/assembly/head-table";
import { exceeds, opaqueOnes, zeroLanes } from "../machinery/assembly/prefix-filter";
import { commonPrefix } from "../machinery/assembly/bytes";
import { finishScan, grows, isCutOff } from "../machinery/assembly/scan";

export { commonPrefix, complement } from "../machinery/assembly/bytes";

/** Stores four entries: the lanes of `short` that are not zero, and `whole` elsewhere. */
function storeEntries(at: i32, short: v128, whole: v128): void {
  v128.store(at, v128.or(short, v128.and(whole, i32x4.eq(short, i32x4.splat(0)))), COLUMN);
}

/**
 * Writes entries from `slot` for the letters from `at`, and returns the first address whose four
 * letters may not exceed the four at `pattern`. The zeros after the window end the search.
 *
 * Until there, no match with the factor's start has more than three letters. An entry is then 1 for
 * the factor's first letter, else the length of the match that ends at it, else, with no match, the
 * length of the factor so far, which starts as `length`.
 */
function writeUntilCandidate(pattern: i32, at: i32, slot: i32, length: i32): i32 {
  const p0 = v128.load8_splat(pattern);
  const p1 = v128.load8_splat(pattern, 1);
  const p2 = v128.load8_splat(pattern, 2);
  const p3 = v128.load8_splat(pattern, 3);
  const ones = opaqueOnes(length);
  const four = i32x4.splat((<i32>(length != 0)) << 2);
  let whole = i32x4.add(i32x4.splat(length), i32x4(0, 1, 2, 3));
  let candidates = 0;
  for (let out = slot << 2; !candidates; at += 16, out += 64) {
    const letters = v128.load(at);
    const before = v128.load(at - 1);
    const isFirst = i8x16.eq(letters, p0);
    const endsTwo = v128.and(i8x16.eq(before, p0), i8x16.eq(letters, p1));
    const endsThree = v128.and(
      v128.and(i8x16.eq(v128.load(at - 2), p0), i8x16.eq(before, p1)),
      i8x16.eq(letters, p2),
    );
    // The masks are -1, so these sums are 0 to -3.
    const endsMore = v128.or(endsTwo, endsThree);
    const matchLength = i8x16.add(i8x16.add(endsMore, endsMore), endsThree);
    const short = i8x16.abs(v128.or(matchLength, isFirst));
    const low = i16x8.extend_low_i8x16_u(short);
    const high = i16x8.extend_high_i8x16_u(short);
    storeEntries(out, i32x4.extend_low_i16x8_u(low), whole);
    storeEntries(out + 16, i32x4.extend_high_i16x8_u(low), (whole = i32x4.add(whole, four)));
    storeEntries(out + 32, i32x4.extend_low_i16x8_u(high), (whole = i32x4.add(whole, four)));
    storeEntries(out + 48, i32x4.extend_high_i16x8_u(high), (whole = i32x4.add(whole, four)));
    whole = i32x4.add(whole, four);

    let greater = i8x16.sub_sat_u(v128.load(at, 3), p3);
    greater = exceeds(v128.load(at, 2), p2, greater, ones);
    greater = exceeds(v128.load(at, 1), p1, greater, ones);
    candidates = zeroLanes(exceeds(letters, p0, greater, ones));
  }
  return at - 16 + ctz(candidates);
}

/** Writes the entries of one window. `ScanKernel.scan` describes the arguments. */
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
  const first = j;
  v128.store(text + end, i8x16.splat(0));
  // No match may seem to start before the window.
  v128.store(TEXT - 16, v128.not(v128.load8_splat(pattern)));
  forgetHeadTable();
  while (j < end) {
    j = writeUntilCandidate(pattern, text + j, j - first, j + 1 - factorStart) - text;
    if (j == end) break;
    const limit = min(end - j, headLength);
    let matched = commonPrefix(pattern, text + j, limit);
    if (inline.always(isCutOff(matched, end - j, headLength, isLast))) break;
    const isGrowing = inline.always(grows(pattern, text + j, matched, limit));
    // Otherwise the factor is finished, and so is each whole copy of it in the match.
    if (!isGrowing) matched -= matched % (j - factorStart);
    extendHeadTable(pattern, matched);
    let k = 0;
    do {
      v128.store((j - first + k) << 2, v128.load(k << 2, HEAD_TABLE), COLUMN);
      v128.store((j - first + k) << 2, v128.load(k << 2, HEAD_TABLE + 16), COLUMN + 16);
    } while ((k += 8) < matched);
    j += matched;
    if (!isGrowing) {
      factorStart = j;
      pattern = text + j;
      forgetHeadTable();
    }
    store<i32>((j - first) << 2, j + 1 - factorStart, COLUMN);
    j++;
  }
  return finishScan(factorStart, min(j, end) - first, j);
}
