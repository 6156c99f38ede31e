import { LyndonError } from "@lyndon/core";
import { LENGTH_LIMIT, narrowestCopy, newTable, wrongType } from "@lyndon/core/internal";
import { forestParts, type ForestParts } from "../base-forest";
import type { Forest } from "../forest";
import { NodeTable } from "../node-table";
import { firstBadNode } from "./packed-nodes";

/** Whether some forest has these numbers of leaves and nodes. */
export function areCounts(leafCount: number, nodeCount: number): boolean {
  if (!Number.isInteger(leafCount) || !Number.isInteger(nodeCount)) return false;
  const mostNodes = Math.max(2 * leafCount - 1, 0);
  return (
    leafCount >= 0 && leafCount < LENGTH_LIMIT && nodeCount >= leafCount && nodeCount <= mostNodes
  );
}

/** The parts of any forest. One whose layout is unknown is read through its public methods. */
export function partsOf(forest: Forest): Omit<ForestParts, "layout"> {
  const candidate = Object(forest) as Partial<Forest>;
  const parts = forestParts(candidate as Forest);
  if (parts) return parts;
  if ((["start", "end", "label"] as const).some((name) => typeof candidate[name] !== "function")) {
    throw wrongType("forest", "a Forest", forest);
  }
  const { leafCount, nodeCount } = forest;
  if (!areCounts(leafCount, nodeCount)) {
    const message = `No binary forest has ${leafCount} leaves and ${nodeCount} nodes`;
    throw new LyndonError("INVALID_FOREST", message);
  }
  const shape = new NodeTable(newTable(nodeCount - leafCount), newTable(nodeCount - leafCount));
  for (let node = leafCount; node < nodeCount; node++)
    shape.add(forest.start(node), forest.end(node));
  const node = firstBadNode(shape, leafCount);
  if (node >= 0) {
    const message = `Node ${node} does not join two neighbouring trees. Internal nodes must be numbered in postorder.`;
    throw new LyndonError("INVALID_FOREST", message);
  }
  const letters = Array.from({ length: leafCount }, (_, leaf) => forest.label(leaf));
  const values = letters.every((letter) => typeof letter === "number")
    ? narrowestCopy(letters)
    : letters;
  return { leafCount, shape, labels: { isText: false, values } };
}
