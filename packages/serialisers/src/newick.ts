import type { CartesianTree, Forest } from "@lyndon/trees";
import { NEWICK_HEADING } from "./headings";
import { newickLabel } from "./letters/newick-label";
import { LetterStyle } from "./letters/letter-style";
import type { Notation } from "./nested/notation";
import { writeNested } from "./nested/write-nested";
import { chunksOf, stringOf, type Format } from "./output/format";
import { WriterInput, type WriteOptions } from "./writer-input";

const NEWICK_NOTATION: Notation = {
  open: "(",
  close: ")",
  beforeRank: "",
  afterTree: ";",
  valueBetween: false,
  style: /* @__PURE__ */ new LetterStyle(newickLabel),
  heading: NEWICK_HEADING,
};

export const NEWICK: Format = {
  chunksName: "newickChunks",
  least: { leaf: 2, node: 2 },
  write: (input, out, block) => writeNested(input, NEWICK_NOTATION, out, block),
};

/**
 * The forest in Newick, the format of phylogenetics programs: one tree per line. Ranks and the
 * values of a Cartesian tree are internal labels.
 *
 * @remarks O(n) time. Labels are quoted where Newick needs it, and {@link fromNewick} reads every
 * one back. Throws `TOO_LARGE` if the output does not fit in a string.
 * @example
 * ```js
 * import { toNewick } from "@lyndon/serialisers";
 * import { cartesianTree, leftLyndonForest, leftLyndonTree } from "@lyndon/trees";
 *
 * toNewick(leftLyndonTree("aab")); // => "(a,(a,b));"
 * toNewick(leftLyndonForest("bab")); // => "b;\n(a,b);"
 * toNewick(leftLyndonTree("aab"), { labels: "positions", ranks: true }); // => "(0,(1,2)0)1;"
 * toNewick(leftLyndonTree(Buffer.from("AC")), { characters: true }); // => "(A,C);"
 * toNewick(cartesianTree([3, 1, 2, 4])); // => "(3,(,4)2)1;"
 * ```
 */
export function toNewick(tree: Forest | CartesianTree, options?: WriteOptions): string {
  return stringOf(NEWICK, new WriterInput(tree, options));
}

/**
 * The output of {@link toNewick} in pieces, for output of any length.
 *
 * @remarks O(n) time, and one byte of memory per letter unless the forest is compact.
 * The arguments are checked at the call. Reusing the forest's arena between two pieces throws
 * `STALE_FOREST`.
 * @example
 * ```js
 * import { newickChunks, toNewick } from "@lyndon/serialisers";
 * import { leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = leftLyndonForest("abaab");
 * [...newickChunks(forest)].join(""); // => toNewick(forest)
 * ```
 */
export function newickChunks(
  tree: Forest | CartesianTree,
  options?: WriteOptions,
): IterableIterator<string> {
  return chunksOf(NEWICK, new WriterInput(tree, options));
}
