import { newRuns, type Runs } from "./runs";

/**
 * The runs of all lists by start, then period. `slots` is a spare table of one entry per letter.
 *
 * A counting sort by start, with insertion among the runs that share one. By the three squares
 * lemma their periods grow at least as the Fibonacci numbers do, so they are never more than 43.
 */
export function sortRuns(lists: readonly Runs[], slots: Int32Array): Runs {
  slots.fill(0);
  for (const { start } of lists) for (let k = 0; k < start.length; k++) slots[start[k]]++;
  let total = 0;
  for (let position = 0; position < slots.length; position++) {
    const count = slots[position];
    slots[position] = total;
    total += count;
  }

  const sorted = newRuns(total);
  const { start, end, period } = sorted;
  for (const list of lists) {
    for (let k = 0; k < list.start.length; k++) {
      const from = list.start[k];
      let at = slots[from]++;
      start[at] = from;
      for (; at > 0 && start[at - 1] === from && period[at - 1] > list.period[k]; at--) {
        end[at] = end[at - 1];
        period[at] = period[at - 1];
      }
      end[at] = list.end[k];
      period[at] = list.period[k];
    }
  }
  return sorted;
}
