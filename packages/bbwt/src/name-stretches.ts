import type { Buckets } from "./buckets";
import { induceFalling, induceRising } from "./induce";
import type { FactoredText, Valleys } from "./valleys";

/**
 * Names each valley by the order of its stretch, equal stretches alike, and returns the number of
 * names. They go to `names` in text order; that is the end of `table`, all of which is overwritten.
 */
export function nameStretches(
  { text, boundaries }: FactoredText,
  valleys: Valleys,
  buckets: Buckets,
  table: Int32Array,
  names: Int32Array,
): number {
  // Seeded in any order, the sweeps sort the valleys by stretch, and leave them in `names`.
  const cursors = buckets.ends();
  table.fill(0);
  valleys.forEach((position, _, factor) => {
    const seed = position === boundaries[factor] ? boundaries[factor + 1] : position;
    table[--cursors[text[position]]] = seed;
  });
  induceFalling(text, table, buckets.starts(), false);
  induceRising(text, table, buckets.ends(), false);

  // Valleys are never adjacent, so each has the slot at half its position: for a length, then a name.
  valleys.forEach((position, end) => (table[position >> 1] = end - position));
  let name = -1;
  for (let k = 0, previous = 0, previousLength = 0; k < names.length; k++) {
    const position = names[k];
    const length = table[position >> 1];
    let same = 0;
    if (length === previousLength) {
      while (same < length && text[position + same] === text[previous + same]) same++;
    }
    if (same < length) name++;
    table[position >> 1] = name;
    previous = position;
    previousLength = length;
  }
  let count = 0;
  valleys.forEach((position) => (names[count++] = table[position >> 1]));
  return name + 1;
}
