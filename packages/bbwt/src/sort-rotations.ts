import { newTable } from "@lyndon/core/internal";
import { Buckets } from "./buckets";
import { induceFalling, induceRising } from "./induce";
import type { Ranks } from "./ranked-word";
import { Valleys } from "./valleys";

/** A text with the boundaries of its Lyndon factors. */
export interface FactoredText {
  readonly text: Ranks;
  readonly alphabetSize: number;
  readonly boundaries: Int32Array;
}

/**
 * Fills `table` with the start of every rotation of every factor, sorted by endless repetition.
 * Of equal rotations the later comes first, so the factors' own starts appear in reverse order.
 *
 * This is induced sorting (Nong, Zhang and Chan, 2009) on circular factors, as Bannai, Kärkkäinen,
 * Köppl and Piątkowski (2021) showed possible. It recurses on a text at most half as long.
 */
export function sortRotations(input: FactoredText, table: Int32Array, spare?: Int32Array): void {
  const { text, alphabetSize, boundaries } = input;
  const n = text.length;
  const buckets = new Buckets(text, alphabetSize, spare);
  const valleys = new Valleys(text, boundaries);

  // Seeded in any order, the sweeps sort the valleys by the stretch up to the next one.
  let cursors = buckets.ends();
  let count = 0;
  let factor = 0;
  table.fill(0);
  valleys.forEach((position) => {
    while (boundaries[factor] < position) factor++;
    table[--cursors[text[position]]] =
      boundaries[factor] === position ? boundaries[factor + 1] : position;
    count++;
  });
  if (count > 1) {
    induceFalling(text, table, buckets.starts(), false);
    induceRising(text, table, buckets.ends(), false);
    sortValleys(input, valleys, count, table);
  } else {
    valleys.forEach((position) => (table[0] = position));
  }

  // Seeded in their true order, the sweeps sort everything.
  cursors = buckets.ends();
  table.fill(0, count, n);
  for (let k = count - 1, next = 0; k >= 0; k--) {
    const position = table[k];
    while (next < boundaries.length - 1 && boundaries[next + 1] - boundaries[next] === 1) next++;
    table[k] = 0;
    table[--cursors[text[position]]] =
      position === boundaries[next] ? boundaries[++next] : position;
  }
  cursors = buckets.starts();
  induceFalling(text, table, cursors, true);
  // A one-letter factor neither falls nor rises, and goes between those that do.
  for (let k = boundaries.length - 2; k >= 0; k--) {
    const start = boundaries[k];
    if (boundaries[k + 1] === start + 1) table[cursors[text[start]]++] = ~start;
  }
  induceRising(text, table, buckets.ends(), true);
}

/** From the valleys sorted by stretch at the table's end, puts them fully sorted at its start. */
function sortValleys(
  input: FactoredText,
  valleys: Valleys,
  count: number,
  table: Int32Array,
): void {
  const { text, boundaries } = input;
  const tail = table.subarray(text.length - count);
  const alphabetSize = nameStretches(text, valleys, tail, table);
  if (alphabetSize === count) {
    table.set(tail);
    return;
  }

  // The names spell a shorter text whose factors and rotations are ordered as the original's are.
  let longFactors = 0;
  for (let k = 1; k < boundaries.length; k++) {
    if (boundaries[k] - boundaries[k - 1] > 1) longFactors++;
  }
  const reduced = { text: tail, alphabetSize, boundaries: newTable(longFactors + 1) };
  let length = 0;
  let factor = 0;
  let reducedFactor = 0;
  valleys.forEach((position, end) => {
    tail[length++] = table[position >> 1];
    while (boundaries[factor] < end) factor++;
    if (boundaries[factor] === end) reduced.boundaries[++reducedFactor] = length;
  });
  sortRotations(reduced, table.subarray(0, count), table.subarray(count, text.length - count));

  length = 0;
  valleys.forEach((position) => (tail[length++] = position));
  for (let k = 0; k < count; k++) table[k] = tail[table[k]];
}

/**
 * Numbers the different stretches in order, and returns how many there are. The name for a valley
 * goes to `names[position >> 1]`, which is its own because valleys are never adjacent.
 */
function nameStretches(
  text: Ranks,
  valleys: Valleys,
  sorted: Int32Array,
  names: Int32Array,
): number {
  valleys.forEach((position, end) => (names[position >> 1] = end - position));
  let name = -1;
  for (let k = 0, previous = 0, previousLength = 0; k < sorted.length; k++) {
    const position = sorted[k];
    const length = names[position >> 1];
    let same = 0;
    if (length === previousLength) {
      while (same < length && text[position + same] === text[previous + same]) same++;
    }
    if (same < length) name++;
    names[position >> 1] = name;
    previous = position;
    previousLength = length;
  }
  return name + 1;
}
