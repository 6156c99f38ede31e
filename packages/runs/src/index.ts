/**
 * This package finds runs, which are the maximal repetitions of a word. It has two calls:
 *
 * - {@link findRuns} finds all runs in linear time.
 * - {@link runRoots} gives the Lyndon roots of one run.
 *
 * @packageDocumentation
 */
export { findRuns } from "./find-runs";
export type { RunOptions } from "./run-filter";
export { runRoots, type Run, type RunRoots } from "./run-roots";
export type { Runs } from "./runs";
