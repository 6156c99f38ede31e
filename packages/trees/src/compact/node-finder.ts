// Finds nodes from the marks alone. "The compact encoding" in docs/architecture.md draws the example
// used here, the factor ababbababbabac. Lengths and ranks count within one factor.
//
// The Lyndon prefixes are the left spine, and the one of q letters is the node of rank q − 2. Between
// neighbouring ones of p and q letters lies a *segment*: q − p − 1 letters that repeat the factor's
// start, and a greater letter. The repeated letters are a row of trees, each a copy of the longest
// Lyndon prefix that still fits. A *bundle* joins one of those trees with the rest of the segment.
// The segment's nodes have the ranks from p − 1 to q − 2. For p = 5 and q = 14 they are:
//
//   the nodes of the trees, from the left    ababb: 4 to 7    ab: 8       a: none
//   the bundles, from the right              a·c: 9           ab·ac: 10   ababb·abac: 11
//   the spine node                           ababb·ababbabac: 12
//
// So a tree that starts at `at`, after `t` other trees of its segment, has its first node at rank
// at − 1 − t, and its bundle at rank q − 3 − t.
//
// Each search finds the segment, then the tree in it, and goes on in the prefix of which that tree is
// a copy. Equal trees are passed over together, which at least halves what is left of the segment,
// and the search goes on inside a tree no longer than that. So it takes O(log n) look-ups in all.
import type { MarkIndex } from "./mark-index";

/** Results of several numbers are left in fields, so that a search allocates nothing. */
export class NodeFinder {
  /** The span of the node that `locate` last found, and where its right child starts. */
  start = 0;
  split = 0;
  end = 0;
  private locatedRank = -1;
  /** The factor last visited: its span, and the rank in the forest of its first node. */
  private factorStart = 0;
  private factorEnd = 0;
  private firstRank = 0;
  /** The tree that `findTree` last found: its start, its leaves, and the trees before it. */
  private treeStart = 0;
  private treeSize = 0;
  private treesBefore = 0;

  constructor(
    private readonly index: MarkIndex,
    private readonly leafCount: number,
  ) {}

  /** Finds the internal node of this rank in the forest. */
  locate(forestRank: number): this {
    if (forestRank === this.locatedRank) return this;
    this.visitFactorOfRank(forestRank);
    this.locatedRank = forestRank;
    const { index, factorStart } = this;
    // The node has this rank in the copy of a Lyndon prefix that starts at `origin`.
    let rank = forestRank - this.firstRank;
    for (let origin = factorStart; ;) {
      const p = index.longestPrefix(factorStart, rank + 1);
      const q = index.nextPrefix(factorStart, rank + 1);
      if (rank === q - 2) return this.found(origin, origin + p, origin + q);
      // Counting from `at`, the node is the bundle of tree number `bundledTree` if there is such a
      // tree. Otherwise it has `rank` among the nodes of the trees.
      let bundledTree = q - 3 - rank;
      rank -= p - 1;
      for (let at = p; ;) {
        const size = index.longestPrefix(factorStart, q - 1 - at);
        const copies = ((q - 1 - at) / size) | 0;
        const nodesPerCopy = size - 1;
        if (bundledTree < copies) {
          const start = origin + at + bundledTree * size;
          return this.found(start, start + size, origin + q);
        }
        if (rank < copies * nodesPerCopy) {
          origin += at + ((rank / nodesPerCopy) | 0) * size;
          rank %= nodesPerCopy;
          break;
        }
        bundledTree -= copies;
        rank -= copies * nodesPerCopy;
        at += copies * size;
      }
    }
  }

  /** The parent of the node that spans these leaves, or −1. */
  parentOf(start: number, end: number): number {
    this.visitFactorAt(start);
    const { index, factorStart } = this;
    // The node is in a copy of the Lyndon prefix of `size` letters, which starts at `origin`. That
    // copy's first node is `firstNode`, and its parent is `above`.
    let size = this.factorEnd - factorStart;
    let origin = factorStart;
    let firstNode = this.leafCount + this.firstRank;
    let above = -1;
    while (start > origin) {
      const q = this.findTree(start - origin);
      const bundle = firstNode + q - 3 - this.treesBefore;
      // A node that ends with the segment is a right child, so its parent is the next node.
      if (end === origin + q) return bundle + 1;
      above = bundle;
      size = this.treeSize;
      firstNode += this.treeStart - 1 - this.treesBefore;
      origin += this.treeStart;
    }
    // The node is on the copy's spine. Its parent is the next Lyndon prefix, unless it is the copy.
    if (end - origin === size) return above;
    return firstNode + index.nextPrefix(factorStart, end - origin) - 2;
  }

  /** The lowest node that includes these two or more leaves, or −1. */
  coverOf(start: number, end: number): number {
    this.visitFactorAt(start);
    if (end > this.factorEnd) return -1;
    const { index, factorStart } = this;
    // The leaves are in a copy of a Lyndon prefix, which starts at `origin` and has this first node.
    let origin = factorStart;
    let firstNode = this.leafCount + this.firstRank;
    for (;;) {
      const last = end - 1 - origin;
      // If they start before the segment of the last leaf, only its spine node includes them all.
      if (start - origin < index.longestPrefix(factorStart, last)) {
        return firstNode + index.nextPrefix(factorStart, last) - 2;
      }
      const q = this.findTree(start - origin);
      // If they go beyond the tree of the first leaf, that tree's bundle includes them.
      if (last >= this.treeStart + this.treeSize) return firstNode + q - 3 - this.treesBefore;
      firstNode += this.treeStart - 1 - this.treesBefore;
      origin += this.treeStart;
    }
  }

  /**
   * Finds the tree that holds the leaf at `offset` in the factor, and gives q, the end of its segment.
   * The offset is not 0. The last letter of a segment counts as a tree, but is given no size.
   */
  private findTree(offset: number): number {
    const { index, factorStart } = this;
    const q = index.nextPrefix(factorStart, offset);
    let at = index.longestPrefix(factorStart, offset);
    let size = 0;
    let trees = 0;
    while (at < q - 1) {
      size = index.longestPrefix(factorStart, q - 1 - at);
      const copies = ((offset - at) / size) | 0;
      at += copies * size;
      trees += copies;
      // If one more copy fits in the segment, the leaf is in it.
      if (at + size < q) break;
    }
    this.treeStart = at;
    this.treeSize = size;
    this.treesBefore = trees;
    return q;
  }

  private found(start: number, split: number, end: number): this {
    this.start = start;
    this.split = split;
    this.end = end;
    return this;
  }

  private visitFactorAt(position: number): void {
    if (position >= this.factorStart && position < this.factorEnd) return;
    this.visitFactor(this.index.factorAt(position));
  }

  private visitFactorOfRank(forestRank: number): void {
    const nodeCount = this.factorEnd - this.factorStart - 1;
    if (forestRank >= this.firstRank && forestRank < this.firstRank + nodeCount) return;
    // A factor has one node for each letter but its first. So the letter of this rank among those
    // that are not starts lies in the node's factor, and all other letters before it are starts.
    const startsBefore = this.index.select(forestRank, false) - forestRank;
    this.visitFactor(startsBefore - 1);
  }

  private visitFactor(factor: number): void {
    this.factorStart = this.index.select(factor, true);
    this.factorEnd = this.index.select(factor + 1, true);
    this.firstRank = this.factorStart - factor;
  }
}
