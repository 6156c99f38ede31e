import { escapeControls } from "@lyndon/core/internal";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { LetterWriter, LetterStyle } from "./letters/letter-style";
import type { ByteBuffer } from "./output/byte-buffer";
import { chunksOf, stringOf, type Format, type Writing } from "./output/format";
import { WriterInput, type WriteOptions } from "./writer-input";
import { NodeWindow } from "./shape/node-window";

/** Graphviz reads backslash sequences such as `\N`, and entities such as `&lt;`, in a label. */
function dotLabel(letter: unknown): string {
  return `"${escapeControls(String(letter)).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}

const STYLE = /* @__PURE__ */ new LetterStyle(dotLabel);

const OPENING = `digraph {
  graph [ordering=out, nodesep=0.15, ranksep=0.25];
  node [shape=circle, width=0.3, height=0.3, margin=0.02, fontname="Courier"];
  edge [dir=none];`;

const LEAVES_OPENING = `
  {
    rank=same;
    node [shape=box, width=0.3, height=0.3, margin=0.05];
    edge [style=invis];`;

function writeEdge(out: ByteBuffer, before: string, from: number, to: number): void {
  out.text(before);
  out.integer(from);
  out.text(" -> ");
  out.integer(to);
  out.byte(0x3b);
}

function writeLeaf(out: ByteBuffer, leaf: number, letters: LetterWriter | undefined): void {
  out.text("\n    ");
  out.integer(leaf);
  out.text(" [label=");
  if (letters) letters.write(out, leaf);
  else out.text(`"${leaf}"`);
  out.text("];");
  if (leaf > 0) writeEdge(out, "\n    ", leaf - 1, leaf);
}

function* writeForest(input: WriterInput, out: ByteBuffer): Writing {
  const { forest, ranks } = input;
  const letters = input.positions ? undefined : new LetterWriter(input.labels, STYLE);
  out.text(LEAVES_OPENING);
  for (let leaf = 0; leaf < forest.leafCount; leaf++) {
    writeLeaf(out, leaf, letters);
    if (out.full) yield;
  }
  out.text(ranks ? "\n  }" : '\n  }\n  node [label="", width=0.12, height=0.12];');
  const nodes = new NodeWindow(input.parts);
  nodes.begin(0, forest.leafCount);
  while (!nodes.isLast) {
    nodes.advance();
    for (let node = nodes.from, k = 0; node < nodes.to; node++, k++) {
      if (ranks) out.text(`\n  ${node} [label="${input.textOf(node) as string}"];`);
      writeEdge(out, "\n  ", node, nodes.lefts[k]);
      writeEdge(out, " ", node, nodes.rights[k]);
      if (out.full) yield;
    }
  }
}

/** An only child gets an invisible sibling, so that it hangs to its own side. */
function* writeCartesian(input: WriterInput, tree: CartesianTree, out: ByteBuffer): Writing {
  for (let index = 0; index < tree.size; index++) {
    if (out.full) yield;
    out.text(`\n  ${index} [label=${dotLabel(input.positions ? index : input.valueAt(index))}];`);
    const children = [tree.left(index), tree.right(index)];
    if (children.every((child) => child < 0)) continue;
    for (const child of children) {
      if (child >= 0) writeEdge(out, "\n  ", index, child);
      else
        out.text(
          `\n  none${index} [style=invis, label=""]; ${index} -> none${index} [style=invis];`,
        );
    }
  }
}

function* writeDot(input: WriterInput, out: ByteBuffer): Writing {
  out.text(OPENING);
  yield* input.cartesian ? writeCartesian(input, input.cartesian, out) : writeForest(input, out);
  out.text("\n}");
}

export const DOT: Format = {
  chunksName: "dotChunks",
  least: { leaf: 43, node: 38 },
  write: writeDot,
};

/**
 * The forest as a Graphviz graph, with children in order and the leaves in word order on one rank.
 * The graph's nodes have the forest's node numbers, or a Cartesian tree's indices.
 *
 * @remarks O(n) time. Throws `TOO_LARGE` if the output does not fit in a string, which happens at
 * about six million letters.
 * @example
 * ```js
 * import { toDot } from "@lyndon/serialisers";
 * import { leftLyndonTree } from "@lyndon/trees";
 *
 * toDot(leftLyndonTree("ab")).includes("2 -> 0; 2 -> 1;"); // => true
 * ```
 */
export function toDot(tree: Forest | CartesianTree, options?: WriteOptions): string {
  return stringOf(DOT, new WriterInput(tree, options));
}

/**
 * The output of {@link toDot} in pieces, for output of any length.
 *
 * @remarks O(n) time. The arguments are checked at the call. Reusing the forest's arena between two
 * pieces throws `STALE_FOREST`.
 * @example
 * ```js
 * import { dotChunks, toDot } from "@lyndon/serialisers";
 * import { leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = leftLyndonForest("abaab");
 * [...dotChunks(forest)].join(""); // => toDot(forest)
 * ```
 */
export function dotChunks(
  tree: Forest | CartesianTree,
  options?: WriteOptions,
): IterableIterator<string> {
  return chunksOf(DOT, new WriterInput(tree, options));
}
