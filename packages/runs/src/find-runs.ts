import type { LetterOf, Word } from "@lyndon/core";
import { newTable, readWord, type Letters } from "@lyndon/core/internal";
import { fastRuns, fastShortRuns } from "./kernels/runs";
import { RunFilter, type RunOptions } from "./run-filter";
import type { Runs } from "./runs";
import { runsOfOrder } from "./runs-of-order";
import { sortRuns } from "./sort-runs";

/** `next` is a spare table of one entry per letter. */
export function plainRuns(letters: Letters, filter: RunFilter, next: Int32Array): Runs {
  const n = letters.length;
  const links = { next, sharedWithNext: newTable(n), sharedWithPrevious: newTable(n) };
  const lists = [1, -1].map((direction) => runsOfOrder(letters, direction, filter, links));
  return sortRuns(lists, next);
}

/**
 * All runs, sorted by start and then period. A run is a stretch at least twice as long as its least
 * period that cannot be extended either way with that period. A word of n letters has fewer than n
 * runs.
 *
 * @remarks O(n) time and comparisons in the worst case. While it works it takes about 24 bytes per
 * run kept, and 12 per letter. Long byte-sized words usually take 5 bytes per letter. With a
 * `maxPeriod` of up to 64, they use a much faster scan that needs no memory per letter.
 * @example
 * ```js
 * import { findRuns } from "@lyndon/runs";
 *
 * const { start, end, period } = findRuns("mississippi", { minPeriod: 2 });
 * [start[0], end[0], period[0]]; // => [1, 8, 3]
 * ```
 */
export function findRuns<W extends Word>(word: W, options?: RunOptions<LetterOf<W>>): Runs {
  const letters = readWord(word, options);
  const filter = new RunFilter(options);
  const short = fastShortRuns(letters, filter);
  if (short) return short;
  const table = newTable(letters.length);
  return fastRuns(letters, filter, table) ?? plainRuns(letters, filter, table);
}
