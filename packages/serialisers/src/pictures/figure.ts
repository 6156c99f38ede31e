import { layoutForest } from "../layout";
import { visible } from "../letters/visible";
import type { WriterInput } from "../writer-input";

/** The lengths of a figure: points in TikZ, user units in SVG. */
export const SIZES = {
  /** The radius of a node without a label, and half the side of a leaf. */
  dot: 2,
  /** The radius of a node with a label. */
  badge: 7,
  letterFont: 11,
  smallFont: 7,
  nodeFont: 8,
  /** How far below the leaves the baselines of the two rows of text are. */
  letterDrop: 14,
  positionDrop: 25,
};

/** The width of a typewriter character, as a share of the font size. */
const CHARACTER_WIDTH = 0.6;

/** What the SVG and TikZ figures have in common: which things are drawn, and where. */
export class Figure {
  /** By node, in columns and levels. The first shown column is at 0. */
  readonly x: Float64Array;
  readonly y: Int32Array;
  readonly levels: number;
  /** The number of columns: leaves, or the indices of a Cartesian tree. */
  readonly columns: number;
  /** The distance between columns, an even number, and between levels. */
  readonly pitch: number;
  readonly rise: number;
  /** How far below level 0 the baseline of the row of positions is, if there is one. */
  readonly positionDrop: number | undefined;
  readonly #input: WriterInput;
  readonly #columnsOf: (label: string) => number;

  /** `columnsOf` gives the width of a label in characters, as the format will show it. */
  constructor(input: WriterInput, columnsOf: (label: string) => number) {
    const { forest, cartesian } = input;
    const { x, y, height } = layoutForest(forest);
    this.#input = input;
    this.#columnsOf = columnsOf;
    this.x = x;
    this.y = y;
    this.levels = height;
    this.columns = cartesian ? cartesian.size : forest.leafCount;
    this.rise = cartesian || input.ranks ? 20 : 14;
    if (!input.positions) this.positionDrop = cartesian ? 0 : SIZES.positionDrop;
    let widest = Math.max(18, textWidth(String(this.columns).length, SIZES.smallFont) + 5);
    for (let node = input.firstShown; node < forest.nodeCount; node++) {
      if (cartesian) x[node] -= 0.5;
      const label = this.labelOf(node);
      if (label === undefined) continue;
      const isLeaf = node < forest.leafCount;
      const width = isLeaf ? textWidth(columnsOf(label), SIZES.letterFont) : this.badgeWidth(label);
      widest = Math.max(widest, width + 6);
    }
    this.pitch = 2 * Math.ceil(widest / 2);
  }

  labelOf(node: number): string | undefined {
    const text = this.#input.textOf(node);
    return text === undefined ? undefined : visible(text);
  }

  /** The width, an even number, of the node that holds this label: a circle if that will do. */
  badgeWidth(label: string): number {
    const width = textWidth(this.#columnsOf(label), SIZES.nodeFont) + 4;
    return 2 * Math.max(SIZES.badge, Math.ceil(width / 2));
  }

  /** The line from the left child through an internal node to the right child, as far as shown. */
  branchAt(node: number): number[] {
    const { forest, firstShown } = this.#input;
    return [forest.left(node), node, forest.right(node)].filter((end) => end >= firstShown);
  }
}

function textWidth(characters: number, fontSize: number): number {
  return characters * CHARACTER_WIDTH * fontSize;
}
