import { bbwt, inverseBbwt } from "@lyndon/bbwt";
import type { OrderOptions } from "@lyndon/core";
import { orderOf } from "../../input/alphabet";
import { forEachIndex } from "../../input/attempt";
import { WORD_ARGUMENT, wordFlags } from "../../input/flags";
import { startOf, type InputBlock } from "../../input/records";
import { forEachBlock, type WordJob } from "../../input/words";
import { checkSeparable, ResultWriter } from "../../output/transform";
import type { Definition } from "../../program/definition";
import { flag } from "../../program/flags";
import type { Session } from "../../session";
import { applyExtended, undoExtended } from "./extended";

export const definition: Definition = {
  summary: "apply or undo the bijective Burrows-Wheeler transform",
  description:
    "Apply the bijective Burrows-Wheeler transform to each word. " +
    "With --input bytes, it accepts any file, and --inverse restores that file byte for byte.",
  argument: WORD_ARGUMENT,
  options: () => [
    flag("--inverse", "undo the transform"),
    flag(
      "--extended",
      "transform all words together; the result is one JSON object, which --inverse reads",
    ),
    ...wordFlags(),
  ],
  examples: [
    "lyndon bbwt '^BANANA'",
    "lyndon bbwt --inverse 'ANNBAA^'",
    "printf 'ba\\naab\\n' | lyndon bbwt --extended | lyndon bbwt --extended --inverse",
    "lyndon bbwt --input bytes --file examples/lambda.fa -o lambda.bbwt",
  ],
  run,
};

async function run(
  session: Session,
  job: WordJob<{ inverse?: boolean; extended?: boolean }>,
): Promise<void> {
  const { inverse = false, extended } = job.flags;
  if (extended) return (inverse ? undoExtended : applyExtended)(session, job);
  const transform = inverse ? inverseBbwt : bbwt;
  const order = orderOf(job.flags);
  checkSeparable(job.flags);
  const writer = new ResultWriter(session, job.flags, !inverse);
  const handle = (block: InputBlock): void => {
    forEachIndex(block, (k) => {
      const word = block.letters.subarray(startOf(block, k), block.ends[k]);
      const result = transform(word, order as OrderOptions<number>);
      writer.write(block, k, result, 0, result.length);
    });
  };
  // The transform moves a phrase's blanks anywhere, so none at the end of its line is a slip.
  const reading = { allowSpaces: inverse };
  await forEachBlock(
    session,
    { ...job, reading, keeps: "description" },
    { handle, isIndependent: true },
  );
}
