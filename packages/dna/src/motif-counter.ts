import { checkNamed, type NamedRepeats } from "./name-repeats";

/** How many repeats have a motif, and the sum of their lengths. */
export interface MotifTotal {
  readonly motif: string;
  readonly repeats: number;
  readonly bases: number;
}

/**
 * Counts the repeats and their bases for each motif, over any number of sequences.
 *
 * @example
 * ```js
 * import { findMicrosatellites, MotifCounter, nameRepeats } from "@lyndon/dna";
 *
 * const counter = new MotifCounter();
 * for (const bases of ["CAGCAGCAGCAG", "CTGCTGCTGCTGC"])
 *   counter.add(nameRepeats(bases, findMicrosatellites(bases)));
 * counter.totals(); // => [{ motif: "AGC", repeats: 2, bases: 25 }]
 * ```
 */
export class MotifCounter {
  readonly #totals = new Map<string, MotifTotal>();

  /** Counts the repeats of one more sequence. */
  add(named: NamedRepeats): void {
    checkNamed(named);
    const { start, end } = named;
    for (let k = 0; k < start.length; k++) {
      const { motif } = named.motifAt(k);
      const { repeats, bases } = this.#totals.get(motif) ?? { repeats: 0, bases: 0 };
      this.#totals.set(motif, { motif, repeats: repeats + 1, bases: bases + end[k] - start[k] });
    }
  }

  /** The totals so far. The motifs with the most bases come first, and ties are in alphabetical order. */
  totals(): MotifTotal[] {
    return [...this.#totals.values()].sort(
      (a, b) => b.bases - a.bases || (a.motif < b.motif ? -1 : 1),
    );
  }
}
