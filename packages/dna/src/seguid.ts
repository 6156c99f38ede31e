import { LyndonError } from "@lyndon/core";
import { describe, temporary } from "@lyndon/core/internal";
import { complementsFor } from "./complements";
import { cutOf, hasBothStrands, rotated, type Order } from "./cut";
import type { StrandOptions } from "./reverse-complement";
import { checkSequence, flagOf, type Cut, type Sequence } from "./sequence";
import { sha1Of } from "./sha1";
import { upperCaseBytes } from "./upper-case";

/** The kind of molecule that the checksum describes. */
export interface SeguidOptions extends StrandOptions {
  /**
   * Whether the circle is double-stranded. The default is true if `rna` is set, and false
   * otherwise.
   */
  readonly bothStrands?: boolean;
}

const PIECE = 1 << 16;

/** A line end or a digit that came along with a sequence would change the checksum unseen. */
function checkLetters(sequence: Sequence, bytes: Uint8Array): void {
  for (let k = 0; k < bytes.length; k++) {
    if ((bytes[k] >= 0x41 && bytes[k] <= 0x5a) || "-.?*".includes(String.fromCharCode(bytes[k])))
      continue;
    const letter = String.fromCodePoint(
      typeof sequence === "string" ? (sequence.codePointAt(k) as number) : bytes[k],
    );
    throw new LyndonError(
      "INVALID_LETTER",
      `Cannot compute the checksum: ${describe(letter)} at position ${k} is not a valid sequence letter.`,
      k,
    );
  }
}

/** The text that is hashed: the least rotation, then ";" and the opposite strand if that counts. */
function* piecesOf({ start, own, opposite }: Cut, length: number): Generator<Uint8Array> {
  const room = temporary(Uint8Array, Math.min(length, PIECE) + 1);
  const strands = [rotated(own, length, start)];
  // It is cut at the same bond.
  if (opposite) strands.push(rotated(opposite, length, length - start));
  for (const copy of strands) {
    for (let from = 0; from < length; from += PIECE) {
      const count = Math.min(PIECE, length - from);
      const lead = Number(from === 0 && copy !== strands[0]);
      room[0] = 0x3b;
      copy(from, count, room, lead);
      yield room.subarray(0, lead + count);
    }
  }
}

/**
 * The SEGUID v2 checksum of a circular sequence, as pydna and the seguid libraries give it. It is
 * the same wherever the circle was cut, and for upper and lower case. With `bothStrands` it is also
 * the same for either strand.
 *
 * @remarks O(n) time. With one strand, it accepts the letters A to Z and `-.?*`, so it also works
 * for proteins. With both strands, it accepts the same letters as `reverseComplement`. Throws
 * `INVALID_LETTER` for any other letter, and `TOO_SHORT` for an empty sequence.
 * @example
 * ```js
 * import { seguid } from "@lyndon/dna";
 *
 * seguid("GATTACAGGC"); // => "csseguid=iVzxgVRwUfICNk9Vk9zZHUXe2u4"
 * seguid("GATTACAGGC", { bothStrands: true }); // => "cdseguid=W7qsXOieYHtbLM5LBrQOoKcW_Zw"
 * ```
 */
export function seguid(sequence: Sequence, options?: SeguidOptions): string {
  checkSequence(sequence);
  const bothStrands = hasBothStrands(options);
  const rna = flagOf(options, "rna");
  if (sequence.length === 0)
    throw new LyndonError("TOO_SHORT", "An empty sequence has no checksum");
  const bytes = upperCaseBytes(sequence);
  if (!bothStrands) checkLetters(sequence, bytes);
  let found: Cut;
  try {
    found = cutOf(bytes, { bothStrands, rna } as Order);
  } catch (error) {
    // Fails again, so that the message shows the letter as it was given.
    complementsFor(sequence, rna);
    throw error;
  }
  const base64 = sha1Of(piecesOf(found, bytes.length)).slice(0, -1);
  return `${bothStrands ? "cd" : "cs"}seguid=${base64.replaceAll("+", "-").replaceAll("/", "_")}`;
}
