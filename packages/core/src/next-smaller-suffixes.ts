import type { Letters } from "./word/letters";

/** Three tables of one entry per letter, filled by `nextSmallerSuffixes`. */
export interface SuffixLinks {
  /** The next position whose suffix is smaller, or n. */
  readonly next: Int32Array;
  /** How many letters the suffix shares with the next smaller one. */
  readonly sharedWithNext: Int32Array;
  /** How many letters the suffix shares with the previous smaller one. */
  readonly sharedWithPrevious: Int32Array;
}

/**
 * Finds each suffix's next smaller suffix in O(n) comparisons, by the method of Ellert's
 * "Lyndon Arrays Simplified" (2022). `direction` is 1 for the order of `letters` and -1 for its
 * reverse; under both, a proper prefix is smaller.
 *
 * It is the stack algorithm for nearest smaller values. Two things keep it linear: what two
 * suffixes share follows from what each shares with a third, and a pair inside the furthest match
 * so far repeats a pair one shift earlier. So no letter is matched twice.
 */
export function nextSmallerSuffixes(letters: Letters, direction: number, links: SuffixLinks): void {
  const { next, sharedWithNext, sharedWithPrevious } = links;
  const n = letters.length;
  // The letters from the current position to matchEnd equal those `shift` positions before.
  let matchEnd = 0;
  let shift = 0;
  // Until i finds its next smaller suffix, next[i] is its previous one: the stack's link.
  for (let j = 0; j < n; j++) {
    let i = j - 1;
    let shared = 0;
    let exact = false;
    while (i >= 0) {
      if (!exact && j + shared < matchEnd) {
        const earlier = i - shift;
        shared =
          next[earlier] === j - shift ? sharedWithNext[earlier] : sharedWithPrevious[j - shift];
        exact = j + shared < matchEnd;
        if (!exact) shared = matchEnd - j;
      }
      let order = j + shared < n ? letters.compare(j + shared, i + shared) : -direction;
      if (!exact) {
        while (order === 0) {
          order = j + ++shared < n ? letters.compare(j + shared, i + shared) : -direction;
        }
        matchEnd = j + shared;
        shift = j - i;
      }
      if (order * direction > 0) break;

      const below = next[i];
      const sharedBelow = sharedWithPrevious[i];
      next[i] = j;
      sharedWithNext[i] = shared;
      i = below;
      exact = shared !== sharedBelow;
      if (shared > sharedBelow) shared = sharedBelow;
    }
    next[j] = i;
    sharedWithPrevious[j] = shared;
  }
  for (let i = n - 1; i >= 0;) {
    const below = next[i];
    next[i] = n;
    sharedWithNext[i] = 0;
    i = below;
  }
}
