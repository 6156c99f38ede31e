import { LyndonError } from "@lyndon/core";
import { LENGTH_LIMIT, wrongType } from "@lyndon/core/internal";
import { buildForest } from "./arena-forest";
import { forestParts } from "./base-forest";
import type { Forest } from "./forest";
import { firstBadNode } from "./packing/packed-nodes";

/** Whether some forest has these numbers of leaves and nodes. */
export function areCounts(leafCount: number, nodeCount: number): boolean {
  if (!Number.isInteger(leafCount) || !Number.isInteger(nodeCount)) return false;
  const mostNodes = Math.max(2 * leafCount - 1, 0);
  return (
    leafCount >= 0 && leafCount < LENGTH_LIMIT && nodeCount >= leafCount && nodeCount <= mostNodes
  );
}

/** Throws unless the value has the members that every use of a forest needs. */
export function checkForest(value: unknown): void {
  const { leafCount, nodeCount, start, end, label } = (value ?? {}) as Record<string, unknown>;
  const hasCounts = Number.isInteger(leafCount) && Number.isInteger(nodeCount);
  const canAnswer =
    typeof start === "function" && typeof end === "function" && typeof label === "function";
  if (!hasCounts || !canAnswer) throw wrongType("forest", "a Forest from @lyndon/trees", value);
}

/**
 * The forest itself if its layout is known. Any other, such as a program's own or one from another
 * version of this package, is checked and copied through its public methods.
 */
export function ownForest(forest: Forest): Forest {
  if (Object(forest) === forest && forestParts(forest)) return forest;
  checkForest(forest);
  const { leafCount, nodeCount } = forest;
  if (!areCounts(leafCount, nodeCount)) {
    const message = `No binary forest has ${leafCount} leaves and ${nodeCount} nodes`;
    throw new LyndonError("INVALID_FOREST", message);
  }
  const word = Array.from({ length: leafCount }, (_, leaf) => forest.label(leaf));
  return buildForest(word, leafCount, (nodes) => {
    for (let node = leafCount; node < nodeCount; node++)
      nodes.add(forest.start(node), forest.end(node));
    const node = firstBadNode(nodes, leafCount);
    if (node < 0) return;
    const message = `Node ${node} does not join two neighbouring trees. Internal nodes must be numbered in postorder.`;
    throw new LyndonError("INVALID_FOREST", message);
  });
}
