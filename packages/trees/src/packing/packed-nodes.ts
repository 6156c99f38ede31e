import { newTable, temporary } from "@lyndon/core/internal";
import { NodeTable } from "../node-table";
import { damaged, readTable } from "./damaged";

/** The two columns of a `NodeTable`, with no spare room. */
export interface PackedNodes {
  readonly sizes: Int32Array;
  readonly ends: Int32Array;
}

export function packNodes(nodes: NodeTable): PackedNodes {
  const [sizes, ends] = [nodes.sizes, nodes.ends].map((column) => {
    const copy = newTable(nodes.count);
    copy.set(column.subarray(0, nodes.count));
    return copy;
  });
  return { sizes, ends };
}

/** The table on the packed columns themselves, once they are checked. */
export function unpackNodes(
  packed: Record<string, unknown>,
  leafCount: number,
  count: number,
): NodeTable {
  const sizes = readTable("sizes", packed.sizes, count);
  const nodes = new NodeTable(sizes, readTable("ends", packed.ends, count), count);
  const node = firstBadNode(nodes, leafCount);
  if (node >= 0) throw damaged(`node ${node} does not join two neighbouring trees`);
  return nodes;
}

/** The first node that is not the join of the last two trees up to its end, or −1. */
export function firstBadNode(nodes: NodeTable, leafCount: number): number {
  const { sizes, ends, count } = nodes;
  // The number of nodes in the largest tree so far that ends at each position. `sizeBefore` would
  // need no table, but its branch is unpredictable and would take most of the time.
  const nodesAt = temporary(Int32Array, leafCount + 1);
  // The nodes before r are a forest in postorder, and none of them ends after `lastEnd`.
  for (let r = 0, lastEnd = 0; r < count; r++) {
    const size = sizes[r];
    const end = ends[r];
    if (size < 2 || size > end || end < lastEnd || end > leafCount) return leafCount + r;
    const split = end - nodesAt[end] - 1;
    if (size !== nodesAt[split] + nodesAt[end] + 2) return leafCount + r;
    nodesAt[end] = size - 1;
    lastEnd = end;
  }
  return -1;
}
