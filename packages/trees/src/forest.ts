/**
 * A sequence of binary trees whose leaves are the letters of a word.
 *
 * Nodes are integers. The leaves 0 to n − 1 are the word's positions; internal nodes follow from n
 * in left-to-right postorder. In a left Lyndon tree, `node - leafCount` is the rank in the infinite
 * order of the prefix that ends with the node's left child.
 *
 * @remarks A forest takes eight bytes per letter, plus a copy of the letters unless the word is a
 * string. `parent`, `depth` and `height` each build an index on first use, in linear time and eight
 * bytes per letter at most. Everything else takes constant time. A node out of range throws
 * `OUT_OF_RANGE`. For the costs of a compact forest, see {@link compactLeftLyndonForest}.
 * @example
 * ```js
 * import { leftLyndonTree } from "@lyndon/trees";
 *
 * const tree = leftLyndonTree("aab");
 * const [root] = tree.roots;
 * tree.label(tree.left(root)); // => "a"
 * [tree.start(tree.right(root)), tree.end(tree.right(root))]; // => [1, 3]
 * [...tree.postorder()]; // => [0, 1, 2, 3, 4]
 * ```
 */
export interface Forest<Label = unknown> {
  /** The number of leaves, n. */
  readonly leafCount: number;
  /** The number of nodes, leaves included: 2n − k for k trees. */
  readonly nodeCount: number;
  /** The root of each tree, from left to right. A one-letter tree's root is its leaf. */
  readonly roots: Int32Array;
  /** Whether the node is a leaf. */
  isLeaf(node: number): boolean;
  /** The left child, or −1 for a leaf. */
  left(node: number): number;
  /** The right child, or −1 for a leaf. */
  right(node: number): number;
  /** The parent, or −1 for a root. */
  parent(node: number): number;
  /** The position of the node's first leaf. */
  start(node: number): number;
  /** The position after the node's last leaf. */
  end(node: number): number;
  /** The letter at a leaf. */
  label(leaf: number): Label;
  /** The number of edges up to the root. */
  depth(node: number): number;
  /** The number of edges down to the furthest leaf. */
  height(node: number): number;
  /** Visits each node before its children, in the subtree at `node` or in the whole forest. */
  preorder(node?: number): IterableIterator<number>;
  /** Visits each node between its children, in the subtree at `node` or in the whole forest. */
  inorder(node?: number): IterableIterator<number>;
  /** Visits each node after its children, in the subtree at `node` or in the whole forest. */
  postorder(node?: number): IterableIterator<number>;
}
