import { LyndonError } from "@lyndon/core";
import { cutAtFeature } from "@lyndon/dna";
import { isLyndonError } from "../../failure";
import { startOf, type InputBlock } from "../../input/records";
import { nameOf } from "../../output/names";
import type { Session } from "../../session";

/** Where --start-at cuts word k. If the word has no such feature, there is a warning instead. */
export function featureCut(
  session: Session,
  block: InputBlock,
  k: number,
  name: string,
): ReturnType<typeof cutAtFeature> {
  const { format, sources } = block;
  if (format !== "genbank" && format !== "embl") {
    session.warn(
      "--start-at needs the features of GenBank or EMBL records. Any other input gets its canonical start.",
    );
    return undefined;
  }
  const word = block.letters.subarray(startOf(block, k), block.ends[k]) as Uint8Array;
  try {
    const cut = cutAtFeature({ format, word, source: sources?.[k] }, name);
    if (cut) return cut;
  } catch (error) {
    if (!isLyndonError(error)) throw error;
    throw new LyndonError(error.code, `--start-at cannot start at "${name}". ${error.message}.`);
  }
  session.warn(
    `${nameOf(block, k)} has no feature whose /gene, /label or /locus_tag is "${name}", so it gets its canonical start`,
  );
  return undefined;
}
