import { temporary } from "@lyndon/core/internal";
import type { BracketCounts, ForestParts } from "@lyndon/trees/internal";

/** So many counts stay in the processor's cache. */
export const WINDOW = 8192;

/** The bracket counts of a forest's leaves, one window after another. */
export class LeafWindow {
  /** Entry k belongs to leaf `from + k`. */
  readonly counts: Int32Array;
  from = 0;
  to = 0;
  readonly #leafCount: number;
  readonly #source: BracketCounts;

  constructor({ shape, leafCount }: ForestParts) {
    this.counts = temporary(Int32Array, Math.min(leafCount, WINDOW));
    this.#leafCount = leafCount;
    this.#source = shape.brackets(leafCount);
  }

  /** Moves on to the next leaves. There must be some. */
  advance(): void {
    this.from = this.to;
    this.to = Math.min(this.from + WINDOW, this.#leafCount);
    this.#source.fill(this.counts, this.from, this.to);
  }
}
