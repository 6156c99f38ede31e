import type { OrderOptions } from "@lyndon/core";
import type { NodeArena } from "./node-arena";

/** The order of the letters, and where to build. */
export interface ForestOptions<Letter = unknown> extends OrderOptions<Letter> {
  /** Memory to build in. The forest that was in it becomes stale. */
  readonly arena?: NodeArena;
}
