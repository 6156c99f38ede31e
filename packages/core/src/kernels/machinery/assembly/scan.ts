// The steps of Duval's scan that all scanning kernels share. Each finds its own candidates and
// measures the match at one. The factor then `grows`, or the scan stops because the match `isCutOff`, or
// else the factor ends. `ScanKernel.scan` describes the arguments.
import { RESULT } from "../layout";
import { commonPrefix } from "./bytes";

/**
 * How many letters at `at` repeat those at `pattern`, whose first eight are `opening`. Most matches
 * are shorter than that. A result above `limit` stands for `limit`.
 */
export function measure(pattern: i32, opening: u64, at: i32, limit: i32): i32 {
  const matched = <i32>(ctz(load<u64>(at) ^ opening) >> 3);
  return matched == 8 ? commonPrefix(pattern, at, limit) : matched;
}

/** Whether the match ends in a greater letter, so that the factor grows over it. */
export function grows(pattern: i32, at: i32, matched: i32, limit: i32): bool {
  return !(matched >= limit || load<u8>(at + matched) < load<u8>(pattern + matched));
}

/** Whether the match runs on past the head or the window, which has `left` more letters. */
export function isCutOff(matched: i32, left: i32, headLength: i32, isLast: bool): bool {
  return matched == min(left, headLength) && !(isLast && matched == left);
}

/** Leaves a scan's results, and gives `j`. */
export function finishScan(factorStart: i32, count: i32, j: i32): i32 {
  store<i32>(RESULT, factorStart);
  store<i32>(RESULT, count, 4);
  return j;
}
