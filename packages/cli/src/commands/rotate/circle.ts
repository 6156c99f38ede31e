import { leastRotation, LyndonError } from "@lyndon/core";
import { canonicalCircle, seguid, type Circle, type Sequence } from "@lyndon/dna";
import { isLyndonError } from "../../failure";
import { orderOf, type Order } from "../../input/alphabet";
import { isSequence, type HeldWord, type InputRecord } from "../../input/records";
import { spellingOf } from "../../output/spelling";
import type { RotateFlags } from "./flags";

export interface FoundCircle extends Circle<HeldWord> {
  readonly checksum?: string;
}

/** Finds each record's circle. With `keepsCase`, the record's own letters are left as they are. */
export function circleFinder(
  flags: RotateFlags,
  keepsCase: boolean,
): (record: InputRecord) => FoundCircle {
  const { bothStrands, rna, checksum, json, keepCase, keepFormat, alphabet } = flags;
  const options = { ...orderOf(flags), bothStrands, rna, inPlace: true };
  // A checksum finds its own rotation, but does not check an alphabet.
  const needsRotation = !checksum || !!json || alphabet !== undefined;
  const ignoresCase = !keepCase || (keepFormat && alphabet === undefined);
  const copyOf = (bases: Uint8Array): Uint8Array =>
    ignoresCase ? upperCased(bases) : bases.slice();
  return (record) => {
    const word = keepsCase && isSequence(record) ? copyOf(record.word as Uint8Array) : record.word;
    try {
      if (!checksum) return rotationOf(word, options);
      const sum = seguid(word as Sequence, options);
      if (!needsRotation) return { word, start: 0, strand: "+", checksum: sum };
      return { ...rotationOf(word, options), checksum: sum };
    } catch (error) {
      throw bothStrands ? inTermsOfFlags(error, word) : error;
    }
  };
}

function upperCased(bases: Uint8Array): Uint8Array {
  const raised = bases.slice();
  // Of the letters of a sequence, only a to z have the bit 0x40 as well as 0x20.
  for (let k = 0; k < bases.length; k++) raised[k] &= ~((bases[k] >> 1) & 0x20);
  return raised;
}

function rotationOf(word: HeldWord, options: Order): FoundCircle {
  if (!(word instanceof Float64Array)) return canonicalCircle<Sequence>(word, options);
  const start = leastRotation(word, options);
  return { start, strand: "+", word: word.map((_, k) => word[(start + k) % word.length]) };
}

/** The library's messages name its options. */
function inTermsOfFlags(error: unknown, word: HeldWord): unknown {
  if (!isLyndonError(error)) return error;
  const { code, position, message } = error;
  if (position === undefined)
    return new LyndonError(code, message.replace("the alphabet", "--alphabet"));
  if (code !== "INVALID_LETTER") return error;
  const letter = spellingOf(word).visible(position, position + 1);
  const cause =
    letter.toUpperCase() === "T"
      ? "is a DNA base. The sequence is RNA because it contains U or --rna was given"
      : "is not an IUPAC nucleotide code";
  const fault = `"${letter}" at position ${position} ${cause}`;
  return new LyndonError(
    code,
    `--both-strands needs the complement of each letter, but ${fault}.`,
    position,
  );
}
