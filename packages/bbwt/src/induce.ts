// The two sweeps of induced sorting. A rotation is falling if it is greater than the one that starts
// a letter later, and rising if it is smaller. Sorted valleys give the order of the falling
// rotations, and those give the order of the rising ones.
//
// An entry p > 0 asks the current sweep to place the rotation at p - 1; an entry ~p asks nothing; 0
// is an empty slot. Only a factor's first letter has its predecessor elsewhere, and as that is
// always a valley, it is seeded as the factor's end. So the sweeps never look up a boundary.
import type { Ranks } from "./ranked-word";

/** Places the falling rotations. Unless `keep` is set, entries that have served are erased. */
export function induceFalling(
  text: Ranks,
  table: Int32Array,
  cursors: Int32Array,
  keep: boolean,
): void {
  const mask = keep ? -1 : 0;
  for (let k = 0; k < text.length; k++) {
    const entry = table[k];
    if (entry > 0) {
      const p = entry - 1;
      const letter = text[p];
      const before = text[p - 1];
      const slot = cursors[letter]++;
      table[slot] = p ^ ((before - letter) >> 31);
    }
    // What this sweep has not served, the next one will.
    table[k] = ~entry & (mask | (entry >> 31));
  }
}

/**
 * Places the rising rotations. With `keep`, the table ends as all positions in order. Without, its
 * last entries end as the valleys in order.
 */
export function induceRising(
  text: Ranks,
  table: Int32Array,
  cursors: Int32Array,
  keep: boolean,
): void {
  for (let k = text.length - 1, lastValley = text.length; k >= 0; k--) {
    const entry = table[k];
    if (entry > 0) {
      const p = entry - 1;
      const letter = text[p];
      const before = p > 0 ? text[p - 1] : letter + 1;
      const slot = --cursors[letter];
      table[slot] = p ^ ((letter - before) >> 31);
    } else if (entry < 0) {
      table[keep ? k : --lastValley] = ~entry;
    }
  }
}
