import { LyndonError, type LetterOf, type Word } from "@lyndon/core";
import { describe, newTable, readWord, wrongType, type Letters } from "@lyndon/core/internal";
import { buildForest } from "./arena-forest";
import { checkIndex } from "./check-index";
import type { Forest } from "./forest";
import { labelAt, labelsOf, type Labels } from "./labels";
import { memoryOf } from "./node-arena";
import type { NodeTable } from "./node-table";

/** Which value goes on top, and how values compare. */
export interface CartesianTreeOptions<Value = unknown> {
  /** Whether the least (the default) or the greatest value is the root. */
  readonly heap?: "min" | "max";
  /**
   * Compares two values, returning a negative number, zero or a positive number as for
   * `Array.prototype.sort`. Default: the natural order.
   */
  readonly compare?: (a: Value, b: Value) => number;
}

/**
 * A binary tree over the indices of a sequence. It is a heap by value, and an inorder walk visits
 * the indices in order.
 */
export interface CartesianTree<Value = unknown> {
  /** The number of values, which is also the number of nodes. */
  readonly size: number;
  /** The index of the top value, or −1 if there are no values. */
  readonly root: number;
  /** The left child, or −1. */
  left(index: number): number;
  /** The right child, or −1. */
  right(index: number): number;
  /** The parent, or −1 for the root. */
  parent(index: number): number;
  /** The value at an index. */
  value(index: number): Value;
  /**
   * The tree with a leaf in place of every missing child. It has `size + 1` leaves, labelled by
   * their positions. Index i becomes the node that splits leaves i and i + 1.
   */
  withLeaves(): Forest<number>;
  /**
   * The tree with a leaf in place of every missing child, and with the `size + 1` letters of `word`
   * as labels.
   */
  withLeaves<W extends Word>(word: W): Forest<LetterOf<W>>;
}

class LinkedCartesianTree<Value> implements CartesianTree<Value> {
  readonly size: number;
  readonly root: number = -1;
  readonly #lefts: Int32Array;
  readonly #rights: Int32Array;
  readonly #parents: Int32Array;
  readonly #values: Labels;

  constructor(order: Letters, values: Labels) {
    const size = (this.size = order.length);
    const lefts = (this.#lefts = newTable(size));
    const rights = (this.#rights = newTable(size).fill(-1));
    const parents = (this.#parents = newTable(size));
    this.#values = values;
    // Index i - 1 and its ancestors are the right spine of the tree so far.
    for (let i = 0; i < size; i++) {
      let below = -1;
      let above = i - 1;
      for (; above >= 0 && order.compare(i, above) < 0; above = parents[above]) below = above;
      lefts[i] = below;
      parents[i] = above;
      if (below >= 0) parents[below] = i;
      if (above >= 0) rights[above] = i;
      else this.root = i;
    }
  }

  left(index: number): number {
    return this.#lefts[this.#checked(index)];
  }

  right(index: number): number {
    return this.#rights[this.#checked(index)];
  }

  parent(index: number): number {
    return this.#parents[this.#checked(index)];
  }

  value(index: number): Value {
    return labelAt(this.#values, this.#checked(index)) as Value;
  }

  withLeaves<Label>(word: Word = newTable(this.size + 1).map((_, k) => k)): Forest<Label> {
    // The letters are only labels, so any will do: they need no order.
    const { length } = readWord(word, { compare: () => 0 });
    if (length !== this.size + 1) {
      const message = `The tree has ${this.size + 1} leaves, but the word has ${length} letters`;
      throw new LyndonError("INVALID_OPTION", message);
    }
    return buildForest(word, length, (nodes) => {
      this.#addNodes(nodes);
    });
  }

  /** Leaf i + 1 is the last of index i, if that has no right child, and of the spine above it. */
  #addNodes(nodes: NodeTable): void {
    for (let i = 0; i < this.size; i++) {
      if (this.#rights[i] >= 0) continue;
      let start = i + 1;
      for (let index = i; index >= 0 && index <= i; index = this.#parents[index]) {
        start = nodes.joinLeft(start, i + 2);
      }
    }
  }

  #checked(index: number): number {
    checkIndex(index, this.size, "index");
    return index;
  }
}

/**
 * The Cartesian tree of a sequence of values. The least (or greatest) value is the root. Its
 * children are the trees of the values before it and after it. If values are equal, the leftmost is
 * the ancestor.
 *
 * @remarks O(n) time, fewer than 2n comparisons. The sequence may have any type that a word may
 * have.
 * @example
 * ```js
 * import { cartesianTree } from "@lyndon/trees";
 *
 * const tree = cartesianTree([0, 3, 1, 2], { heap: "max" });
 * [tree.root, tree.left(1), tree.right(1)]; // => [1, 0, 3]
 * tree.withLeaves("ababb").nodeCount; // => 9
 * ```
 */
export function cartesianTree<W extends Word>(
  values: W,
  options: CartesianTreeOptions<LetterOf<W>> = {},
): CartesianTree<LetterOf<W>> {
  if (Object(options) !== options) throw wrongType("options", "an object", options);
  const { heap = "min", compare } = options;
  if (!["min", "max"].includes(heap)) {
    throw new LyndonError("INVALID_OPTION", `heap must be "min" or "max"; got ${describe(heap)}`);
  }
  const order = readWord(values, { compare, descending: heap === "max" });
  return new LinkedCartesianTree(order, labelsOf(values, order.length, memoryOf(undefined)));
}
