// A *cut* is the gap between two neighbouring leaves. Each internal node has one, between its
// children. A node comes after its descendants in postorder, so the node that covers a range is
// the greatest of those whose cuts lie inside the range.
import { newTable } from "@lyndon/core/internal";
import type { CompactForest } from "../compact-left-lyndon-forest";
import type { Forest } from "../forest";
import { checkForest } from "../own-forest";
import { checkRange } from "./check-range";
import { RankIndex } from "./rank-index";

/** The rank of a cut between two trees. It is greater than any node. */
const BETWEEN_TREES = 0x7fffffff;

const indexes = /* @__PURE__ */ new WeakMap<Forest, RankIndex>();

/** Position k of the index is the cut after leaf k, and its rank is the node that has that cut. */
function buildIndex(forest: Forest): RankIndex {
  const { leafCount, nodeCount } = forest;
  const nodes = newTable(leafCount - 1).fill(BETWEEN_TREES);
  for (let node = leafCount; node < nodeCount; node++) {
    nodes[forest.start(forest.right(node)) - 1] = node;
  }
  const index = new RankIndex(nodes);
  indexes.set(forest, index);
  return index;
}

/**
 * The lowest node whose leaves include the positions from `start` up to but not including `end`, or
 * −1 if those lie in several trees. The range is itself a node exactly if the result has the same
 * start and end.
 *
 * @remarks O(1) time, whatever the forest's height. The first query on a forest builds an index in
 * O(n) time and under eight bytes per leaf, which lasts as long as the forest. A compact forest needs
 * no such index, and answers in O(log n) time. Your own implementation of {@link Forest} works too, if
 * it does not change after the first query. A range that is empty or is not within the leaves throws
 * `OUT_OF_RANGE`. A forest whose arena has been reused throws `STALE_FOREST`.
 * @example
 * ```js
 * import { coveringNode, leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = leftLyndonForest("babbababbaabb"); // The factors are b, abb, ababb and aabb.
 * const node = coveringNode(forest, 7, 9);
 * [forest.start(node), forest.end(node)]; // => [6, 9]
 * coveringNode(forest, 3, 5); // => -1
 * ```
 */
export function coveringNode(forest: Forest, start: number, end: number): number {
  checkForest(forest);
  checkRange(start, end, forest.leafCount, "leaves");
  // This throws if the forest is stale, and so does any forest that wraps a stale one.
  forest.isLeaf(start);
  if (end - start === 1) return start;
  // A compact forest is known by its method, because it may come from another copy of this package.
  const compact = forest as Partial<CompactForest<unknown>>;
  if (compact.coverFromMarks) return compact.coverFromMarks(start, end);
  const index = indexes.get(forest) ?? buildIndex(forest);
  const node = index.ranks[index.top(start, end - 1)];
  return node === BETWEEN_TREES ? -1 : node;
}
