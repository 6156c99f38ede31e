import { quoted, wrongType } from "@lyndon/core/internal";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { jsonLabel, labelTypeOf } from "./letters/json-label";
import { LetterWriter, Spelling } from "./letters/spelling";
import type { ByteBuffer } from "./output/byte-buffer";
import { chunksOf, stringOf, type Format, type Writing } from "./output/format";
import { checkOptions, Scene } from "./scene";
import { NodeWindow } from "./shape/node-window";

export const FORMAT_NAME = "lyndon-forest";
export const FORMAT_VERSION = 1;

const OPENING = `{"format":"${FORMAT_NAME}","version":${FORMAT_VERSION}`;
const COMMA = 0x2c;
const SPELLING = /* @__PURE__ */ new Spelling((letter) => `${jsonLabel(letter)},`);

/** What to store beside the forest. */
export interface JsonOptions {
  /** A name for the forest, such as that of its FASTA record. */
  readonly name?: string;
  /** Whether to store bytes as characters, as in {@link WriteOptions}. */
  readonly characters?: boolean;
}

export class JsonScene extends Scene {
  readonly name: string | undefined;
  readonly labelType: string;
  readonly valueType: string | undefined;

  constructor(tree: Forest | CartesianTree, options: JsonOptions = {}) {
    checkOptions(options);
    super(tree, { characters: options.characters });
    const { name } = options;
    if (name !== undefined && typeof name !== "string") throw wrongType("name", "a string", name);
    const { forest, cartesian } = this;
    const { isText, values } = this.labels;
    // The first letter of a string or typed array speaks for all.
    const toCheck = Array.isArray(values) ? forest.leafCount : Math.min(forest.leafCount, 1);
    this.name = name;
    this.labelType = !isText ? labelTypeOf(toCheck, (leaf) => values[leaf]) : "string";
    this.valueType = cartesian && labelTypeOf(cartesian.size, (index) => this.valueAt(index));
  }
}

/** Every entry is written with a comma after it, which the array's end replaces. */
function closeArray(out: ByteBuffer, length: number): void {
  if (length > 0) out.length--;
  out.byte(0x5d);
}

function* writeJson(scene: JsonScene, out: ByteBuffer): Writing {
  const { forest, parts, name, labelType, valueType } = scene;
  const { leafCount, roots } = forest;
  const { count } = parts.shape;
  out.text(OPENING);
  if (name !== undefined) out.text(`,"name":${quoted(name)}`);
  out.text(',"leafCount":');
  out.integer(leafCount);
  out.text(',"labelType":"');
  out.text(labelType);
  out.text('","labels":[');
  const letters = new LetterWriter(scene.labels, SPELLING);
  for (let leaf = 0; (leaf = letters.writeRange(out, leaf, leafCount)) < leafCount;) yield;
  closeArray(out, leafCount);
  // The nodes of a forest that fits one window are found only once.
  let nodes = new NodeWindow(parts);
  nodes.advance();
  for (const isLeft of [true, false]) {
    out.text(isLeft ? ',"left":[' : ',"right":[');
    if (nodes.from > leafCount) (nodes = new NodeWindow(parts)).advance();
    do {
      const children = isLeft ? nodes.lefts : nodes.rights;
      const size = nodes.to - nodes.from;
      for (let k = 0; (k = out.integers(children, k, size, COMMA)) < size;) yield;
    } while (nodes.to < forest.nodeCount && nodes.advance());
    closeArray(out, count);
  }
  out.text(',"roots":[');
  for (let k = 0; (k = out.integers(roots, k, roots.length, COMMA)) < roots.length;) yield;
  closeArray(out, roots.length);
  if (valueType) {
    out.text(`,"valueType":"${valueType}","values":[`);
    for (let node = leafCount; node < leafCount + count; node++) {
      if (out.full) yield;
      out.text(SPELLING.spell(scene.valueAt(scene.indexOf(node))));
    }
    closeArray(out, count);
  }
  out.text("}");
}

export const JSON_FORMAT: Format<JsonScene> = {
  twin: "jsonChunks",
  least: { leaf: 8, node: 8 },
  write: writeJson,
};

/**
 * The forest as one line of flat JSON. Use this format to store a forest. Internal node
 * `leafCount + i` has the children `left[i]` and `right[i]`. The JSON Schema is
 * `@lyndon/serialisers/forest.schema.json`.
 *
 * @remarks O(n) time. The letters must be all strings, all numbers or all bigints, and
 * {@link fromJson} gives them back exactly. Other letters throw `INVALID_LETTER`. Throws
 * `TOO_LARGE` if the output does not fit in a string.
 * @example
 * ```js
 * import { toJson } from "@lyndon/serialisers";
 * import { leftLyndonTree } from "@lyndon/trees";
 *
 * const { labels, left, right, roots } = JSON.parse(toJson(leftLyndonTree("aab")));
 * labels; // => ["a", "a", "b"]
 * [left, right, roots]; // => [[1, 0], [2, 3], [4]]
 * ```
 */
export function toJson(tree: Forest | CartesianTree, options?: JsonOptions): string {
  return stringOf(JSON_FORMAT, new JsonScene(tree, options));
}

/**
 * The output of {@link toJson} in pieces, for output of any length.
 *
 * @remarks O(n) time. The arguments are checked at the call. Reusing the forest's arena between two
 * pieces throws `STALE_FOREST`.
 * @example
 * ```js
 * import { jsonChunks, toJson } from "@lyndon/serialisers";
 * import { leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = leftLyndonForest("abaab");
 * [...jsonChunks(forest)].join(""); // => toJson(forest)
 * ```
 */
export function jsonChunks(
  tree: Forest | CartesianTree,
  options?: JsonOptions,
): IterableIterator<string> {
  return chunksOf(JSON_FORMAT, new JsonScene(tree, options));
}
