import { wrongType } from "@lyndon/core/internal";
import { checkNamed, type NamedRepeats } from "./name-repeats";

/** How many repeats have a motif, and the sum of their lengths. */
export interface MotifTotal {
  readonly motif: string;
  readonly repeats: number;
  readonly bases: number;
}

function isTotal(value: unknown): value is MotifTotal {
  const { motif, repeats, bases } = Object(value) as Record<string, unknown>;
  return typeof motif === "string" && Number.isInteger(repeats) && Number.isInteger(bases);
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
    for (let k = 0; k < start.length; k++)
      this.#count(named.motifAt(k).motif, 1, end[k] - start[k]);
  }

  /** Adds the totals of another counter, such as one on another thread. */
  addTotals(totals: readonly MotifTotal[]): void {
    if (!Array.isArray(totals) || !totals.every(isTotal))
      throw wrongType("totals", "the result of totals()", totals);
    for (const { motif, repeats, bases } of totals) this.#count(motif, repeats, bases);
  }

  /** The totals so far. The motifs with the most bases come first, and ties are in alphabetical order. */
  totals(): MotifTotal[] {
    return [...this.#totals.values()].sort(
      (a, b) => b.bases - a.bases || (a.motif < b.motif ? -1 : 1),
    );
  }

  #count(motif: string, repeats: number, bases: number): void {
    const old = this.#totals.get(motif) ?? { repeats: 0, bases: 0 };
    this.#totals.set(motif, { motif, repeats: old.repeats + repeats, bases: old.bases + bases });
  }
}
