import type { LetterOf, Word } from "@lyndon/core";
import { lyndonArrayOf, readWord, temporary, type Letters } from "@lyndon/core/internal";
import { buildForest } from "./arena-forest";
import type { Forest } from "./forest";
import type { ForestOptions } from "./forest-options";
import type { NodeTable } from "./node-table";
import { singleTree } from "./single-tree";

/** The right children of the right forest are the longest Lyndon words that start no factor. */
export function addRightNodes(lengths: Int32Array, nodes: NodeTable): void {
  const n = lengths.length;
  const { sizes, ends } = nodes;
  let count = 0;
  // The starts of the factor's finished trees are a stack, in the entries of `sizes` from `top` on.
  for (let end = 1, top = n; end <= n; end++) {
    // The leaves from `start` to `end` are one tree, which is whole if it is the longest word there.
    let start = end - 1;
    let isWhole = lengths[start] === 1;
    while (isWhole && top < n) {
      start = sizes[top++];
      sizes[count] = end - start;
      ends[count++] = end;
      isWhole = lengths[start] === end - start;
    }
    if (!isWhole) sizes[--top] = start;
  }
  nodes.count = count;
}

function build<Label>(word: Word, letters: Letters, options?: ForestOptions<Label>): Forest<Label> {
  const addNodes = (nodes: NodeTable): void => {
    const table = temporary(Int32Array, letters.length);
    addRightNodes(lyndonArrayOf(letters, table, [nodes.sizes, nodes.ends]), nodes);
  };
  return buildForest(word, letters.length, addNodes, options?.arena);
}

/**
 * The right Lyndon tree of each Lyndon factor of any word.
 *
 * @remarks O(n) time and comparisons in the worst case.
 * @example
 * ```js
 * import { rightLyndonForest } from "@lyndon/trees";
 *
 * rightLyndonForest("banana").roots.length; // => 4
 * ```
 */
export function rightLyndonForest<W extends Word>(
  word: W,
  options?: ForestOptions<LetterOf<W>>,
): Forest<LetterOf<W>> {
  return build(word, readWord(word, options), options);
}

/**
 * The tree that splits a Lyndon word before its longest proper Lyndon suffix, and so on down to
 * single letters. This is the standard bracketing of free Lie algebras.
 *
 * @remarks O(n) time and comparisons in the worst case. Throws `NOT_LYNDON`.
 * @example
 * ```js
 * import { rightLyndonTree } from "@lyndon/trees";
 *
 * const tree = rightLyndonTree("aabb");
 * tree.end(tree.left(tree.roots[0])); // => 1
 * ```
 */
export function rightLyndonTree<W extends Word>(
  word: W,
  options?: ForestOptions<LetterOf<W>>,
): Forest<LetterOf<W>> {
  const letters = readWord(word, options);
  return singleTree(build(word, letters, options), letters, "rightLyndonForest");
}
