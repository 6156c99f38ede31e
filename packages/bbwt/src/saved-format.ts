// The saved form of an extended transform: one JSON object with all that gives the words back.
import { newSha256 } from "./sha256";

export const FORMAT = "lyndon-ebwt";
export const VERSION = 1;
export const KINDS: readonly unknown[] = ["fasta", "sequence", "text", "integers", "bytes"];

/**
 * What saved words are. Words of `"text"` are strings, words of `"integers"` are `Float64Array`s, and
 * the others are `Uint8Array`s. The names of `"fasta"` are whole headers.
 */
export type SavedKind = "fasta" | "sequence" | "text" | "integers" | "bytes";

/** A word that can be saved. */
export type SavedWord = string | Uint8Array | Float64Array;

/** An order of the letters that can be saved, which a comparator cannot. */
export interface SavedOrder {
  /** The letters, from the least to the greatest. */
  readonly alphabet?: string | readonly number[];
  /** Reverses the order. */
  readonly descending?: boolean;
}

export function isListOf(type: "string" | "number", list: unknown): list is unknown[] {
  return Array.isArray(list) && list.every((item) => typeof item === type);
}

const PIECE = 1 << 16;

/** The first 64 bits of the SHA-256 of each word's size in bytes, a colon, and those bytes. */
export function checksumOf(words: readonly SavedWord[]): string {
  const hash = newSha256();
  // Bytes are gathered, because a call of the hash costs more than a short word does.
  const piece = new Uint8Array(PIECE);
  const view = new DataView(piece.buffer);
  let used = 0;
  const take = (count: number): number => {
    if (used + count > PIECE) {
      hash.update(piece.subarray(0, used));
      used = 0;
    }
    used += count;
    return used - count;
  };
  for (const word of words) {
    const size = `${typeof word === "string" ? 2 * word.length : word.byteLength}:`;
    for (let k = 0; k < size.length; k++) piece[take(1)] = size.charCodeAt(k);
    if (typeof word === "string") {
      for (let k = 0; k < word.length; k++) view.setUint16(take(2), word.charCodeAt(k), true);
    } else if (word.BYTES_PER_ELEMENT > 1) {
      // JSON has no negative zero.
      for (const letter of word) view.setFloat64(take(8), letter || 0, true);
    } else {
      for (let at = 0; at < word.length; at += PIECE) {
        const part = word.length > PIECE ? word.subarray(at, at + PIECE) : word;
        piece.set(part, take(part.length));
      }
    }
  }
  hash.update(piece.subarray(0, used));
  return hash.digest("hex").slice(0, 16);
}
