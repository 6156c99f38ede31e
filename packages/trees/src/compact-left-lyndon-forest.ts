import type { LetterOf, OrderOptions, Word } from "@lyndon/core";
import { newTable, readWord } from "@lyndon/core/internal";
import { BaseForest } from "./base-forest";
import { CompactShape } from "./compact/compact-shape";
import { plainMarking, type Marking } from "./compact/marking";
import { NodeFinder } from "./compact/node-finder";
import type { Forest } from "./forest";
import { fastMarking } from "./kernels/marking";
import { borrowedLabels, type Labels } from "./labels";

export class CompactForest<Label> extends BaseForest<Label> {
  readonly #shape: CompactShape;
  #finder: NodeFinder | undefined;

  constructor(labels: Labels, leafCount: number, marking: Marking) {
    const shape = new CompactShape(marking.finish(), leafCount);
    super(leafCount, shape, labels);
    this.#shape = shape;
  }

  left(node: number): number {
    if (this.isLeaf(node)) return -1;
    const { start, split, end } = this.#locate(node);
    return split - start > 1 ? node - (end - split) : start;
  }

  right(node: number): number {
    if (this.isLeaf(node)) return -1;
    const { split, end } = this.#locate(node);
    return end - split > 1 ? node - 1 : split;
  }

  start(node: number): number {
    return this.isLeaf(node) ? node : this.#locate(node).start;
  }

  end(node: number): number {
    return this.isLeaf(node) ? node + 1 : this.#locate(node).end;
  }

  parent(node: number): number {
    return this.#navigate().parentOf(this.start(node), this.end(node));
  }

  /** Serves `coveringNode` in any copy of this package, for a checked range of two or more leaves. */
  coverFromMarks(start: number, end: number): number {
    return this.#navigate().coverOf(start, end);
  }

  protected findRoots(): Int32Array {
    const { bits } = this.#shape;
    const roots = newTable(bits.factorCount);
    for (let factor = 0, start = 0; factor < roots.length; factor++) {
      const end = bits.startAfter(start);
      roots[factor] = end - start > 1 ? this.leafCount + end - factor - 2 : start;
      start = end;
    }
    return roots;
  }

  protected checkFresh(): void {
    // It is in no arena.
  }

  #navigate(): NodeFinder {
    return (this.#finder ??= new NodeFinder(this.#shape.index, this.leafCount));
  }

  #locate(node: number): NodeFinder {
    return this.#navigate().locate(node - this.leafCount);
  }
}

/**
 * The forest of `leftLyndonForest`, with the same node numbers, in under two bits per letter. It
 * borrows the word for its labels, so do not change the word while the forest is in use. Prefer it
 * for long words, especially to write them as Newick or brackets.
 *
 * @remarks O(n) time, fewer than 2n comparisons. Long byte-sized words take the SIMD path. `left`,
 * `right`, `start`, `end` and `parent` take O(log n) time at worst, and two or three look-ups on
 * real data. The first such call indexes the bits in O(n / 32) time. `roots`, `depth` and `height`
 * each build a table on first use, which takes memory in addition to the two bits per letter.
 * @example
 * ```js
 * import { compactLeftLyndonForest } from "@lyndon/trees";
 *
 * const forest = compactLeftLyndonForest("babbababbaabb");
 * Array.from(forest.roots, (root) => forest.start(root)); // => [0, 1, 4, 9]
 * ```
 */
export function compactLeftLyndonForest<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): Forest<LetterOf<W>> {
  const letters = readWord(word, options);
  return new CompactForest(
    borrowedLabels(word, letters.length),
    letters.length,
    fastMarking(letters) ?? plainMarking(letters),
  );
}
