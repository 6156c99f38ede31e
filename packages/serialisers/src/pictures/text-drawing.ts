import { allocate, newTable, TableBuilder } from "@lyndon/core/internal";
import type { Forest } from "@lyndon/trees";
import { columnsOf } from "../letters/columns";
import { visible } from "../letters/visible";
import type { WriterInput } from "../writer-input";
import { panelLines, type Cell } from "./text-panel";

/** The columns between two trees that stand side by side. */
const TREE_GAP = 2;

function cellOf(text: string, textWidth: number, width: number, row = 0): Cell {
  return { text, textWidth, width, row, parentRow: -1, barFromCorner: false, barFromText: false };
}

/**
 * Draws a forest as panels of bounded width. A subtree that would make its panel too wide is cut
 * off, shown there as `#1`, and drawn in a later panel. A panel has fewer rows than columns, so
 * the size of the drawing is linear however deep the tree is.
 */
export class TextDrawing {
  readonly #input: WriterInput;
  readonly #forest: Forest;
  readonly #width: number;
  /** The row of the lowest nodes shown. */
  readonly #bottom: number;
  /** The columns set aside for a reference to a part. */
  readonly #referenceWidth: number;
  /** By internal node: the width of its subtree after all cuts, and whether it is cut off. */
  readonly #widths: Int32Array;
  readonly #isCut: Uint8Array;
  /** The subtrees cut off so far. Part k is entry k − 1. */
  readonly #parts = new TableBuilder();

  constructor(input: WriterInput, width: number) {
    const { leafCount, nodeCount } = (this.#forest = input.forest);
    this.#input = input;
    this.#width = width;
    this.#bottom = input.cartesian ? 1 : 0;
    this.#referenceWidth = `#${leafCount}`.length;
    this.#widths = newTable(nodeCount - leafCount);
    this.#isCut = allocate(Uint8Array, nodeCount - leafCount);
    for (let node = leafCount; node < nodeCount; node++) this.#fit(node);
  }

  *lines(): Generator<string> {
    const forest = this.#forest;
    const { roots } = forest;
    for (let k = 0, drawn = 0; k < roots.length;) {
      if (k > 0) yield "";
      const cells: Cell[] = [];
      let used = 0;
      do {
        used += this.#widthOf(roots[k]) + TREE_GAP;
        this.#addCells(roots[k++], cells);
        cells.push(cellOf("", 0, TREE_GAP));
      } while (k < roots.length && used + this.#widthOf(roots[k]) <= this.#width);
      yield* panelLines(cells, this.#bottom);
      while (drawn < this.#parts.length) {
        const part = this.#parts.entries[drawn++];
        yield "";
        yield `#${drawn} = [${forest.start(part)}, ${forest.end(part) - this.#bottom})`;
        yield* panelLines(this.#addCells(part, []), this.#bottom);
      }
    }
  }

  /** Cuts off the wider child, and then the other, for as long as that is needed and helps. */
  #fit(node: number): void {
    const forest = this.#forest;
    const [left, right] = [forest.left(node), forest.right(node)];
    const [leftWidth, rightWidth] = [this.#widthOf(left), this.#widthOf(right)];
    let width = leftWidth + this.#cellOf(node).width + rightWidth;
    if (width > this.#width) {
      for (const child of leftWidth >= rightWidth ? [left, right] : [right, left]) {
        const saving = this.#widthOf(child) - this.#referenceWidth;
        if (width <= this.#width || forest.isLeaf(child) || saving <= 0) continue;
        this.#isCut[child - forest.leafCount] = 1;
        width -= saving;
      }
    }
    this.#widths[node - forest.leafCount] = width;
  }

  #widthOf(node: number): number {
    const r = node - this.#forest.leafCount;
    return r < 0 ? this.#cellOf(node).width : this.#widths[r];
  }

  #cellOf(node: number): Cell {
    const isLeaf = node < this.#forest.leafCount;
    const text = this.#input.textOf(node);
    if (text === undefined) return isLeaf ? cellOf("", 0, 0) : cellOf("┴", 1, 1);
    const label = visible(text);
    const columns = columnsOf(label);
    return cellOf(label, columns, isLeaf ? columns : Math.max(3, columns + 1));
  }

  /** Appends the cells of the tree at `root`, as far as its cuts, in inorder. */
  #addCells(root: number, cells: Cell[]): Cell[] {
    const forest = this.#forest;
    // The internal nodes on the way down, each with its left child's cell and its own once reached.
    const path: { node: number; left?: Cell; cell?: Cell }[] = [];
    for (let node = root; ;) {
      for (; !forest.isLeaf(node); node = forest.left(node)) {
        if (node !== root && this.#isCut[node - forest.leafCount]) break;
        path.push({ node });
      }
      let finished = forest.isLeaf(node) ? this.#cellOf(node) : this.#referenceTo(node);
      cells.push(finished);
      let step = path.at(-1);
      for (; step?.left && step.cell; path.pop(), step = path.at(-1)) {
        finished = join(step.left, step.cell, finished);
      }
      if (!step) return cells;
      step.left = finished;
      cells.push((step.cell = this.#cellOf(step.node)));
      node = forest.right(step.node);
    }
  }

  #referenceTo(node: number): Cell {
    this.#parts.push(node);
    const text = `#${this.#parts.length}`;
    return cellOf(text, text.length, text.length, this.#bottom);
  }
}

function join(left: Cell, parent: Cell, right: Cell): Cell {
  left.parentRow = right.parentRow = parent.row = Math.max(left.row, right.row) + 1;
  left.barFromCorner = true;
  parent.barFromText = right.text !== "";
  return parent;
}
