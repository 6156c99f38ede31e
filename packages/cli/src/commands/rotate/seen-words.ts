import * as crypto from "node:crypto";
import type { HeldWord } from "../../input/records";

/** A slot has so many 32-bit parts of a SHA-256 digest, and then the number of its word. */
const PARTS = 3;
const SLOT = 4;

/** Node has the quicker `hash` from 20.12 on. */
const { hash } = crypto as Partial<typeof crypto>;

/** Writes the word's digest to `digest`. It never starts with 0, which marks an empty slot. */
function findDigest(word: HeldWord, digest: Int32Array): void {
  const data = word instanceof Float64Array ? word.join() : word;
  const bytes =
    hash?.("sha256", data, "binary") ?? crypto.createHash("sha256").update(data).digest("binary");
  for (let k = 0; k < 4 * PARTS; k++) digest[k >> 2] = (digest[k >> 2] << 8) | bytes.charCodeAt(k);
  digest[0] ||= 1;
}

/** Puts the slot at `source[from]` in a hash table unless its digest is there, and gives the number. */
function insert(slots: Int32Array, source: Int32Array, from: number): number {
  const mask = slots.length - 1;
  // The slot follows the highest bits, so that growing moves through both tables in order.
  let at = (source[from] >>> Math.clz32(mask)) & -SLOT;
  for (; slots[at] !== 0; at = (at + SLOT) & mask) {
    let same = 0;
    while (same < PARTS && slots[at + same] === source[from + same]) same++;
    if (same === PARTS) return slots[at + PARTS];
  }
  for (let k = 0; k < SLOT; k++) slots[at + k] = source[from + k];
  return source[from + PARTS];
}

/** A set of words that holds only their digests, outside the heap, whose limit would end the process. */
export class SeenWords {
  #size = 0;
  #slots = new Int32Array(16 * SLOT);
  readonly #slot = new Int32Array(SLOT);

  /** Gives -1 for a new word. For a known one, it gives how many different words came before that. */
  add(word: HeldWord, isMarked: boolean): number {
    findDigest(word, this.#slot);
    // A marked word differs from the same word without the mark.
    if (isMarked) this.#slot[PARTS - 1] ^= 1;
    this.#slot[PARTS] = this.#size;
    const number = insert(this.#slots, this.#slot, 0);
    if (number < this.#size) return number;
    if (2 * SLOT * ++this.#size > this.#slots.length) this.#grow();
    return -1;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += SLOT) if (old[at] !== 0) insert(this.#slots, old, at);
  }
}
