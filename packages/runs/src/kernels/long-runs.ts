import { readWord, TableBuilder } from "@lyndon/core/internal";
import {
  COLUMN,
  copyLetters,
  fastLyndonArray,
  RESULT,
  lazyKernel,
  SECOND_COLUMN,
  WHOLE_WORD,
  WINDOW,
} from "@lyndon/core/machinery";
import type { Kernel, KernelCode } from "@lyndon/core/machinery";
import type { RunFilter } from "../run-filter";
import type { Runs } from "../runs";
import { sortRuns } from "../sort-runs";
import { LONG_RUNS } from "./compiled";

interface LongRunKernel extends Pick<KernelCode, "memory"> {
  /**
   * From the Lyndon array's `count` entries at `COLUMN`, for the positions from `start`, writes the
   * runs with periods of about `least` to `most` that end by `lastEnd`: start, end and period of each.
   * Returns their number and leaves at `RESULT` the vector steps taken, or returns -1 past `budget`.
   */
  readonly extend: (
    start: number,
    count: number,
    n: number,
    lastEnd: number,
    least: number,
    most: number,
    budget: number,
  ) => number;
}

const longRunKernel = /* @__PURE__ */ lazyKernel<LongRunKernel>(LONG_RUNS);

/** How many vector steps may be taken, per letter of the word, before the kernel gives up. */
const BUDGET_PER_LETTER = 24;

/**
 * The runs that `filter` keeps with periods above `above`, in order. `table` has one spare entry per
 * letter. Naive extension is quadratic at worst, so this gives `undefined` once a budget is spent.
 */
export function findLongRuns(
  source: Uint8Array | string,
  filter: RunFilter,
  above: number,
  table: Int32Array,
  testWindow?: number,
): Runs | undefined {
  const n = source.length;
  const window = (testWindow ?? WINDOW) >> 2;
  const least = Math.min(Math.max(above + 1, filter.minPeriod), n);
  const most = Math.min(filter.maxPeriod, n >> 1);
  const [starts, ends, periods] = [new TableBuilder(), new TableBuilder(), new TableBuilder()];
  let kernel: Kernel<LongRunKernel> | null = null;
  let budget = BUDGET_PER_LETTER * n;
  for (const descending of [false, true]) {
    if (!fastLyndonArray(readWord(source, { descending }), table, testWindow)) return undefined;
    if (!kernel) {
      kernel = longRunKernel(WHOLE_WORD + n + 16);
      if (!kernel) return undefined;
      copyLetters(source, 0, n, kernel.bytes, WHOLE_WORD);
    }
    const { code, ints } = kernel;
    // A run that reaches the word's end is seen under both orders; take it from the first.
    const lastEnd = descending ? n - 1 : n;
    for (let start = 0; start < n; start += window) {
      const lengths = table.subarray(start, start + window);
      ints.set(lengths, COLUMN >> 2);
      const found = code.extend(
        start,
        lengths.length,
        n,
        lastEnd,
        least,
        most,
        Math.min(budget, 1 << 30),
      );
      if (found < 0) return undefined;
      budget -= ints[RESULT >> 2];
      for (let k = 0, at = SECOND_COLUMN >> 2; k < found; k++, at += 3) {
        if (!filter.keeps(ints[at + 1] - ints[at], ints[at + 2])) continue;
        starts.push(ints[at]);
        ends.push(ints[at + 1]);
        periods.push(ints[at + 2]);
      }
    }
  }
  const [start, end, period] = [starts, ends, periods].map(({ entries, length }) =>
    entries.subarray(0, length),
  );
  return sortRuns([{ start, end, period }], table, 4);
}
