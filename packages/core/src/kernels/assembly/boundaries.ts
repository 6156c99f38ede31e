import { COLUMN, TEXT } from "../machinery/layout";
import { nextCandidate } from "../machinery/assembly/prefix-filter";
import { commonPrefix } from "../machinery/assembly/bytes";
import { finishScan, grows, isCutOff } from "../machinery/assembly/scan";

export { commonPrefix, complement } from "../machinery/assembly/bytes";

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
    if (inline.always(grows(pattern, text + j, matched, limit))) {
      j += matched + 1;
      continue;
    }
    if (isCutOff(matched, end - j, headLength, isLast)) break;
    for (const period = j - factorStart, last = j + matched; j <= last; j += period) {
      store<i32>(count++ << 2, (factorStart = j), COLUMN);
    }
    pattern = text + factorStart;
    j = factorStart + 1;
  }
  return finishScan(factorStart, count, j);
}
