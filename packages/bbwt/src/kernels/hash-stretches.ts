import { allocate, newTable } from "@lyndon/core/internal";
import { lowestBit } from "@lyndon/core/machinery";
import type { Ranks } from "../ranked-word";
import type { FactoredText, Valleys } from "../valleys";

/** The different stretches, by name. */
export interface Dictionary {
  /** Each stretch after a mark, which is above the letter of any valley. */
  readonly letters: Ranks;
  /** Where each mark is, and then the length. */
  readonly bounds: Int32Array;
  /** The letter after each stretch. */
  readonly followers: Ranks;
}

/** An entry: where its stretch starts, its length, the letter after it, and its hash. */
const START = 0;
const LENGTH = 1;
const FOLLOWER = 2;
const HASH = 3;
const FIELDS = 4;

/** A hash table of stretches, within a given memory. */
class StretchSet {
  size = 0;
  readonly entries: Int32Array;
  private readonly slotMemory: Int32Array;
  private slots: Int32Array;
  private shift = 31;
  /** How many more letters may be stored, and be compared in vain. */
  room: number;
  private work: number;

  /** An entry takes at least three of `room`, so both tables fit in half a table of the text's length. */
  constructor(
    private readonly text: Ranks,
    table: Int32Array,
  ) {
    this.room = text.length >> 3;
    this.work = 4 * text.length;
    this.slotMemory = table.subarray(0, 2 * this.room);
    this.entries = table.subarray(2 * this.room, 4 * this.room);
    this.slots = this.slotMemory.subarray(0, 2).fill(0);
  }

  /** The stretch's entry, which is added if it is new, or -1 when the limits are spent. */
  entryFor(start: number, length: number, follower: number): number {
    const { text, slots, entries } = this;
    let hash = follower;
    for (let k = 0; k < length; k++) hash = (Math.imul(hash, 0x2c1b3c6d) + text[start + k]) | 0;
    hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
    for (let slot = hash >>> this.shift; ; slot = (slot + 1) & (slots.length - 1)) {
      const entry = slots[slot] - FIELDS;
      if (entry < 0) return this.add(slot, start, length, follower, hash);
      if (
        entries[entry + HASH] === hash &&
        entries[entry + LENGTH] === length &&
        entries[entry + FOLLOWER] === follower
      ) {
        const other = entries[entry + START];
        let same = 0;
        while (same < length && text[start + same] === text[other + same]) same++;
        if (same === length) return entry;
      }
      if ((this.work -= length) < 0) return -1;
    }
  }

  private add(slot: number, start: number, length: number, follower: number, hash: number): number {
    if ((this.room -= length + 1) < 0) return -1;
    const entry = FIELDS * this.size++;
    this.entries[entry + START] = start;
    this.entries[entry + LENGTH] = length;
    this.entries[entry + FOLLOWER] = follower;
    this.entries[entry + HASH] = hash;
    this.slots[slot] = entry + FIELDS;
    if (3 * this.size > this.slots.length) this.grow();
    return entry;
  }

  /** The slots start few, so that those of a small dictionary stay in the cache. */
  private grow(): void {
    const slots = (this.slots = this.slotMemory.subarray(0, 1 << (32 - --this.shift)).fill(0));
    for (let entry = 0; entry < FIELDS * this.size; entry += FIELDS) {
      let slot = this.entries[entry + HASH] >>> this.shift;
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = entry + FIELDS;
    }
  }

  /** The entries in the order of their stretches. No stretch can be added afterwards. */
  sorted(): Int32Array {
    const { text, entries } = this;
    const sorted = this.slots.subarray(0, this.size);
    for (let k = 0; k < sorted.length; k++) sorted[k] = FIELDS * k;
    const letterOf = (entry: number, k: number): number =>
      k < entries[entry + LENGTH] ? text[entries[entry + START] + k] : entries[entry + FOLLOWER];
    return sorted.sort((a, b) => {
      const shorter = Math.min(entries[a + LENGTH], entries[b + LENGTH]);
      for (let k = 0; k <= shorter; k++) {
        const order = letterOf(a, k) - letterOf(b, k);
        if (order !== 0) return order;
      }
      // The shorter has reached a valley and rises, while the longer still falls.
      return entries[b + LENGTH] - entries[a + LENGTH];
    });
  }
}

/** `Valleys.forEach`, written out. Gives each stretch's entry, and says whether all had room. */
function enterStretches(
  { text, boundaries }: FactoredText,
  marks: Int32Array,
  set: StretchSet,
  names: Int32Array,
): boolean {
  for (let index = 0, position = 0, factor = 0, count = 0; index < marks.length; index++) {
    for (let bits = marks[index]; bits !== 0; bits &= bits - 1) {
      const end = 32 * index + lowestBit(bits);
      const follower = text[end === boundaries[factor + 1] ? boundaries[factor++] : end];
      if (
        end - position > 1 &&
        (names[count++] = set.entryFor(position, end - position, follower)) < 0
      )
        return false;
      position = end;
    }
  }
  return true;
}

/**
 * Does the job of `nameStretches` in one pass over the text, for a text with few different
 * stretches: they go into a hash table, and only they are sorted. Returns `undefined` once they
 * amount to an eighth of the text, or hashing has taken more than linear work.
 */
export function hashStretches(
  input: FactoredText,
  valleys: Valleys,
  table: Int32Array,
  names: Int32Array,
): Dictionary | undefined {
  const { text } = input;
  if (text.length < 24) return undefined;
  const set = new StretchSet(text, table);
  if (!enterStretches(input, valleys.marks, set, names)) return undefined;

  const { entries, size } = set;
  const Kind = text instanceof Int32Array ? Int32Array : Uint8Array;
  const letters = allocate<Ranks>(Kind, (text.length >> 3) - set.room);
  const followers = allocate<Ranks>(Kind, size);
  const bounds = newTable(size + 1);
  set.sorted().forEach((entry, name) => {
    let at = bounds[name];
    letters[at++] = input.alphabetSize - 1;
    for (let k = 0; k < entries[entry + LENGTH]; k++)
      letters[at++] = text[entries[entry + START] + k];
    bounds[name + 1] = at;
    followers[name] = entries[entry + FOLLOWER];
    entries[entry] = name;
  });
  for (let k = 0; k < names.length; k++) names[k] = entries[names[k]];
  return { letters, bounds, followers };
}
