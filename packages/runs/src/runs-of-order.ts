import { nextSmallerSuffixes, type Letters, type SuffixLinks } from "@lyndon/core/internal";
import type { RunFilter } from "./run-filter";
import { newRuns, type Runs } from "./runs";

/**
 * The runs that one of the two orders reveals, after Ellert and Fischer (2021).
 *
 * Under the order in which a run is ended by a smaller letter, its period's Lyndon rotation is the
 * longest Lyndon word at its position. So it is enough to extend each such word both ways. The
 * extension to the right comes with the next smaller suffixes; that to the left is found here.
 */
export function runsOfOrder(
  letters: Letters,
  direction: number,
  filter: RunFilter,
  links: SuffixLinks,
): Runs {
  nextSmallerSuffixes(letters, direction, links);
  const { next, sharedWithNext: rightReach, sharedWithPrevious: leftReach } = links;
  const n = letters.length;
  // A run that reaches the word's end is seen under both orders; take it from the first.
  const lastEnd = direction > 0 ? n : n - 1;
  let count = 0;
  // The letters from matchStart up to i equal those `shift` later, and so do their Lyndon words.
  for (let i = n - 1, matchStart = n, shift = 0; i >= 0; i--) {
    const period = next[i] - i;
    let reach = i > matchStart ? leftReach[i + shift] : 0;
    if (i - reach <= matchStart) {
      matchStart = Math.min(matchStart, i);
      while (matchStart > 0 && letters.compare(matchStart - 1, matchStart - 1 + period) === 0) {
        matchStart--;
      }
      reach = i - matchStart;
      shift = period;
    }
    leftReach[i] = reach;

    // Each run is reported from its first root only. Positions that report none are marked.
    const length = reach + period + rightReach[i];
    const isRun = length >= 2 * period && reach < period && i - reach + length <= lastEnd;
    if (isRun && filter.keeps(length, period)) count++;
    else next[i] = -1;
  }

  const runs = newRuns(count);
  const { start, end, period } = runs;
  for (let i = 0, k = 0; k < count; i++) {
    if (next[i] < 0) continue;
    start[k] = i - leftReach[i];
    end[k] = next[i] + rightReach[i];
    period[k++] = next[i] - i;
  }
  return runs;
}
