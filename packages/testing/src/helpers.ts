/** A comparator for letters of any one type that counts its calls. */
export function countingComparator(): { compare: <T>(a: T, b: T) => number; calls: number } {
  const counter = {
    calls: 0,
    compare: <T>(a: T, b: T): number => {
      counter.calls++;
      return a < b ? -1 : a > b ? 1 : 0;
    },
  };
  return counter;
}

/** What `action` throws. Fails if it returns. */
export function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error, but the call returned");
}

/** The first index at which two long tables differ, or −1. Far quicker than a deep comparison. */
export function firstDifference(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  for (let k = 0; k < a.length || k < b.length; k++) if (a[k] !== b[k]) return k;
  return -1;
}

/** Options for fast-check, so that every run tries the same cases. */
export const SEEDED = { seed: 20201, numRuns: 300 };
