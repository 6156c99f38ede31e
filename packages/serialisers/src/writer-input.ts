import { LyndonError } from "@lyndon/core";
import { describe, wrongType } from "@lyndon/core/internal";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { forestParts, labelAt, ownForest } from "@lyndon/trees/internal";
import type { ForestParts, Labels } from "@lyndon/trees/internal";
import { asCharacters, characterOf } from "./letters/characters";

/** What the nodes show. */
export interface WriteOptions {
  /**
   * Whether leaves show their letters (the default) or their positions. The nodes of a Cartesian
   * tree show their values or their indices.
   */
  readonly labels?: "letters" | "positions";
  /**
   * Whether to number the internal nodes of each tree in postorder from 0. In a left Lyndon tree
   * that is the rank of the node's prefix. It has no effect on a Cartesian tree.
   */
  readonly ranks?: boolean;
  /**
   * Whether to write each byte as the character with that code, so `A` for 65. Use it for the
   * sequences of `@lyndon/reader`. Strings stay as they are; other letters throw `INVALID_LETTER`.
   */
  readonly characters?: boolean;
}

/**
 * A writer's checked arguments: a forest, and what its nodes show. A Cartesian tree is the internal
 * nodes of its completion, whose leaves are not shown.
 */
export class WriterInput {
  readonly forest: Forest;
  readonly parts: ForestParts;
  /** The letters of the leaves, as they are shown. */
  readonly labels: Labels;
  readonly cartesian: CartesianTree | undefined;
  readonly positions: boolean;
  readonly ranks: boolean;
  readonly #characters: boolean;
  /** The internal nodes of the tree that was last asked for a rank. */
  #tree: { first: number; root: number } | undefined;

  constructor(tree: Forest | CartesianTree, options: WriteOptions = {}) {
    if (Object(tree) !== tree || !("withLeaves" in tree || "leafCount" in tree)) {
      throw wrongType("tree", "a Forest or CartesianTree from @lyndon/trees", tree);
    }
    checkOptions(options);
    const { labels = "letters", ranks = false, characters = false } = options;
    if (typeof labels !== "string") throw wrongType("labels", "a string", labels);
    if (typeof ranks !== "boolean") throw wrongType("ranks", "a boolean", ranks);
    if (typeof characters !== "boolean") throw wrongType("characters", "a boolean", characters);
    if (labels !== "letters" && (labels as string) !== "positions") {
      const message = `labels must be "letters" or "positions"; got ${describe(labels)}`;
      throw new LyndonError("INVALID_OPTION", message);
    }
    this.cartesian = "withLeaves" in tree ? tree : undefined;
    this.forest = ownForest("withLeaves" in tree ? tree.withLeaves() : tree);
    this.parts = forestParts(this.forest) as ForestParts;
    this.positions = labels === "positions";
    this.ranks = ranks;
    this.#characters = characters;
    this.labels = this.parts.labels;
    if (!characters) return;
    if (!this.cartesian) this.labels = asCharacters(this.labels, this.parts.leafCount);
    else for (let index = 0; index < this.cartesian.size; index++) this.valueAt(index);
  }

  /** The shown nodes are those from this one on. */
  get firstShown(): number {
    return this.cartesian ? this.forest.leafCount : 0;
  }

  checkFresh(): void {
    forestParts(this.forest);
  }

  /** The Cartesian index of an internal node: the position of its left child's last leaf. */
  indexOf(node: number): number {
    return this.forest.end(this.forest.left(node)) - 1;
  }

  /** The value at an index of the Cartesian tree, as it is shown. */
  valueAt(index: number): unknown {
    const value = this.cartesian?.value(index);
    return this.#characters ? characterOf(value, index) : value;
  }

  /** The text that a node shows, not yet escaped, if it shows any. */
  textOf(node: number): string | undefined {
    const { forest, cartesian, positions } = this;
    if (node < forest.leafCount) {
      return cartesian ? undefined : String(positions ? node : labelAt(this.labels, node));
    }
    if (cartesian) {
      const index = this.indexOf(node);
      return String(positions ? index : this.valueAt(index));
    }
    if (!this.ranks) return undefined;
    if (!this.#tree || node < this.#tree.first || node > this.#tree.root)
      this.#tree = treeOf(forest, node);
    return String(node - this.#tree.first);
  }
}

export function checkOptions(options: unknown): void {
  if (Object(options) !== options) throw wrongType("options", "an object", options);
}

/** The first and last internal node of the tree that holds `node`. */
function treeOf(forest: Forest, node: number): { first: number; root: number } {
  const { roots } = forest;
  const start = forest.start(node);
  let low = 0;
  for (let high = roots.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (forest.start(roots[middle]) <= start) low = middle;
    else high = middle;
  }
  // Each tree before it has one internal node fewer than it has leaves.
  return { first: forest.leafCount + forest.start(roots[low]) - low, root: roots[low] };
}
