import { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { chunksOf, stringOf, type Format } from "./output/format";
import { joinLines } from "./output/join-lines";
import { TextDrawing } from "./pictures/text-drawing";
import { WriterInput, type WriteOptions } from "./writer-input";

/** What the nodes show, and how much room there is. */
export interface TextOptions extends WriteOptions {
  /** The number of columns available, 80 by default. `Infinity` draws any forest in one piece. */
  readonly width?: number;
}

export class TextInput extends WriterInput {
  readonly width: number;

  constructor(tree: Forest | CartesianTree, options: TextOptions = {}) {
    super(tree, options);
    const { width = 80 } = options;
    if (typeof width !== "number") throw wrongType("width", "a number", width);
    if (!(width >= 1)) {
      throw new LyndonError("INVALID_OPTION", `width must be at least 1; got ${width}`);
    }
    this.width = width;
  }
}

export const TEXT: Format<TextInput> = {
  chunksName: "textChunks",
  least: { leaf: 2, node: 3 },
  write(input, out) {
    const isEmpty = input.firstShown === input.forest.nodeCount;
    return joinLines(isEmpty ? [] : new TextDrawing(input, input.width).lines(), out);
  },
};

/**
 * The forest drawn with box characters, for a terminal: leaves in word order on the last line.
 * Trees stand side by side while they fit. If a tree is too wide, some subtrees are replaced by
 * `#1`, `#2` and so on. They are drawn below it, under the range of positions that they cover.
 *
 * @remarks O(n × width) time and size, however deep the tree. Only labels too long for `width` make
 * a line wider. Throws `TOO_LARGE` if the output does not fit in a string.
 * @example
 * ```js
 * import { toText } from "@lyndon/serialisers";
 * import { leftLyndonTree } from "@lyndon/trees";
 *
 * toText(leftLyndonTree("aab")).split("\n"); // => ["┌┴─┐", "│ ┌┴┐", "a a b"]
 * ```
 */
export function toText(tree: Forest | CartesianTree, options?: TextOptions): string {
  return stringOf(TEXT, new TextInput(tree, options));
}

/**
 * The output of {@link toText} in pieces, for output of any length.
 *
 * @remarks O(n × width) time, and five bytes of memory per letter. The arguments are checked at the
 * call. Reusing the forest's arena between two pieces throws `STALE_FOREST`.
 * @example
 * ```js
 * import { textChunks, toText } from "@lyndon/serialisers";
 * import { leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = leftLyndonForest("abaab");
 * [...textChunks(forest)].join(""); // => toText(forest)
 * ```
 */
export function textChunks(
  tree: Forest | CartesianTree,
  options?: TextOptions,
): IterableIterator<string> {
  return chunksOf(TEXT, new TextInput(tree, options));
}
