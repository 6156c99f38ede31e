import { TableBrackets, type BracketCounts } from "./bracket-counts";

/**
 * The internal nodes of a binary forest, in left-to-right postorder. Node r covers the `sizes[r]`
 * leaves before position `ends[r]`.
 *
 * Those eight bytes are the whole structure. A subtree of s leaves is the s − 1 nodes that end with
 * its root, so an internal right child is the node just before its parent, and an internal left
 * child is the node just before the right child's subtree.
 */
export class NodeTable {
  constructor(
    public sizes: Int32Array,
    public ends: Int32Array,
    public count = 0,
  ) {}

  /** Appends the node over the leaves from `start` to `end`. Its subtrees must be there already. */
  add(start: number, end: number): void {
    this.sizes[this.count] = end - start;
    this.ends[this.count++] = end;
  }

  /** The leaf count of the tree that ends at `end`, given the last node `r` not to its right. */
  sizeBefore(end: number, r: number): number {
    return r >= 0 && this.ends[r] === end ? this.sizes[r] : 1;
  }

  /** Joins the last tree, from `start` to `end`, with the one on its left. Gives the new start. */
  joinLeft(start: number, end: number): number {
    const joinedStart = start - this.sizeBefore(start, this.count - (end - start));
    this.add(joinedStart, end);
    return joinedStart;
  }

  brackets(leafCount: number): BracketCounts {
    return new TableBrackets(this.sizes, this.ends, this.count, leafCount);
  }
}
