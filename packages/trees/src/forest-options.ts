import type { OrderOptions } from "@lyndon/core";
import type { NodeArena } from "./node-arena";

/** The order of the letters, and the memory in which to build the forest. */
export interface ForestOptions<Letter = unknown> extends OrderOptions<Letter> {
  /**
   * The memory in which to build the forest. Any forest that was built in it earlier becomes stale.
   */
  readonly arena?: NodeArena;
}
