import { LyndonError, type LetterOf, type OrderOptions, type Word } from "@lyndon/core";
import { leastRotationOf, newTable, readWord, wrongType } from "@lyndon/core/internal";
import type { Letters } from "@lyndon/core/internal";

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
  if (![start, end, period].every(Number.isInteger)) return false;
  if (start < 0 || end > n || period < 1 || end - start < 2 * period) return false;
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
 * @remarks Time linear in the run's length, once the word is read. Throws `INVALID_OPTION` for a
 * stretch that is not a run of the word.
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
  const letters = readWord(word, options);
  if (Object(run) !== run) throw wrongType("run", "an object with start, end and period", run);
  const { start, end, period } = run;
  if (isMaximalRepetition(letters, run)) {
    const descending = end < letters.length && letters.compare(end, end - period) > 0;
    const { first, isPrimitive } = leastRotationOf(letters, start, period, descending ? -1 : 1);
    const starts = newTable(Math.floor((end - first) / period)).map((_, k) => first + k * period);
    if (isPrimitive) return { descending, starts };
  }
  const message = `The range ${start} to ${end} with period ${period} is not a run of this word; see findRuns`;
  throw new LyndonError("INVALID_OPTION", message);
}
