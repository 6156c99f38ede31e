import { newTable, TableBuilder, wrongType } from "@lyndon/core/internal";
import type { CartesianTree } from "../cartesian-tree";
import { checkRange } from "./check-range";
import { RankIndex } from "./rank-index";

const indexes = /* @__PURE__ */ new WeakMap<CartesianTree, RankIndex>();

/**
 * Ranks the nodes in postorder, by counting down from the root. The top value of a range is an
 * ancestor of all the others in it, so it has the greatest rank.
 */
function buildIndex(tree: CartesianTree): RankIndex {
  const ranks = newTable(tree.size);
  const stack = new TableBuilder();
  stack.push(tree.root);
  for (let rank = ranks.length - 1; rank >= 0; rank--) {
    const node = stack.entries[--stack.length];
    const left = tree.left(node);
    const right = tree.right(node);
    ranks[node] = rank;
    if (left >= 0) stack.push(left);
    if (right >= 0) stack.push(right);
  }
  const index = new RankIndex(ranks);
  indexes.set(tree, index);
  return index;
}

/**
 * The index of the top value of a Cartesian tree among those from `start` up to but not including
 * `end`. That is the leftmost least value, or the leftmost greatest if the tree was built with
 * `heap: "max"`.
 *
 * @remarks O(1) time, whatever the tree's height, and no comparisons of values. The first query on a
 * tree builds an index in O(n) time and under eight bytes per value, which lasts as long as the tree.
 * Your own implementation of {@link CartesianTree} works too, if it does not change after the first
 * query. A range that is empty or is not within the values throws `OUT_OF_RANGE`.
 * @example
 * ```js
 * import { cartesianTree, rangeMinimum } from "@lyndon/trees";
 *
 * const prices = [5, 2, 8, 3, 9, 3];
 * rangeMinimum(cartesianTree(prices), 2, 6); // => 3
 * rangeMinimum(cartesianTree(prices, { heap: "max" }), 0, 4); // => 2
 * ```
 */
export function rangeMinimum(tree: CartesianTree, start: number, end: number): number {
  if (typeof (tree as Partial<CartesianTree> | null | undefined)?.root !== "number") {
    throw wrongType("tree", "a CartesianTree", tree);
  }
  checkRange(start, end, tree.size, "values");
  return (indexes.get(tree) ?? buildIndex(tree)).top(start, end);
}
