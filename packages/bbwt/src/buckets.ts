import { newTable } from "@lyndon/core/internal";
import type { Ranks } from "./ranked-word";

/** The stretch of a sorted table that belongs to each first letter. */
export class Buckets {
  /** Bucket c runs from `bounds[c]` to `bounds[c + 1]`. */
  readonly bounds: Int32Array;
  readonly #cursors: Int32Array;

  /** Lives in `spare` if that is large enough. */
  constructor(text: Ranks, alphabetSize: number, spare?: Int32Array) {
    const size = 2 * alphabetSize + 1;
    const memory = spare && spare.length >= size ? spare.fill(0, 0, size) : newTable(size);
    const bounds = (this.bounds = memory.subarray(0, alphabetSize + 1));
    this.#cursors = memory.subarray(alphabetSize + 1, size);
    for (let k = 0; k < text.length; k++) bounds[text[k] + 1]++;
    for (let letter = 0; letter < alphabetSize; letter++) bounds[letter + 1] += bounds[letter];
  }

  /** A cursor at the start of each bucket. It replaces the cursors given out before. */
  starts(): Int32Array {
    this.#cursors.set(this.bounds.subarray(0, -1));
    return this.#cursors;
  }

  /** A cursor after the end of each bucket. It replaces the cursors given out before. */
  ends(): Int32Array {
    this.#cursors.set(this.bounds.subarray(1));
    return this.#cursors;
  }
}
