import * as crypto from "node:crypto";
import type { HeldWord } from "../../input/records";

/** A slot has so many 32-bit parts of a SHA-256 digest, and then the number of its word. */
const PARTS = 3;
const SLOT = 4;

/** Node has the quicker `hash` from 20.12 on. */
const { hash } = crypto as Partial<typeof crypto>;

/**
 * A slot for each word, with its digest. That never starts with 0, which marks an empty slot. A marked
 * word differs from the same word without the mark.
 */
export function digestsOf(
  count: number,
  wordAt: (k: number) => HeldWord,
  isMarked?: readonly boolean[],
): Int32Array {
  const slots = new Int32Array(SLOT * count);
  for (let k = 0, at = 0; k < count; k++, at += SLOT) {
    const word = wordAt(k);
    const data = word instanceof Float64Array ? word.join() : word;
    const bytes =
      hash?.("sha256", data, "binary") ?? crypto.createHash("sha256").update(data).digest("binary");
    for (let byte = 0; byte < 4 * PARTS; byte++)
      slots[at + (byte >> 2)] = (slots[at + (byte >> 2)] << 8) | bytes.charCodeAt(byte);
    slots[at] ||= 1;
    if (isMarked?.[k]) slots[at + PARTS - 1] ^= 1;
  }
  return slots;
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

  /** Gives -1 if word k is new. For a known one, it gives how many different words came before that. */
  add(digests: Int32Array, k: number): number {
    digests[k * SLOT + PARTS] = this.#size;
    const number = insert(this.#slots, digests, k * SLOT);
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
