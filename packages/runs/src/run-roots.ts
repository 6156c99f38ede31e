import { LyndonError, type LetterOf, type OrderOptions, type Word } from "@lyndon/core";
import { leastRotationOf, newTable, wrongType } from "@lyndon/core/internal";
import type { Letters } from "@lyndon/core/internal";
import { readRange } from "./read-range";

/** One run: an entry of each table that `findRuns` returns. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly period: number;
}

/** The Lyndon roots of a run. */
export interface RunRoots {
  /** Whether the roots are Lyndon words under the reverse of the order given. */
  readonly descending: boolean;
  /** The start position of each root. Each root is `period` letters long. */
  readonly starts: Int32Array;
}

function isMaximalRepetition(letters: Letters, { start, end, period }: Run): boolean {
  const n = letters.length;
  if (end > n || period < 1 || end - start < 2 * period) return false;
  const repeats = (i: number): boolean =>
    i >= 0 && i + period < n && letters.compare(i, i + period) === 0;
  for (let i = start; i < end - period; i++) if (!repeats(i)) return false;
  return !repeats(start - 1) && !repeats(end - period);
}

/**
 * The Lyndon roots of one run: the occurrences in it of its period's least rotation, under the
 * order in which the letter after the run is too small to continue it. Each is a node of the right
 * Lyndon forest under that order, which is how runs are found.
 *
 * @remarks Time linear in the run's length, plus that of `alphabet` if it is an array. The first call
 * on a word, or with another alphabet, also checks all its letters in O(n) time. Only the last string
 * is remembered as checked, so finish one string before you start the next. If you change an array
 * between calls, only the run and the letter on each side of it are checked again. Throws
 * `INVALID_OPTION` for a stretch that is not a run of the word.
 * @example
 * ```js
 * import { runRoots } from "@lyndon/runs";
 *
 * runRoots("banana", { start: 1, end: 6, period: 2 }).starts; // => Int32Array.of(1, 3)
 * ```
 */
export function runRoots<W extends Word>(
  word: W,
  run: Run,
  options?: OrderOptions<LetterOf<W>>,
): RunRoots {
  const { start, end, period } = Object(run) as Run;
  const isRange = [start, end, period].every(Number.isInteger) && start >= 0 && start <= end;
  // The letter on each side shows whether the run is maximal. Positions in `letters` count from `offset`.
  const offset = isRange ? Math.max(start - 1, 0) : 0;
  const letters = readRange(word, offset, isRange ? end + 1 : 0, options);
  if (Object(run) !== run) throw wrongType("run", "an object with start, end and period", run);
  if (
    isRange &&
    isMaximalRepetition(letters, { start: start - offset, end: end - offset, period })
  ) {
    const after = end - offset;
    const descending = after < letters.length && letters.compare(after, after - period) > 0;
    const root = leastRotationOf(letters, start - offset, period, descending ? -1 : 1);
    const first = offset + root.first;
    const starts = newTable(Math.floor((end - first) / period)).map((_, k) => first + k * period);
    if (root.isPrimitive) return { descending, starts };
  }
  const message = `The range ${start} to ${end} with period ${period} is not a run of this word; see findRuns`;
  throw new LyndonError("INVALID_OPTION", message);
}
