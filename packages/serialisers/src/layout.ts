import { allocate, newTable } from "@lyndon/core/internal";
import type { Forest } from "@lyndon/trees";
import { ownForest } from "@lyndon/trees/internal";

/** Where to draw each node of a forest, in units of one letter across and one level up. */
export interface ForestLayout {
  /**
   * The horizontal position of each node. Leaf i is at i, and an internal node is over the gap at
   * which it splits.
   */
  readonly x: Float64Array;
  /** The height of each node, which is 0 for a leaf. The axis points upwards. */
  readonly y: Int32Array;
  /** The greatest `y`, or 0 for an empty forest. */
  readonly height: number;
}

/**
 * The layout behind {@link toSvg} and {@link toTikz}, for drawing a forest yourself. Leaves are in
 * word order on a baseline, and straight edges never cross.
 *
 * @remarks O(n) time, twelve bytes per node. For a Cartesian tree, pass `tree.withLeaves()`.
 * @example
 * ```js
 * import { layoutForest } from "@lyndon/serialisers";
 * import { leftLyndonTree } from "@lyndon/trees";
 *
 * const { x, y, height } = layoutForest(leftLyndonTree("aab"));
 * [...x]; // => [0, 1, 2, 1.5, 0.5]
 * [...y]; // => [0, 0, 0, 1, 2]
 * height; // => 2
 * ```
 */
export function layoutForest(forest: Forest): ForestLayout {
  const { leafCount } = ownForest(forest);
  const x = allocate(Float64Array, forest.nodeCount);
  const y = newTable(forest.nodeCount);
  let height = 0;
  for (let leaf = 0; leaf < leafCount; leaf++) x[leaf] = leaf;
  for (let node = leafCount; node < x.length; node++) {
    const left = forest.left(node);
    x[node] = forest.end(left) - 0.5;
    y[node] = Math.max(y[left], y[forest.right(node)]) + 1;
    height = Math.max(height, y[node]);
  }
  return { x, y, height };
}
