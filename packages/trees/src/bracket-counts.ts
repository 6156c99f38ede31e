import { temporary } from "@lyndon/core/internal";

/**
 * A forest's shape as its writers read it: the brackets beside each leaf, when each node is written
 * as its children in brackets. A left child has only opening brackets, counted as positive, and a
 * right child only closing ones, counted as negative. A tree of one leaf has none.
 */
export interface BracketCounts {
  /**
   * Writes the counts of the leaves from `from` to `to`. Each range follows the one before,
   * and has at most 8,192 leaves.
   */
  fill(counts: Int32Array, from: number, to: number): void;
}

/** A count that reaches twice this moves this much out of its byte. */
const CARRY = 63;

/** The counts of a table of nodes, in one byte per leaf where a stack would take four per level. */
export class TableBrackets implements BracketCounts {
  readonly #counts: Int8Array;
  #carried: Map<number, number> | undefined;

  constructor(sizes: Int32Array, ends: Int32Array, count: number, leafCount: number) {
    const counts = (this.#counts = temporary(Int8Array, leafCount));
    for (let r = 0; r < count; r++) {
      const first = ends[r] - sizes[r];
      const last = ends[r] - 1;
      if (++counts[first] === 2 * CARRY) this.#carry(first, CARRY);
      if (--counts[last] === -2 * CARRY) this.#carry(last, -CARRY);
    }
  }

  fill(counts: Int32Array, from: number, to: number): void {
    const bytes = this.#counts;
    counts.set(to - from < bytes.length ? bytes.subarray(from, to) : bytes);
    for (let k = 0; this.#carried && k < to - from; k++)
      if (counts[k] >= CARRY || counts[k] <= -CARRY) counts[k] += this.#carried.get(from + k) ?? 0;
  }

  #carry(leaf: number, amount: number): void {
    const carried = (this.#carried ??= new Map<number, number>());
    this.#counts[leaf] -= amount;
    carried.set(leaf, (carried.get(leaf) ?? 0) + amount);
  }
}
