import type { PieceOf } from "@lyndon/core";
import { textFromCodes } from "@lyndon/core/internal";
import { canonicalCircle } from "./canonical-circle";
import { complementsFor } from "./complements";
import { bytesLike, checkSequence, type Sequence } from "./sequence";
import { upperCaseBytes } from "./upper-case";

/** The standard name of a repeat. */
export interface MotifClass<S = Sequence> {
  /** The least rotation of the unit on either strand, in upper case. */
  readonly motif: S;
  /** `"-"` if the motif lies on the other strand only. */
  readonly strand: "+" | "-";
}

/**
 * The class of a repeat's unit, which is the same wherever the repeat starts and on either strand.
 * For the unit of a run, the motif is a Lyndon word.
 *
 * @remarks O(n) time. Throws as `reverseComplement` does.
 * @example
 * ```js
 * import { motifClass } from "@lyndon/dna";
 *
 * motifClass("CAG"); // => { motif: "AGC", strand: "+" }
 * motifClass("ctg"); // => { motif: "AGC", strand: "-" }
 * ```
 */
export function motifClass<S extends Sequence>(unit: S): MotifClass<PieceOf<S>> {
  checkSequence(unit);
  complementsFor(unit);
  const bytes = bytesLike(unit);
  bytes.set(upperCaseBytes(unit));
  const { strand } = canonicalCircle(bytes, { bothStrands: true, inPlace: true });
  return { motif: (typeof unit === "string" ? textFromCodes(bytes) : bytes) as PieceOf<S>, strand };
}
