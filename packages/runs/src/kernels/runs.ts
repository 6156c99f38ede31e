import { LENGTH_LIMIT, type Letters } from "@lyndon/core/internal";
import { takesKernel } from "@lyndon/core/machinery";
import type { RunFilter } from "../run-filter";
import { newRuns, type Runs } from "../runs";
import { findLongRuns } from "./long-runs";
import { SCANNED_PERIODS, scanShortRuns, type RunChunk } from "./short-runs";

/** Where all runs are wanted, the scan takes periods up to this and the Lyndon arrays the rest. */
const SHORT_PERIODS = 15;

/** Writes a chunk from index `at`, with the long runs from `taken` on that belong before its last. */
function interleave(chunk: RunChunk, long: Runs, taken: number, runs: Runs, at: number): number {
  const { start, end, period } = runs;
  const { start: starts, end: ends, period: periods } = chunk;
  for (let k = 0; k < starts.length;) {
    const nextLong = taken < long.start.length ? long.start[taken] : LENGTH_LIMIT - 1;
    for (; k < starts.length && starts[k] <= nextLong; k++) {
      start[at] = starts[k];
      end[at] = ends[k];
      period[at++] = periods[k];
    }
    if (k === starts.length) break;
    start[at] = nextLong;
    end[at] = long.end[taken];
    period[at++] = long.period[taken++];
  }
  return taken;
}

/** Short and long runs in one order. Of two with the same start, the short one comes first. */
function merge(chunks: readonly RunChunk[], long: Runs): Runs {
  const runs = newRuns(chunks.reduce((sum, { start }) => sum + start.length, long.start.length));
  let short = 0;
  let taken = 0;
  for (const chunk of chunks) {
    taken = interleave(chunk, long, taken, runs, short + taken);
    short += chunk.start.length;
  }
  for (const column of ["start", "end", "period"] as const) {
    runs[column].set(long[column].subarray(taken), short + taken);
  }
  return runs;
}

/** Equals `plainRuns` with no table per letter, or is `undefined` unless all periods are small. */
export function fastShortRuns(
  letters: Letters,
  filter: RunFilter,
  testWindow?: number,
): Runs | undefined {
  const most = Math.floor(Math.min(filter.maxPeriod, letters.length / 2));
  const chunks = most <= SCANNED_PERIODS && scanShortRuns(letters, filter, most, testWindow);
  if (!chunks) return undefined;
  return chunks.length > 0 ? merge(chunks, newRuns(0)) : newRuns(0);
}

/** Equals `plainRuns`, or is `undefined` if the word has no fast path or exhausts its budget. */
export function fastRuns(
  letters: Letters,
  filter: RunFilter,
  table: Int32Array,
  testWindow?: number,
): Runs | undefined {
  const source = takesKernel(letters, testWindow);
  const long = source && findLongRuns(source, filter, SHORT_PERIODS, table, testWindow);
  const most = Math.floor(Math.min(filter.maxPeriod, SHORT_PERIODS));
  const chunks = long && scanShortRuns(letters, filter, most, testWindow);
  return chunks ? merge(chunks, long) : undefined;
}
