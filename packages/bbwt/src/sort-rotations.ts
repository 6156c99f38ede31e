import { Buckets } from "./buckets";
import { induceFalling, induceRising } from "./induce";
import { nameStretches } from "./name-stretches";
import { isOneLetter, Valleys, type FactoredText } from "./valleys";

/**
 * Fills `table` with the start of every rotation of every factor, sorted by endless repetition.
 * Of equal rotations the later comes first, so the factors' own starts appear in reverse order.
 *
 * This is induced sorting (Nong, Zhang and Chan, 2009) on circular factors, as Bannai, Kärkkäinen,
 * Köppl and Piątkowski (2021) showed possible. It recurses on a text at most half as long.
 * It may use the memory of `spare`.
 */
export function sortRotations(
  input: FactoredText,
  table: Int32Array,
  spare?: Int32Array,
): Int32Array {
  const { text, alphabetSize, boundaries } = input;
  const buckets = new Buckets(text, alphabetSize, spare);
  const valleys = new Valleys(input);

  // Sorted valleys seed the ends of their buckets.
  let count = sortValleys(input, valleys, buckets, table);
  table.fill(0, count);
  const firstSeeds = buckets.ends();
  valleys.forEach((position) => firstSeeds[text[position]]--);
  for (let letter = alphabetSize - 1, factor = 0; count > 0; letter--) {
    for (let slot = buckets.bounds[letter + 1] - 1; slot >= firstSeeds[letter]; slot--) {
      const position = table[--count];
      table[count] = 0;
      while (factor < boundaries.length - 1 && isOneLetter(boundaries, factor)) factor++;
      table[slot] = position === boundaries[factor] ? boundaries[++factor] : position;
    }
  }

  const cursors = buckets.starts();
  induceFalling(text, table, cursors, true);
  // A one-letter factor neither falls nor rises, and goes between those that do.
  for (let factor = boundaries.length - 2; factor >= 0; factor--) {
    const start = boundaries[factor];
    if (isOneLetter(boundaries, factor)) table[cursors[text[start]]++] = ~start;
  }
  induceRising(text, table, buckets.ends(), true);
  return table;
}

/** Puts the valleys, sorted, at the start of `table`, and returns how many there are. */
function sortValleys(
  input: FactoredText,
  valleys: Valleys,
  buckets: Buckets,
  table: Int32Array,
): number {
  const { text } = input;
  const shortBoundaries = valleys.shortBoundaries();
  const count = shortBoundaries[shortBoundaries.length - 1];
  if (count < 2) {
    valleys.forEach((position) => (table[0] = position));
    return count;
  }

  // The names spell a shorter text whose factors and rotations are ordered as the original's are.
  const names = table.subarray(text.length - count);
  const alphabetSize = nameStretches(input, valleys, buckets, table, names);
  if (alphabetSize === count) {
    for (let k = 0; k < count; k++) table[names[k]] = k;
  } else {
    const shorter = { text: names, alphabetSize, boundaries: shortBoundaries };
    const spare = table.subarray(count, text.length - count);
    sortRotations(shorter, table.subarray(0, count), spare);
  }

  const positions = names;
  let index = 0;
  valleys.forEach((position) => (positions[index++] = position));
  for (let k = 0; k < count; k++) table[k] = positions[table[k]];
  return count;
}
