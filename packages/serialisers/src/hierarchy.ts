import { LyndonError } from "@lyndon/core";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { WriterInput } from "./writer-input";

/** Beyond this, the objects would come near the size of a default heap. */
const NODE_LIMIT = 2 ** 24;

/** A node as a plain object. */
export interface HierarchyNode<Label = unknown> {
  /** The node's number, its index in a Cartesian tree, or −1 for the root added over a forest. */
  id: number;
  /** The first position that the node covers. */
  start: number;
  /** The position after the last one that the node covers. */
  end: number;
  /** The letter of a leaf, or the value of a Cartesian node. */
  label?: Label;
  /** The children from left to right. A leaf has no such property. */
  children?: HierarchyNode<Label>[];
}

function forestRoots<Label>(forest: Forest<Label>): HierarchyNode<Label>[] {
  const internal: HierarchyNode<Label>[] = [];
  const objectOf = (id: number): HierarchyNode<Label> =>
    forest.isLeaf(id)
      ? { id, start: id, end: id + 1, label: forest.label(id) }
      : internal[id - forest.leafCount];
  for (let id = forest.leafCount; id < forest.nodeCount; id++) {
    const children = [objectOf(forest.left(id)), objectOf(forest.right(id))];
    internal.push({ id, start: forest.start(id), end: forest.end(id), children });
  }
  return Array.from(forest.roots, objectOf);
}

function cartesianRoots(input: WriterInput, tree: CartesianTree): HierarchyNode[] {
  const { forest } = input;
  // In postorder, a node's children are the last trees finished.
  const finished: HierarchyNode[] = [];
  for (let node = forest.leafCount; node < forest.nodeCount; node++) {
    const id = input.indexOf(node);
    const [start, end, label] = [forest.start(node), forest.end(node) - 1, tree.value(id)];
    const count = Number(start < id) + Number(id + 1 < end);
    finished.push(
      count > 0
        ? { id, start, end, label, children: finished.splice(-count) }
        : { id, start, end, label },
    );
  }
  return finished;
}

/**
 * The tree as nested objects, as d3-hierarchy reads them. A forest that is not exactly one tree gets
 * a root with `id` −1 over its trees.
 *
 * @remarks O(n) time, and one object per node. More than 2^24 nodes throw `TOO_LARGE`. The nesting
 * is as deep as the tree, which may be too deep for `JSON.stringify`. To store a forest, use
 * {@link toJson}.
 * @example
 * ```js
 * import { toHierarchy } from "@lyndon/serialisers";
 * import { leftLyndonTree } from "@lyndon/trees";
 *
 * const root = toHierarchy(leftLyndonTree("aab"));
 * root.children[0]; // => { id: 0, start: 0, end: 1, label: "a" }
 * root.children[1].children.map((leaf) => leaf.label); // => ["a", "b"]
 * ```
 */
export function toHierarchy<Label>(
  tree: Forest<Label> | CartesianTree<Label>,
): HierarchyNode<Label> {
  const input = new WriterInput(tree);
  const { forest, cartesian } = input;
  if (forest.nodeCount - input.firstShown > NODE_LIMIT) {
    const message = `The tree has more than 2^24 nodes, which is too many to create an object for each. Walk the tree itself, or use layoutForest.`;
    throw new LyndonError("TOO_LARGE", message);
  }
  const roots = cartesian ? cartesianRoots(input, cartesian) : forestRoots(forest);
  const end = cartesian ? cartesian.size : forest.leafCount;
  const root = roots.length === 1 ? roots[0] : { id: -1, start: 0, end, children: roots };
  return root as HierarchyNode<Label>;
}
