import { notLyndon, type Letters } from "@lyndon/core/internal";
import type { Forest } from "./forest";

/** The forest if it is one tree, which is when the word is Lyndon. Else throws `NOT_LYNDON`. */
export function singleTree<Label>(
  forest: Forest<Label>,
  letters: Letters,
  alternative: string,
): Forest<Label> {
  if (forest.nodeCount === 2 * forest.leafCount - 1) return forest;
  throw notLyndon(letters, `Call ${alternative}, which takes any word.`);
}
