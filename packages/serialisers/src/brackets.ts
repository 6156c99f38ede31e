import { hasControls, quoted } from "@lyndon/core/internal";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { BRACKETS_HEADING } from "./headings";
import { LetterStyle } from "./letters/letter-style";
import type { Notation } from "./nested/notation";
import { writeNested } from "./nested/write-nested";
import { chunksOf, stringOf, type Format } from "./output/format";
import { WriterInput, type WriteOptions } from "./writer-input";

function bracketsLabel(letter: unknown): string {
  const text = String(letter);
  return /^$|[\s[\],"]/.test(text) || hasControls(text) ? quoted(text) : text;
}

const BRACKETS_NOTATION: Notation = {
  open: "[",
  close: "]",
  beforeRank: "_",
  afterTree: "",
  valueBetween: true,
  style: /* @__PURE__ */ new LetterStyle(bracketsLabel),
  heading: BRACKETS_HEADING,
};

export const BRACKETS: Format = {
  chunksName: "bracketsChunks",
  least: { leaf: 2, node: 2 },
  write: (input, out, block) => writeNested(input, BRACKETS_NOTATION, out, block),
};

/**
 * The forest as Lie brackets, one tree per line. The right Lyndon trees give the Lyndon basis of
 * the free Lie algebra. A rank is a subscript, and a Cartesian node is `[left,value,right]`.
 *
 * @remarks O(n) time. A letter that could be mistaken for punctuation is written as a JSON string.
 * Throws `TOO_LARGE` if the output does not fit in a string.
 * @example
 * ```js
 * import { toBrackets } from "@lyndon/serialisers";
 * import { rightLyndonTree } from "@lyndon/trees";
 *
 * toBrackets(rightLyndonTree("aabb")); // => "[a,[[a,b],b]]"
 * toBrackets(rightLyndonTree([1, 1, 2])); // => "[1,[1,2]]"
 * toBrackets(rightLyndonTree(",[")); // => '[",","["]'
 * ```
 */
export function toBrackets(tree: Forest | CartesianTree, options?: WriteOptions): string {
  return stringOf(BRACKETS, new WriterInput(tree, options));
}

/**
 * The output of {@link toBrackets} in pieces, for output of any length.
 *
 * @remarks O(n) time, and one byte of memory per letter unless the forest is compact.
 * The arguments are checked at the call. Reusing the forest's arena between two pieces throws
 * `STALE_FOREST`.
 * @example
 * ```js
 * import { bracketsChunks, toBrackets } from "@lyndon/serialisers";
 * import { leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = leftLyndonForest("abaab");
 * [...bracketsChunks(forest)].join(""); // => toBrackets(forest)
 * ```
 */
export function bracketsChunks(
  tree: Forest | CartesianTree,
  options?: WriteOptions,
): IterableIterator<string> {
  return chunksOf(BRACKETS, new WriterInput(tree, options));
}
