// Tables that a forest builds on first use. Children precede their parents, so each is one pass.
import { newTable } from "@lyndon/core/internal";
import type { Forest } from "./forest";

export function parentTable(forest: Forest): Int32Array {
  const parents = newTable(forest.nodeCount).fill(-1);
  for (let node = forest.leafCount; node < parents.length; node++) {
    parents[forest.left(node)] = parents[forest.right(node)] = node;
  }
  return parents;
}

export function depthTable(forest: Forest): Int32Array {
  const depths = newTable(forest.nodeCount);
  for (let node = depths.length - 1; node >= forest.leafCount; node--) {
    depths[forest.left(node)] = depths[forest.right(node)] = depths[node] + 1;
  }
  return depths;
}

export function heightTable(forest: Forest): Int32Array {
  const heights = newTable(forest.nodeCount);
  for (let node = forest.leafCount; node < heights.length; node++) {
    heights[node] = Math.max(heights[forest.left(node)], heights[forest.right(node)]) + 1;
  }
  return heights;
}
