import type { PieceOf } from "@lyndon/core";
import { textFromCodes } from "@lyndon/core/internal";
import type { CopyLetters } from "@lyndon/core/machinery";
import { complementsFor } from "./complements";
import { fastOtherStrand } from "./kernels/strands";
import { bytesLike, checkSequence, codeAt, flagOf, type Sequence } from "./sequence";

/** How bases pair. */
export interface StrandOptions {
  /**
   * Pairs A with U even if the sequence has no U. A sequence that contains U is always treated as
   * RNA.
   */
  readonly rna?: boolean;
}

function plainOtherStrand(sequence: Sequence, table: Uint8Array): CopyLetters {
  return (start, count, target, at) => {
    const last = sequence.length - 1 - start;
    for (let k = 0; k < count; k++) target[at + k] = table[codeAt(sequence, last - k)];
  };
}

/** Gives any part of the other strand on demand. Throws now if there is none. */
export function otherStrand(sequence: Sequence, rna: boolean | undefined): CopyLetters {
  const table = complementsFor(sequence, rna);
  return fastOtherStrand(sequence, table) ?? plainOtherStrand(sequence, table);
}

/**
 * The reverse complement, which is the other strand read in its own direction. The result has the
 * same type as the sequence. All IUPAC codes are paired, case is kept, and `?` and the gaps `-` and
 * `.` stay as they are.
 *
 * @remarks O(n) time. Throws `INVALID_LETTER` for any other letter, and for a T in RNA.
 * @example
 * ```js
 * import { reverseComplement } from "@lyndon/dna";
 *
 * reverseComplement("GATTacaN"); // => "NtgtAATC"
 * reverseComplement("AAC", { rna: true }); // => "GUU"
 * ```
 */
export function reverseComplement<S extends Sequence>(
  sequence: S,
  options?: StrandOptions,
): PieceOf<S> {
  checkSequence(sequence);
  const copy = otherStrand(sequence, flagOf(options, "rna"));
  const other = bytesLike(sequence);
  copy(0, other.length, other, 0);
  return (typeof sequence === "string" ? textFromCodes(other) : other) as PieceOf<S>;
}
