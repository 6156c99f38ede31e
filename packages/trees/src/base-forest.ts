import type { BracketCounts } from "./bracket-counts";
import { checkIndex } from "./check-index";
import type { Forest } from "./forest";
import { depthTable, heightTable } from "./indexes";
import { labelAt, type Labels } from "./labels";
import { walk, type WalkOrder } from "./walks";

/** Names what `ForestParts` holds and means, down to the shapes that are packed. It must change with them. */
const LAYOUT = "bracket counts 1";

interface Shape {
  /** The number of internal nodes. */
  readonly count: number;
  brackets(leafCount: number): BracketCounts;
}

/** What a forest is made of, for writers that cannot afford a checked call per node. */
export interface ForestParts {
  readonly layout: string;
  readonly leafCount: number;
  readonly shape: Shape;
  readonly labels: Labels;
}

/** All of a forest that does not depend on how its nodes are stored. */
export abstract class BaseForest<Label> implements Forest<Label> {
  readonly leafCount: number;
  readonly nodeCount: number;
  readonly #parts: ForestParts;
  #roots: Int32Array | undefined;
  #depths: Int32Array | undefined;
  #heights: Int32Array | undefined;

  constructor(leafCount: number, shape: Shape, labels: Labels) {
    this.leafCount = leafCount;
    this.nodeCount = leafCount + shape.count;
    this.#parts = { layout: LAYOUT, leafCount, shape, labels };
  }

  abstract left(node: number): number;
  abstract right(node: number): number;
  abstract start(node: number): number;
  abstract end(node: number): number;
  abstract parent(node: number): number;
  protected abstract findRoots(): Int32Array;
  /** Throws if the forest's memory has gone to another. */
  protected abstract checkFresh(): void;

  get parts(): ForestParts {
    this.checkFresh();
    return this.#parts;
  }

  get roots(): Int32Array {
    this.checkFresh();
    // A table whose buffer has gone to a worker is empty.
    if (!this.#roots?.length) this.#roots = this.findRoots();
    return this.#roots;
  }

  isLeaf(node: number): boolean {
    this.check(node);
    return node < this.leafCount;
  }

  label(leaf: number): Label {
    this.checkFresh();
    checkIndex(leaf, this.leafCount, "leaf");
    return labelAt(this.#parts.labels, leaf) as Label;
  }

  depth(node: number): number {
    this.check(node);
    return (this.#depths ??= depthTable(this))[node];
  }

  height(node: number): number {
    this.check(node);
    return (this.#heights ??= heightTable(this))[node];
  }

  preorder(node?: number): IterableIterator<number> {
    return this.#walk(node, "pre");
  }

  inorder(node?: number): IterableIterator<number> {
    return this.#walk(node, "in");
  }

  postorder(node?: number): IterableIterator<number> {
    return this.#walk(node, "post");
  }

  #walk(node: number | undefined, order: WalkOrder): IterableIterator<number> {
    if (node !== undefined) this.check(node);
    return walk(this, node === undefined ? this.roots : [node], order);
  }

  protected check(node: number): void {
    this.checkFresh();
    checkIndex(node, this.nodeCount, "node");
  }
}

/**
 * The parts of a forest that has this release's layout, whichever copy of the package built it.
 * Throws `STALE_FOREST` if its arena was reused.
 */
export function forestParts(forest: Forest): ForestParts | undefined {
  const { parts } = forest as Partial<BaseForest<unknown>>;
  return parts?.layout === LAYOUT ? parts : undefined;
}
