import { findRuns, runRoots } from "@lyndon/runs";
import { spanKey, type Span } from "./link";
import type { Order } from "./order";

export interface Run extends Span {
  readonly key: string;
  readonly period: number;
  /** Whether the roots are Lyndon words under the reverse of the chosen order. */
  readonly descending: boolean;
  readonly roots: readonly Span[];
}

export function runsOf(letters: string[], order: Order): Run[] {
  const found = findRuns(letters, order);
  return Array.from(found.start, (start, k) => {
    const run = { start, end: found.end[k], period: found.period[k] };
    const { descending, starts } = runRoots(letters, run, order);
    const roots = Array.from(starts, (first) => ({ start: first, end: first + run.period }));
    return { ...run, key: spanKey(run), descending, roots };
  });
}

/** A lane for each run, so that bars do not overlap and short periods lie nearest the tree. */
export function lanesOf(runs: readonly Run[]): Map<Run, number> {
  const lanes = new Map<Run, number>();
  for (const run of runs.toSorted((a, b) => a.period - b.period)) {
    const crossing = [...lanes].filter(([{ start, end }]) => start < run.end && run.start < end);
    let lane = 0;
    while (crossing.some(([, taken]) => taken === lane)) lane++;
    lanes.set(run, lane);
  }
  return lanes;
}
