import { wrongType } from "@lyndon/core/internal";
import type { Forest } from "../forest";

/** Throws unless `forest` looks like a forest. Any class may implement one. */
export function checkForest(forest: unknown): void {
  if (typeof (forest as Partial<Forest> | null | undefined)?.leafCount !== "number") {
    throw wrongType("forest", "a Forest", forest);
  }
}
