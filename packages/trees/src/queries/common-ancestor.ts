import { checkIndex } from "../check-index";
import type { Forest } from "../forest";
import { checkForest } from "../own-forest";
import { coveringNode } from "./covering-node";

/**
 * The lowest common ancestor of the nodes `a` and `b`, or −1 if they are in different trees. A node
 * counts as an ancestor of itself.
 *
 * @remarks It has the costs and limits of {@link coveringNode}, whose index it shares: O(1) time after
 * the first query, or O(log n) in a compact forest. A node out of range throws `OUT_OF_RANGE`.
 * @example
 * ```js
 * import { commonAncestor, leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = leftLyndonForest("babbababbaabb"); // The factors are b, abb, ababb and aabb.
 * const node = commonAncestor(forest, 5, 6);
 * [forest.start(node), forest.end(node)]; // => [4, 9]
 * commonAncestor(forest, node, 8) === node; // => true
 * commonAncestor(forest, 0, 1); // => -1
 * ```
 */
export function commonAncestor(forest: Forest, a: number, b: number): number {
  checkForest(forest);
  checkIndex(a, forest.nodeCount, "node");
  checkIndex(b, forest.nodeCount, "node");
  const [startOfA, endOfA] = [forest.start(a), forest.end(a)];
  const [startOfB, endOfB] = [forest.start(b), forest.end(b)];
  return coveringNode(forest, Math.min(startOfA, startOfB), Math.max(endOfA, endOfB));
}
