import * as crypto from "node:crypto";
import type { HeldWord } from "../../input/records";

/** How many 32-bit parts of a SHA-256 digest stand for a word. */
const PARTS = 4;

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

/** Puts the digest at `digests[from]` in a hash table, and says whether it is new. */
function insert(slots: Int32Array, digests: Int32Array, from: number): boolean {
  const mask = slots.length - 1;
  // The slot follows the highest bits, so that growing moves through both tables in order.
  let at = (digests[from] >>> Math.clz32(mask)) & -PARTS;
  for (; slots[at] !== 0; at = (at + PARTS) & mask) {
    let same = 0;
    while (same < PARTS && slots[at + same] === digests[from + same]) same++;
    if (same === PARTS) return false;
  }
  for (let k = 0; k < PARTS; k++) slots[at + k] = digests[from + k];
  return true;
}

/** A set of words that holds only their digests, outside the heap, whose limit would end the process. */
export class SeenWords {
  size = 0;
  /** How many words were added again. */
  repeats = 0;
  #slots = new Int32Array(16 * PARTS);
  readonly #digest = new Int32Array(PARTS);

  /** Says whether the word is new. */
  add(word: HeldWord): boolean {
    findDigest(word, this.#digest);
    const isNew = insert(this.#slots, this.#digest, 0);
    if (!isNew) this.repeats++;
    else if (2 * PARTS * ++this.size > this.#slots.length) this.#grow();
    return isNew;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += PARTS) if (old[at] !== 0) insert(this.#slots, old, at);
  }
}
