import { LyndonError } from "@lyndon/core";
import { describe } from "@lyndon/core/internal";
import { fastComplementsFor } from "./kernels/strands";
import { codeAt, type Sequence } from "./sequence";
import { DNA, RNA } from "./tables";

/** The table for this sequence, which is RNA if it has a U. Throws if a letter is not in it. */
export function complementsFor(sequence: Sequence, rna = false): Uint8Array {
  return fastComplementsFor(sequence, rna) ?? plainComplementsFor(sequence, rna);
}

export function plainComplementsFor(sequence: Sequence, rna: boolean): Uint8Array {
  const hasU =
    typeof sequence === "string"
      ? /u/i.test(sequence)
      : sequence.includes(0x55) || sequence.includes(0x75);
  const table = rna || hasU ? RNA : DNA;
  for (let k = 0; k < sequence.length; k++) {
    // The letters before a fault are ASCII, so k is its position in a string too.
    if (!table[codeAt(sequence, k)]) throw noComplement(sequence, k);
  }
  return table;
}

function noComplement(sequence: Sequence, position: number): LyndonError {
  const point = typeof sequence === "string" ? sequence.codePointAt(position) : sequence[position];
  const letter = String.fromCodePoint(point as number);
  const cause =
    letter.toUpperCase() === "T"
      ? "is a DNA base. The sequence is RNA because it contains U or the rna option is set"
      : "is not an IUPAC nucleotide code";
  const message = `The sequence has no reverse complement: ${describe(letter)} at position ${position} ${cause}.`;
  return new LyndonError("INVALID_LETTER", message, position);
}

/** The error for a letter of the other strand that the option `alphabet` lacks. */
export function unknownComplement(code: number): LyndonError {
  const letter = describe(String.fromCharCode(code));
  const message = `The reverse complement contains the letter ${letter}, which is not in the alphabet.`;
  return new LyndonError("UNKNOWN_LETTER", message);
}
