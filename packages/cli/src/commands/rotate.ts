import { leastRotation, LyndonError } from "@lyndon/core";
import { allocate, readWord } from "@lyndon/core/internal";
import { isLyndonError } from "../failure";
import { orderOf, type WordJob } from "../input/words";
import type { Order } from "../program/flags";
import type { Session } from "../session";
import { reverseComplement } from "../words/strands";
import { Spelling, type HeldWord } from "../text/spelling";
import { transformEach } from "../words/transform";

interface Rotation {
  /** Where the result starts, counted along its own strand. */
  readonly start: number;
  readonly word: HeldWord;
}

export async function run(
  session: Session,
  job: WordJob<{ bothStrands?: boolean; rna?: boolean }>,
): Promise<void> {
  const { bothStrands, rna = false } = job.flags;
  const order = orderOf(job.flags);
  await transformEach(session, job, (word) => {
    const forward = rotated(word, order);
    if (!bothStrands) return forward;
    const reverse = rotatedOtherStrand(reverseComplement(word, rna), order);
    return precedes(reverse.word, forward.word, order)
      ? { strand: "-", ...reverse }
      : { strand: "+", ...forward };
  });
}

function rotated(word: HeldWord, order?: Order): Rotation {
  const start = leastRotation(word, order);
  if (typeof word === "string") {
    const letters = new Spelling(word);
    return { start, word: letters.text(start, letters.length) + letters.text(0, start) };
  }
  const result = allocate(Uint8Array, word.length);
  result.set(word.subarray(start));
  result.set(word.subarray(0, start), word.length - start);
  return { start, word: result };
}

function rotatedOtherStrand(strand: HeldWord, order?: Order): Rotation {
  try {
    return rotated(strand, order);
  } catch (error) {
    if (!isLyndonError(error) || error.code !== "UNKNOWN_LETTER") throw error;
    const { position = 0 } = error;
    const letter = new Spelling(strand).visible(position, position + 1);
    const message = `The other strand has the letter "${letter}", which is not in --alphabet.`;
    throw new LyndonError("UNKNOWN_LETTER", message);
  }
}

/** For two ASCII words of one length and type. */
function precedes(u: HeldWord, v: HeldWord, order?: Order): boolean {
  let k = 0;
  while (k < u.length && u[k] === v[k]) k++;
  return k < u.length && readWord([u[k], v[k]].map(asLetter), order).compare(0, 1) < 0;
}

function asLetter(letter: string | number): string {
  return typeof letter === "string" ? letter : String.fromCharCode(letter);
}
