import { allocate, type Letters } from "@lyndon/core/internal";
import {
  COLUMN,
  columnOf,
  feedFor,
  HEAD_TABLE,
  lazyKernel,
  RESULT,
  SECOND_COLUMN,
  TEXT,
} from "@lyndon/core/machinery";
import type { KernelCode } from "@lyndon/core/machinery";
import type { RunFilter } from "../run-filter";
import { SHORT_RUNS } from "./compiled";

interface ShortRunKernel extends KernelCode {
  readonly want: (period: number, repeated: number) => void;
  /**
   * Writes in order the runs of periods `least` to `most` that start from `start` up to `end`, and
   * returns their number: starts and ends in the columns, and periods as bytes in the head table.
   * Leaves at `RESULT` the index of the first that may go on past `loadedEnd`.
   */
  readonly scan: (
    start: number,
    end: number,
    loadedEnd: number,
    isLast: boolean,
    least: number,
    most: number,
  ) => number;
}

const shortRunKernel = /* @__PURE__ */ lazyKernel<ShortRunKernel>(SHORT_RUNS);

/** The greatest period that the scan takes. */
export const SCANNED_PERIODS = 64;

/** Enough letters after a window to see two periods of any run that starts in it. */
const LOOKAHEAD = 2 * SCANNED_PERIODS + 32;

/** The runs that start in one window. */
export interface RunChunk {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly period: Uint8Array;
}

/** The runs that `filter` keeps with periods up to `most`, in order, if the word has a fast path. */
export function scanShortRuns(
  letters: Letters,
  filter: RunFilter,
  most: number,
  testWindow?: number,
): RunChunk[] | undefined {
  const feed = feedFor(letters, shortRunKernel, testWindow);
  if (!feed) return undefined;
  const { code, bytes, ints } = feed.kernel;
  const n = letters.length;
  const least = Math.max(1, Math.ceil(filter.minPeriod));
  const chunks: RunChunk[] = [];
  if (least > most) return chunks;
  for (let period = least; period <= most; period++) {
    code.want(period, filter.leastLength(period) - period);
  }

  for (let start = 0; start < n; start += feed.window) {
    const end = Math.min(start + feed.window, n);
    const loadedEnd = Math.min(end + LOOKAHEAD, n);
    const from = Math.max(start - 1, 0);
    feed.load(TEXT + from - start, from, loadedEnd - from);
    const found = code.scan(start, end, loadedEnd, loadedEnd === n, least, most);
    if (found === 0) continue;
    const starts = columnOf(ints, COLUMN, found);
    const ends = columnOf(ints, SECOND_COLUMN, found);
    const periods = bytes.subarray(HEAD_TABLE);
    let count = ints[RESULT >> 2];
    for (let k = count; k < found; k++) {
      starts[count] = starts[k];
      periods[count] = periods[k];
      ends[count] = ends[k] + feed.matchLength(ends[k] - periods[k], ends[k], n - ends[k]);
      if (filter.keeps(ends[count] - starts[count], periods[count])) count++;
    }
    if (count === 0) continue;
    const { buffer } = allocate(Uint8Array, 9 * count);
    const chunk = {
      start: new Int32Array(buffer, 0, count),
      end: new Int32Array(buffer, 4 * count, count),
      period: new Uint8Array(buffer, 8 * count),
    };
    chunk.start.set(starts.subarray(0, count));
    chunk.end.set(ends.subarray(0, count));
    chunk.period.set(periods.subarray(0, count));
    chunks.push(chunk);
  }
  return chunks;
}
