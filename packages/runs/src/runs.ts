import { newTable } from "@lyndon/core/internal";

/** Three tables with one entry per run. Run k is the letters from `start[k]` up to `end[k]`. */
export interface Runs {
  /** The position of each run's first letter. */
  readonly start: Int32Array;
  /** The position after each run's last letter. */
  readonly end: Int32Array;
  /** Each run's least period, which is at most half its length. */
  readonly period: Int32Array;
}

export function newRuns(count: number): Runs {
  return { start: newTable(count), end: newTable(count), period: newTable(count) };
}
