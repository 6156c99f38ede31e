import { canonicalCircles, seguid, type Circles } from "@lyndon/dna";
import { orderOf } from "../../input/alphabet";
import { isSequence, startOf, type HeldWord, type InputBlock } from "../../input/records";
import { blockErrorInTermsOfFlags, inTermsOfFlags } from "../../input/strands";
import type { RotateFlags } from "./flags";

/** The circles of a block. One that --skip-linear leaves alone is empty here, so they have `ends` of their own. */
export interface BlockCircles extends Circles {
  readonly ends: Int32Array;
}

export function isSkipped({ skipLinear }: RotateFlags, block: InputBlock, k: number): boolean {
  return !!skipLinear && block.topologies?.[k] === "linear";
}

/** A copy of the sequences that are to be rotated, in upper case unless their case counts. */
function copyToRotate(block: InputBlock, flags: RotateFlags): InputBlock {
  const ignoresCase = !flags.keepCase || (flags.keepFormat && flags.alphabet === undefined);
  // Of the letters of a sequence, only a to z have the bit 0x40 as well as 0x20.
  const caseBit = ignoresCase ? 0x20 : 0;
  const letters = new Uint8Array(block.letters.length);
  let length = 0;
  const ends = block.ends.map((end, k) => {
    for (let at = isSkipped(flags, block, k) ? end : startOf(block, k); at < end; at++)
      letters[length++] = block.letters[at] & ~((block.letters[at] >> 1) & caseBit);
    return length;
  });
  return { ...block, letters: letters.subarray(0, length), ends };
}

/** The circles of a block. With `keepsCase`, its own letters are left as they are. */
export function circlesOf(block: InputBlock, flags: RotateFlags, keepsCase: boolean): BlockCircles {
  const { bothStrands, rna, checksum } = flags;
  const own = keepsCase && isSequence(block) ? copyToRotate(block, flags) : block;
  // After an error, the words before it are rotated again, and so must not have changed.
  const inPlace = own !== block || (block.ends.length === 1 && !checksum);
  try {
    return {
      ...canonicalCircles<string | number>(own, { ...orderOf(flags), bothStrands, rna, inPlace }),
      ends: own.ends,
    };
  } catch (error) {
    throw bothStrands ? blockErrorInTermsOfFlags(error, own) : error;
  }
}

export function checksumOf(
  word: HeldWord,
  block: InputBlock,
  k: number,
  { bothStrands, rna }: RotateFlags,
): string {
  try {
    return seguid(word as string | Uint8Array, { bothStrands, rna });
  } catch (error) {
    throw bothStrands ? inTermsOfFlags(error, block, k) : error;
  }
}
