/** A node in a text drawing. Each has columns of its own, so a panel is its nodes in inorder. */
export interface Cell {
  /** Empty for a node that is not shown. */
  readonly text: string;
  /** The columns that the text takes, and those set aside for it. */
  readonly textWidth: number;
  readonly width: number;
  /** Counted upwards. */
  row: number;
  /** The row of the parent, or −1 for a root. */
  parentRow: number;
  /** Whether a bar leads on to the right from the corner above the node, and from the node. */
  barFromCorner: boolean;
  barFromText: boolean;
}

/** The lines of a panel, from the top down to row `bottom`. */
export function* panelLines(cells: readonly Cell[], bottom: number): Generator<string> {
  const top = cells.reduce((highest, cell) => Math.max(highest, cell.row), 0);
  for (let row = top; row >= bottom; row--) {
    let line = "";
    // The line so far is `written` columns wide, and `inBar` tells what fills the next gap.
    let written = 0;
    let inBar = false;
    let cellStart = 0;
    for (const cell of cells) {
      const { text, textWidth, width, parentRow } = cell;
      const textStart = cellStart + ((width - textWidth) >> 1);
      cellStart += width;
      const isText = cell.row === row;
      if (text === "" || !(isText || (cell.row < row && row <= parentRow))) continue;
      const column = isText ? textStart : textStart + ((textWidth - 1) >> 1);
      const mark = isText ? text : row < parentRow ? "│" : cell.barFromCorner ? "┌" : "┐";
      line += (inBar ? "─" : " ").repeat(column - written) + mark;
      written = column + (isText ? textWidth : 1);
      inBar = isText ? cell.barFromText : row === parentRow && cell.barFromCorner;
    }
    yield line;
  }
}
