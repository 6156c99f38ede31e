import { LyndonError } from "@lyndon/core";
import { allocate } from "@lyndon/core/internal";
import { Spelling, type HeldWord } from "../text/spelling";

/** The IUPAC codes that are each other's complement. A is paired by `complementTable`. */
const PAIRS = ["CG", "RY", "KM", "BV", "DH", "SS", "WW", "NN", "--", ".."];

/** For each byte its complement, in the same case, or 0 if it is no nucleotide code. */
function complementTable(partnerOfA: "T" | "U"): Uint8Array {
  const table = new Uint8Array(256);
  for (const upper of [...PAIRS, `A${partnerOfA}`]) {
    for (const pair of [upper, upper.toLowerCase()]) {
      table[pair.charCodeAt(0)] = pair.charCodeAt(1);
      table[pair.charCodeAt(1)] = pair.charCodeAt(0);
    }
  }
  return table;
}

const DNA = complementTable("T");
const RNA = complementTable("U");
const [UPPER_U, LOWER_U] = Buffer.from("Uu");

/** The other strand, read in its own direction. A sequence with a U is RNA. */
export function reverseComplement(word: HeldWord, isKnownRna: boolean): HeldWord {
  const bytes = typeof word === "string" ? Buffer.from(word) : word;
  const isRna = isKnownRna || bytes.includes(UPPER_U) || bytes.includes(LOWER_U);
  const table = isRna ? RNA : DNA;
  const other = allocate(Uint8Array, bytes.length);
  for (let k = 0, last = bytes.length - 1; k <= last; k++) {
    // The letters before a fault are ASCII, so k is its position in a string too.
    if ((other[last - k] = table[bytes[k]]) === 0) throw noComplement(word, k);
  }
  return typeof word === "string" ? Buffer.from(other.buffer).toString("latin1") : other;
}

function noComplement(word: HeldWord, position: number): LyndonError {
  const letter = new Spelling(word).visible(position, position + 1);
  const cause =
    letter.toUpperCase() === "T"
      ? "is DNA, but the sequence is RNA by its U or by --rna"
      : "is no IUPAC nucleotide code";
  const message = `--both-strands needs a complement, and "${letter}" at position ${position} ${cause}.`;
  return new LyndonError("INVALID_LETTER", message, position);
}
