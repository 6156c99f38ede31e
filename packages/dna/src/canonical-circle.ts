import { leastRotation, type LetterOf, type OrderOptions, type PieceOf } from "@lyndon/core";
import { cut, readWord, textFromCodes } from "@lyndon/core/internal";
import { cutOf, hasBothStrands, rotated, type Order } from "./cut";
import type { StrandOptions } from "./reverse-complement";
import { rotateInPlace } from "./rotate-in-place";
import { bytesLike, checkSequence, flagOf, type Sequence } from "./sequence";

/** Which strands count, and the order of the letters. */
export interface CircleOptions<Letter = unknown> extends StrandOptions, OrderOptions<Letter> {
  /**
   * Also considers the reverse complement. The default is true if `rna` is set, and false
   * otherwise.
   */
  readonly bothStrands?: boolean;
  /**
   * Overwrites a sequence of bytes with its least rotation, and gives that array as `word`. This saves
   * a second copy of a chromosome, and an allocation for each read. It has no effect on a string.
   */
  readonly inPlace?: boolean;
}

/** A circle, cut at its canonical start. */
export interface Circle<S = Sequence> {
  /** The least rotation. */
  readonly word: S;
  /** Where the least rotation starts, counted from 0 along its own strand. */
  readonly start: number;
  /** `"-"` if the least rotation lies on the other strand only. */
  readonly strand: "+" | "-";
}

/**
 * The least rotation of a circular sequence, which is the same wherever the circle was cut. With
 * `bothStrands` it is the least rotation of either strand, so it is also the same whichever strand
 * was read.
 *
 * @remarks O(n) time. With one strand, any letters are accepted. With both strands, it throws the
 * same errors as `reverseComplement`.
 * @example
 * ```js
 * import { canonicalCircle } from "@lyndon/dna";
 *
 * canonicalCircle("GATTACAGGC").word; // => "ACAGGCGATT"
 * canonicalCircle("GATTACAGGC", { bothStrands: true });
 * // => { word: "AATCGCCTGT", start: 6, strand: "-" }
 * ```
 */
export function canonicalCircle<S extends Sequence>(
  sequence: S,
  options?: CircleOptions<LetterOf<S>>,
): Circle<PieceOf<S>> {
  checkSequence(sequence);
  const order = options as Order | undefined;
  const inPlace = flagOf(options, "inPlace");
  if (typeof sequence === "string" && !hasBothStrands(options)) {
    const start = leastRotation<Sequence>(sequence, order);
    const [head, tail] = cut<string>(sequence, [0, start, readWord(sequence).length]);
    return { word: (tail + head) as PieceOf<S>, start, strand: "+" };
  }
  const found = cutOf(sequence, order);
  const { start, strand } = found;
  if (inPlace && typeof sequence !== "string") {
    rotateInPlace(sequence, found);
    return { word: sequence as PieceOf<S>, start, strand };
  }
  const word = bytesLike(sequence);
  rotated(found.own, word.length, start)(0, word.length, word, 0);
  return {
    word: (typeof sequence === "string" ? textFromCodes(word) : word) as PieceOf<S>,
    start,
    strand,
  };
}
