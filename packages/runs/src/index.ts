export { findRuns } from "./find-runs";
export type { RunOptions } from "./run-filter";
export { runRoots, type Run, type RunRoots } from "./run-roots";
export type { Runs } from "./runs";
