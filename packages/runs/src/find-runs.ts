import type { LetterOf, Word } from "@lyndon/core";
import { newTable, readWord } from "@lyndon/core/internal";
import { RunFilter, type RunOptions } from "./run-filter";
import type { Runs } from "./runs";
import { runsOfOrder } from "./runs-of-order";
import { sortRuns } from "./sort-runs";

/**
 * All runs, sorted by start and then period. A run is a stretch at least twice as long as its
 * least period that cannot be extended either way with that period. There are fewer than n.
 *
 * @remarks O(n) time and comparisons in the worst case. Twelve bytes per letter while it works,
 * and 24 per run that the filters keep, half of them for the result.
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
  const n = letters.length;
  const links = { next: newTable(n), sharedWithNext: newTable(n), sharedWithPrevious: newTable(n) };
  const lists = [1, -1].map((direction) => runsOfOrder(letters, direction, filter, links));
  return sortRuns(lists, links.next);
}
