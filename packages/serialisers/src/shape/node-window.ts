import { TableBuilder, temporary } from "@lyndon/core/internal";
import type { ForestParts } from "@lyndon/trees/internal";
import { LeafWindow, WINDOW } from "./leaf-window";

/** The children of a forest's internal nodes, one window of nodes after another. */
export class NodeWindow {
  /** Entry k belongs to node `from + k`. */
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
  from: number;
  to: number;
  readonly #nodeCount: number;
  readonly #leaves: LeafWindow;
  /** The roots of the finished subtrees that have no parent yet. */
  readonly #stack: TableBuilder;
  /** The next leaf, and how many nodes the one before it has yet to close. */
  #leaf = 0;
  #closes = 0;

  constructor(parts: ForestParts) {
    const { leafCount, shape } = parts;
    this.lefts = temporary(Int32Array, Math.min(shape.count, WINDOW));
    this.rights = temporary(Int32Array, this.lefts.length);
    this.from = this.to = leafCount;
    this.#nodeCount = leafCount + shape.count;
    this.#leaves = new LeafWindow(parts);
    this.#stack = new TableBuilder(temporary(Int32Array, Math.min(leafCount, WINDOW) + 1));
  }

  /** Moves on to the next nodes, and says whether there are any. */
  advance(): boolean {
    const { lefts, rights } = this;
    const leaves = this.#leaves;
    const from = (this.from = this.to);
    const size = Math.min(WINDOW, this.#nodeCount - from);
    this.to = from + size;
    for (let k = 0; k < size;) {
      if (this.#leaf === leaves.to && this.#closes === 0) leaves.advance();
      const { counts } = leaves;
      const first = leaves.from;
      const last = leaves.to;
      this.#stack.reserve(last - this.#leaf + 1);
      const stack = this.#stack.entries;
      let top = this.#stack.length;
      let leaf = this.#leaf;
      let closes = this.#closes;
      // Each step closes a node, or puts the next leaf on the stack.
      while (k < size) {
        if (closes > 0) {
          rights[k] = stack[--top];
          lefts[k] = stack[top - 1];
          stack[top - 1] = from + k++;
          closes--;
        } else if (leaf < last) {
          const count = counts[leaf - first];
          closes = (0 - count) & (count >> 31);
          stack[top++] = leaf++;
        } else break;
      }
      this.#stack.length = top;
      this.#leaf = leaf;
      this.#closes = closes;
    }
    return size > 0;
  }
}
