import { bbwt, inverseBbwt } from "@lyndon/bbwt";
import { orderOf } from "../../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../../input/flags";
import { forEachWord, type WordJob } from "../../input/words";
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
  // The transform moves a phrase's blanks anywhere, so none at the end of its line is a slip.
  await forEachWord(session, { ...job, trustsBlanks: inverse, keeps: "description" }, (record) => {
    writer.write(record, { word: transform(record.word, order) });
  });
}
