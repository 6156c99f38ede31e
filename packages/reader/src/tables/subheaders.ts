// The rows between a header and its data: units, and the further levels of a header from pandas.
//
//   Price,Close,Volume     the header
//   Ticker,AB,AB           a row of labels
//   Date,,                 the name of the index, which pandas writes below a header of several rows
//   2024-01-02,10,100      the first row of numbers
import { isAmount, isLabel } from "./numbers";
import { textsAt, type Row } from "./rows";

/**
 * The rows that continue the header `rows[at]`. The first row with a number is `rows[start]`, and it has
 * its numbers in the `numeric` columns. A row that looks like a damaged point ends the list, so that it
 * is refused as data.
 */
export function subheadersOf(rows: Row[], at: number, start: number, numeric: number[]): Row[] {
  const between = rows.slice(at + 1, start);
  const hasLabels = (row: Row): boolean => textsAt(row, numeric).some(isLabel);
  const isStacked = at > 0 && rows[at - 1].cells.length === rows[at].cells.length;
  const namesIndex = ({ cells }: Row, k: number): boolean =>
    (k > 0 ? hasLabels(between[k - 1]) : isStacked) &&
    cells.length <= numeric[0] &&
    cells.every(isLabel);
  // A date, an amount, or a key that the first row of numbers repeats, is the sign of a point.
  const isValue = (cell: string, column: number): boolean =>
    isAmount(cell) || (isLabel(cell) && cell === rows[start].cells[column]);
  const end = between.findIndex(
    (row, k) => row.cells.some(isValue) || !(hasLabels(row) || namesIndex(row, k)),
  );
  return end < 0 ? between : between.slice(0, end);
}
