import { nameAt, type WordBlock } from "@lyndon/core";
import { quoted, wrongType } from "@lyndon/core/internal";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { PLAIN_NAME } from "./headings";
import { jsonLabel, labelTypeOf } from "./letters/json-label";
import { LetterWriter, LetterStyle } from "./letters/letter-style";
import type { ByteBuffer } from "./output/byte-buffer";
import { chunksOf, stringOf, type Format, type Writing } from "./output/format";
import { Phrase } from "./output/phrase";
import { checkOptions, WriterInput } from "./writer-input";
import { NodeWindow } from "./shape/node-window";

export const FORMAT_NAME = "lyndon-forest";
export const FORMAT_VERSION = 1;

const QUOTE = 0x22;
const COMMA = 0x2c;
const STYLE = /* @__PURE__ */ new LetterStyle((letter) => `${jsonLabel(letter)},`);

/** What to store beside the forest. */
export interface JsonOptions {
  /** A name for the forest, such as that of its FASTA record. */
  readonly name?: string;
  /** Whether to store bytes as characters, as in {@link WriteOptions}. */
  readonly characters?: boolean;
}

export class JsonInput extends WriterInput {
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

function phrases(): Record<
  "opening" | "name" | "leafCount" | "left" | "right" | "roots" | "end",
  Phrase
> {
  return {
    opening: new Phrase(`{"format":"${FORMAT_NAME}","version":${FORMAT_VERSION}`),
    name: new Phrase(',"name":'),
    leafCount: new Phrase(',"leafCount":'),
    left: new Phrase('],"left":['),
    right: new Phrase('],"right":['),
    roots: new Phrase('],"roots":['),
    end: new Phrase("]"),
  };
}

const PHRASES = /* @__PURE__ */ phrases();
const labelPhrases: Partial<Record<string, Phrase>> = {};

/** Every entry is written with a comma after it, which the text after an array replaces. */
function closeArray(out: ByteBuffer, length: number, text: Phrase): void {
  if (length > 0) out.length--;
  out.phrase(text);
}

function writeOpening(
  out: ByteBuffer,
  name: string | number | undefined,
  leafCount: number,
  labelType: string,
): void {
  out.phrase(PHRASES.opening);
  if (name !== undefined) {
    out.phrase(PHRASES.name);
    const isPlain = typeof name === "number" ? (name & 0x7fffffff) === name : PLAIN_NAME.test(name);
    if (!isPlain) out.text(quoted(String(name)));
    else {
      out.byte(QUOTE);
      if (typeof name === "number") out.integer(name);
      else out.text(name);
      out.byte(QUOTE);
    }
  }
  out.phrase(PHRASES.leafCount);
  out.integer(leafCount);
  out.phrase((labelPhrases[labelType] ??= new Phrase(`,"labelType":"${labelType}","labels":[`)));
}

/** Writes the input's forest as one object, or as one line for each word of the block. */
function* writeJson(input: JsonInput, out: ByteBuffer, block?: WordBlock): Writing {
  const { parts, labelType, valueType } = input;
  const letters = new LetterWriter(input.labels, STYLE);
  const numbers = block?.names && !("text" in block.names) ? block.names : undefined;
  const nodes = new NodeWindow(parts);
  // The nodes of a forest that fits one window are found only once. Any other needs a second pass.
  let again: NodeWindow | undefined;
  for (let k = 0, start = 0; k < (block?.ends.length ?? 1); k++) {
    const end = block ? block.ends[k] : parts.leafCount;
    const leafCount = end - start;
    const name = numbers ? numbers[k] : block ? nameAt(block, k) : input.name;
    writeOpening(out, name, leafCount, leafCount > 0 ? labelType : "string");
    for (let leaf = start; (leaf = letters.writeRange(out, leaf, end)) < end;) yield;
    closeArray(out, leafCount, PHRASES.left);
    nodes.begin(start, end);
    let source = nodes;
    for (let side = 0; side < 2; side++) {
      if (nodes.from > leafCount) (source = again ??= new NodeWindow(parts)).begin(start, end);
      do {
        if (side === 0 || source !== nodes) source.advance();
        const children = side === 0 ? source.lefts : source.rights;
        const size = source.to - source.from;
        for (let at = 0; (at = out.integers(children, at, size, COMMA)) < size;) yield;
      } while (!source.isLast);
      closeArray(out, source.to - leafCount, side === 0 ? PHRASES.right : PHRASES.roots);
    }
    const { entries, length } = nodes.roots;
    for (let at = 0; (at = out.integers(entries, at, length, COMMA)) < length;) yield;
    closeArray(out, length, PHRASES.end);
    if (valueType) yield* writeValues(input, valueType, out);
    out.byte(0x7d);
    if (!block) return;
    out.byte(0x0a);
    start = end;
    if (out.full) yield;
  }
}

function* writeValues(input: JsonInput, valueType: string, out: ByteBuffer): Writing {
  const { leafCount, nodeCount } = input.forest;
  out.text(`,"valueType":"${valueType}","values":[`);
  for (let node = leafCount; node < nodeCount; node++) {
    if (out.full) yield;
    out.text(STYLE.spell(input.valueAt(input.indexOf(node))));
  }
  closeArray(out, nodeCount - leafCount, PHRASES.end);
}

export const JSON_FORMAT: Format<JsonInput> = {
  chunksName: "jsonChunks",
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
  return stringOf(JSON_FORMAT, new JsonInput(tree, options));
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
  return chunksOf(JSON_FORMAT, new JsonInput(tree, options));
}
