// After a Lyndon prefix of the factor comes a segment: some letters that match the factor's start,
// then one that does not. If that one is greater, the factor grows over the whole segment. A
// segment yields as many nodes as it has letters, and most have just one. So the
// scan writes 64 one-letter segments at a time, then corrects those that a vector comparison shows
// to be longer.
import {
  finishScan,
  grows,
  isCutOff,
  measure,
  notAbove,
  TEXT,
} from "@lyndon/core/machinery/assembly";
import { extendHeadTable, forgetHeadTable } from "@lyndon/core/machinery/assembly";
import * as nodes from "./parts/node-output";

export { commonPrefix, complement } from "@lyndon/core/machinery/assembly";

/** Writes the output of one window. `ScanKernel.scan` describes the arguments. */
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
  // The output for position j goes to slot j - origin.
  let origin = j;
  let stopped = false;
  while (j < end && !stopped) {
    forgetHeadTable();
    nodes.forgetTemplates();
    const firstLetter = v128.load8_splat(pattern);
    const opening = load<u64>(pattern);
    // The length of the match at j that the factor does not grow over, once one is found.
    let failed = -1;

    while (j < end && failed < 0) {
      const block = j;
      nodes.writeSingles(block - origin, block, factorStart);
      let candidates = inline.always(notAbove(text + block, firstLetter));
      if (end - block < 64) candidates &= ((<u64>1) << (end - block)) - 1;

      while (candidates) {
        j = block + <i32>ctz(candidates);
        const limit = min(end - j, headLength);
        const matched = inline.always(measure(pattern, opening, text + j, limit));
        if (!inline.always(grows(pattern, text + j, matched, limit))) {
          failed = min(matched, limit);
          stopped = inline.always(isCutOff(failed, end - j, headLength, isLast));
          break;
        }
        inline.always(extendHeadTable(pattern, matched));
        nodes.writeSegment(j - origin, j, matched, factorStart);
        j += matched + 1;
        if (j - block >= 64) break;
        candidates &= (<u64>-1) << (j - block);
      }
      if (failed < 0) j = max(j, min(block + 64, end));
    }
    if (failed < 0 || stopped) break;

    // The factor is finished, and so is each whole copy of it in the match.
    const period = j - factorStart;
    const copies = failed / period;
    extendHeadTable(pattern, copies * period);
    nodes.writeMatch(j - origin, j, copies * period);
    // Each new tree has one node fewer than it has letters.
    origin += copies + 1;
    factorStart = j + copies * period;
    pattern = text + factorStart;
    j = factorStart + 1;
  }
  return finishScan(factorStart, j - origin, j);
}
