// The forests of a block are one forest, in which a new factor starts wherever a word does. The
// writers read that one. The forest of a single word is built again when it is asked for.
import { nameAt, type OrderOptions, type WordBlock } from "@lyndon/core";
import { blockLyndonArray, readBlock, startAt, wrongType } from "@lyndon/core/internal";
import { buildForest } from "./arena-forest";
import { checkIndex } from "./check-index";
import { CompactForest } from "./compact-left-lyndon-forest";
import { plainMarking } from "./compact/marking";
import type { Forest } from "./forest";
import type { ForestOptions } from "./forest-options";
import { fastBlockMarking } from "./kernels/marking";
import type { Labels } from "./labels";
import type { NodeTable } from "./node-table";
import { addRightNodes } from "./right-lyndon-forest";

/** A forest, and the name of its word if that has one. */
export interface NamedForest<Label = unknown> {
  readonly name?: string;
  readonly forest: Forest<Label>;
}

/** The forest of each word of a block. Their labels are strings if the block's letters are characters. */
export interface BlockForests<Label = unknown> extends Iterable<NamedForest<Label>> {
  /** The number of words. */
  readonly length: number;
  /**
   * The forest of word `index`, which is made by this call in time linear in that word. A negative
   * index counts from the end. Any other index out of range throws `OUT_OF_RANGE`.
   */
  at(index: number): NamedForest<Label>;
}

/** What the writers read: a block, and the one forest of all its words. */
export interface BlockParts {
  readonly block: WordBlock;
  readonly whole: Forest;
}

type Build = <Label>(block: WordBlock, options?: ForestOptions<Label>) => Forest<Label>;

class Forests<Label> implements BlockForests<Label> {
  readonly length: number;
  readonly #parts: BlockParts;
  readonly #build: Build;
  readonly #order: ForestOptions<Label>;

  constructor(block: WordBlock, options: ForestOptions<Label> | undefined, build: Build) {
    this.#parts = { block, whole: build(block, options) };
    this.#build = build;
    this.#order = { ...options, arena: undefined };
    this.length = block.ends.length;
  }

  get blockParts(): BlockParts {
    return this.#parts;
  }

  at(index: number): NamedForest<Label> {
    if (typeof index !== "number") throw wrongType("index", "a number", index);
    const k = index < 0 && index >= -this.length ? index + this.length : index;
    checkIndex(k, this.length, "word");
    const { block, whole } = this.#parts;
    const name = nameAt(block, k);
    const forest =
      this.length === 1 ? (whole as Forest<Label>) : this.#build(wordAt(block, k), this.#order);
    return name === undefined ? { forest } : { name, forest };
  }

  *[Symbol.iterator](): IterableIterator<NamedForest<Label>> {
    for (let k = 0; k < this.length; k++) yield this.at(k);
  }
}

/** Word k as a block of one. */
function wordAt({ letters, characters, ends }: WordBlock, k: number): WordBlock {
  const word = letters.subarray(startAt(ends, k), ends[k]);
  return { letters: word, characters, ends: Int32Array.of(word.length) };
}

function labelsIn({ letters, characters }: WordBlock): Labels {
  return { isText: characters, values: letters };
}

const buildLeft: Build = (block, options) => {
  const letters = readBlock(block, options);
  const marking = fastBlockMarking(letters, block.ends) ?? plainMarking(letters, block.ends);
  return new CompactForest(labelsIn(block), letters.length, marking);
};

const buildRight: Build = (block, options) => {
  const letters = readBlock(block, options);
  const addNodes = (nodes: NodeTable): void => {
    addRightNodes(blockLyndonArray(letters, block.ends, [nodes.sizes, nodes.ends]), nodes);
  };
  return buildForest(labelsIn(block), letters.length, addNodes, options?.arena);
};

/** The parts of a block's forests, whichever copy of the package built them. */
export function blockParts(forests: unknown): BlockParts | undefined {
  return (Object(forests) as Partial<Forests<unknown>>).blockParts;
}

/**
 * The left Lyndon forest of each word of a block. `writeForests` from `@lyndon/serialisers` writes them
 * all without making an object for any, so that a million short words are as fast as one long word.
 *
 * @remarks O(n) time for n letters in all, and under two bits of memory for each. The forests are those
 * of {@link compactLeftLyndonForest}. They borrow the block's letters, so do not change those while the
 * forests are in use. An error in a word has that word's `index`.
 * @example
 * ```js
 * import { wordBlock } from "@lyndon/core";
 * import { leftLyndonForests } from "@lyndon/trees";
 *
 * const forests = leftLyndonForests(wordBlock(["aab", "banana"], { names: ["x", "y"] }));
 * Array.from(forests, ({ name, forest }) => [name, forest.roots.length]); // => [["x", 1], ["y", 4]]
 * ```
 */
export function leftLyndonForests<Label = string>(
  block: WordBlock,
  options?: OrderOptions<Label>,
): BlockForests<Label> {
  return new Forests(block, options, buildLeft);
}

/**
 * The right Lyndon forest of each word of a block, as {@link leftLyndonForests} gives the left ones.
 *
 * @remarks O(n) time for n letters in all, and eight bytes of memory for each. The forests borrow the
 * block's letters. An `arena` holds the nodes of the whole block.
 * @example
 * ```js
 * import { wordBlock } from "@lyndon/core";
 * import { rightLyndonForests } from "@lyndon/trees";
 *
 * const { forest } = rightLyndonForests(wordBlock(["ba", "aabb"])).at(1);
 * forest.end(forest.left(forest.roots[0])); // => 1
 * ```
 */
export function rightLyndonForests<Label = string>(
  block: WordBlock,
  options?: ForestOptions<Label>,
): BlockForests<Label> {
  return new Forests(block, options, buildRight);
}
