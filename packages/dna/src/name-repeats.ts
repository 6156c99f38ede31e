import { LyndonError } from "@lyndon/core";
import { hasSurrogates, isWord, textFromCodes, wrongType } from "@lyndon/core/internal";
import type { Runs } from "@lyndon/runs";
import { motifClass } from "./motif-class";
import { checkSequence, codeAt, type Sequence } from "./sequence";
import { upperCaseBytes } from "./upper-case";

/** The repeats of one sequence, with their names. */
export interface NamedRepeats extends Runs {
  /** The number of letters in the sequence. A repeat that ends beyond it crosses the origin. */
  readonly sequenceLength: number;
  /** The motif of repeat k and its strand, which is `"."` for a motif that has none. */
  readonly motifAt: (k: number) => Motif;
}

/** The name of a repeat's unit, and the strand on which the unit is read. */
export interface Motif {
  readonly motif: string;
  readonly strand: "+" | "-" | ".";
}

const LONGEST_REMEMBERED = 8;
/** Room for every unit of DNA up to that length. */
const MOST_REMEMBERED = 1 << 17;
/** A digit from 1 to 5 for each base, in either case. */
const DIGITS = /* @__PURE__ */ Uint8Array.from(
  { length: 128 },
  (_, code) => "ACGTU".indexOf(String.fromCharCode(code & ~0x20)) + 1,
);

/** The motifs of short units, of which a genome has few, by `keyOf`. */
const known = /* @__PURE__ */ new Map<number, Motif>();

/** The unit as an octal number, or 0 if it is long or has a letter that is not a base. */
function keyOf(bases: Sequence, start: number, period: number): number {
  if (period > LONGEST_REMEMBERED) return 0;
  let key = 0;
  for (let at = start; at < start + period; at++) {
    const digit = DIGITS[codeAt(bases, at < bases.length ? at : at - bases.length)];
    if (!digit) return 0;
    key = 8 * key + digit;
  }
  return key;
}

function motifOf(bases: Sequence, start: number, period: number): Motif {
  const unit = new Int32Array(period).map((_, k) => codeAt(bases, (start + k) % bases.length));
  const text = textFromCodes(unit);
  try {
    return Object.freeze(motifClass(text));
  } catch (error) {
    if (!(error instanceof LyndonError)) throw error;
    const fault = /^[acgtu]*$/i.test(text) ? "both T and U" : "a letter that cannot be paired";
    const message = `The repeat at position ${start} has ${fault}, so it has no reverse complement.`;
    throw new LyndonError(error.code, message, start);
  }
}

/** Checks that `repeats` has the three tables of runs. */
function checkRuns(repeats: Runs): void {
  const { start, end, period } = Object(repeats) as Partial<Runs>;
  if (![start, end, period].every(isWord))
    throw wrongType("repeats", "an object with the tables start, end and period", repeats);
}

/** Checks that `repeats` is what `nameRepeats` gives. */
export function checkNamed(repeats: NamedRepeats): void {
  checkRuns(repeats);
  if (typeof repeats.motifAt !== "function" || typeof repeats.sequenceLength !== "number")
    throw wrongType("repeats", "the result of nameRepeats", repeats);
}

/**
 * The repeats that `findMicrosatellites` found in a sequence, with the `motifClass` of each. A unit
 * may cross the origin of a circle.
 *
 * @remarks The sequence is borrowed, and a motif is found only when it is asked for. `motifAt` throws
 * `INVALID_LETTER`, with the repeat's start as its `position`, if the unit has both T and U.
 * @example
 * ```js
 * import { findMicrosatellites, nameRepeats } from "@lyndon/dna";
 *
 * const bases = "TTCTGCTGCTGCTGA";
 * nameRepeats(bases, findMicrosatellites(bases)).motifAt(0); // => { motif: "AGC", strand: "-" }
 * ```
 */
export function nameRepeats(sequence: Sequence, repeats: Runs): NamedRepeats {
  checkSequence(sequence);
  checkRuns(repeats);
  const { start, end, period } = repeats;
  const isWide = typeof sequence === "string" && hasSurrogates(sequence);
  const bases = isWide ? upperCaseBytes(sequence) : sequence;
  const motifAt = (k: number): Motif => {
    if (!(start[k] < bases.length))
      throw new LyndonError("OUT_OF_RANGE", `The sequence has no repeat with the index ${k}.`);
    const key = keyOf(bases, start[k], period[k]);
    let found = known.get(key);
    if (found) return found;
    found = motifOf(bases, start[k], period[k]);
    if (key > 0 && known.size < MOST_REMEMBERED) known.set(key, found);
    return found;
  };
  return { start, end, period, sequenceLength: bases.length, motifAt };
}
