import { TableBuilder, temporary } from "@lyndon/core/internal";
import type { ForestParts } from "@lyndon/trees/internal";
import { LeafWindow, WINDOW } from "./leaf-window";

/**
 * The children of the internal nodes over one range of leaves after another, a window of nodes at a
 * time. Each range is whole trees, and its nodes are numbered as in a forest of its own.
 */
export class NodeWindow {
  /** Entry k belongs to node `from + k`. */
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
  from = 0;
  to = 0;
  /** The roots of the finished subtrees that have no parent yet. In the end, those of the range. */
  readonly roots: TableBuilder;
  readonly #leaves: LeafWindow;
  #start = 0;
  #end = 0;
  /** The next leaf, and how many nodes the one before it has yet to close. */
  #leaf = 0;
  #closes = 0;

  constructor(parts: ForestParts) {
    const { leafCount, shape } = parts;
    this.lefts = temporary(Int32Array, Math.min(shape.count, WINDOW));
    this.rights = temporary(Int32Array, this.lefts.length);
    this.#leaves = new LeafWindow(parts);
    this.roots = new TableBuilder(temporary(Int32Array, Math.min(leafCount, WINDOW) + 1));
  }

  /** Whether the current window is the last of its range. */
  get isLast(): boolean {
    return this.#leaf === this.#end && this.#closes === 0;
  }

  /** Turns to the leaves from `start` to `end`, which come after all that it has seen. */
  begin(start: number, end: number): void {
    while (this.#leaves.to < start) this.#leaves.advance();
    this.#leaf = this.#start = start;
    this.#end = end;
    this.from = this.to = end - start;
    this.roots.length = 0;
  }

  /** Moves on to the next nodes of the range, if it has any. */
  advance(): void {
    const { lefts, rights, roots } = this;
    const leaves = this.#leaves;
    const from = (this.from = this.to);
    const start = this.#start;
    let k = 0;
    while (k < WINDOW && !this.isLast) {
      if (this.#leaf === leaves.to && this.#closes === 0) leaves.advance();
      const { counts } = leaves;
      const first = leaves.from;
      const last = Math.min(leaves.to, this.#end);
      roots.reserve(last - this.#leaf + 1);
      const stack = roots.entries;
      let top = roots.length;
      let leaf = this.#leaf;
      let closes = this.#closes;
      // Each step closes a node, or puts the next leaf on the stack.
      while (k < WINDOW) {
        if (closes > 0) {
          rights[k] = stack[--top];
          lefts[k] = stack[top - 1];
          stack[top - 1] = from + k++;
          closes--;
        } else if (leaf < last) {
          const count = counts[leaf - first];
          closes = (0 - count) & (count >> 31);
          stack[top++] = leaf++ - start;
        } else break;
      }
      roots.length = top;
      this.#leaf = leaf;
      this.#closes = closes;
    }
    this.to = from + k;
  }
}
