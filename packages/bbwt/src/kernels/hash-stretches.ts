import type { FactoredText, Valleys } from "../valleys";

/** An entry of the dictionary: where its stretch starts, its length, and the letter after it. */
const START = 0;
const LENGTH = 1;
const FOLLOWER = 2;
const FIELDS = 3;

/**
 * Does the job of `nameStretches` in one pass over the text, for a text with few different
 * stretches: they go into a hash table, and only they are sorted. Returns `undefined` once they
 * amount to an eighth of the text, or hashing has taken more than linear work.
 */
export function hashStretches(
  { text, boundaries }: FactoredText,
  valleys: Valleys,
  table: Int32Array,
  names: Int32Array,
): number | undefined {
  let room = text.length >> 3;
  let work = 4 * text.length;
  if (room < FIELDS) return undefined;
  // Each entry takes at least three of `room`, so both tables fit in the half that is not `names`.
  const shift = Math.clz32(room);
  const slots = table.fill(0, 0, 1 << (32 - shift)).subarray(0, 1 << (32 - shift));
  const entries = table.subarray(slots.length, slots.length + room);
  let size = 0;

  const entryFor = (start: number, length: number, follower: number): number => {
    let hash = follower;
    for (let k = 0; k < length; k++)
      hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + text[start + k]) | 0;
    for (
      let slot = Math.imul(hash, 0x9e3779b1) >>> shift;
      ;
      slot = (slot + 1) & (slots.length - 1)
    ) {
      const entry = slots[slot] - FIELDS;
      if (entry < 0) {
        if ((room -= length + 1) < 0) return -1;
        entries[size + START] = start;
        entries[size + LENGTH] = length;
        entries[size + FOLLOWER] = follower;
        return (slots[slot] = size += FIELDS) - FIELDS;
      }
      if (entries[entry + LENGTH] === length && entries[entry + FOLLOWER] === follower) {
        const other = entries[entry + START];
        let same = 0;
        while (same < length && text[start + same] === text[other + same]) same++;
        if (same === length) return entry;
      }
      if ((work -= length) < 0) return (room = -1);
    }
  };
  let count = 0;
  valleys.forEach((position, end, factor) => {
    if (room < 0) return;
    const follower = text[end === boundaries[factor + 1] ? boundaries[factor] : end];
    names[count++] = entryFor(position, end - position, follower);
  });
  if (room < 0) return undefined;

  const letterOf = (entry: number, k: number): number =>
    k < entries[entry + LENGTH] ? text[entries[entry + START] + k] : entries[entry + FOLLOWER];
  const sorted = slots.subarray(0, size / FIELDS).map((_, k) => FIELDS * k);
  sorted.sort((a, b) => {
    const shorter = Math.min(entries[a + LENGTH], entries[b + LENGTH]);
    for (let k = 0; k <= shorter; k++) {
      if (letterOf(a, k) !== letterOf(b, k)) return letterOf(a, k) - letterOf(b, k);
    }
    // The shorter has reached a valley and rises, while the longer still falls.
    return entries[b + LENGTH] - entries[a + LENGTH];
  });
  sorted.forEach((entry, name) => (entries[entry] = name));
  for (let k = 0; k < names.length; k++) names[k] = entries[names[k]];
  return sorted.length;
}
