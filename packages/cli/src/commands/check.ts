import { lyndonBoundaries } from "@lyndon/core";
import { Failure, Status } from "../failure";
import { orderOf } from "../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../input/flags";
import { hasHeader } from "../input/records";
import { forEachWord, type WordJob } from "../input/words";
import { writeJson } from "../output/json";
import { spellingOf } from "../output/spelling";
import { whyNotLyndon } from "../output/why-not-lyndon";
import type { Definition } from "../program/definition";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "check whether a word is a Lyndon word, and if not, say why",
  description:
    "Check whether each word is a Lyndon word. The exit status is 0 if they all are, and 1 otherwise.",
  argument: WORD_ARGUMENT,
  options: wordFlags,
  examples: ["lyndon check aabab", "lyndon check abab || echo rejected"],
  run,
};

async function run(session: Session, job: WordJob): Promise<void> {
  const { out } = session;
  const order = orderOf(job.flags);
  let count = 0;
  session.answersYesOrNo();
  await forEachWord(session, job, (record) => {
    const { word } = record;
    const letters = spellingOf(word);
    const reason = whyNotLyndon(lyndonBoundaries(word, order), letters);
    count++;
    if (reason !== undefined) session.status = Status.no;
    if (job.flags.json) {
      writeJson(out, { name: record.name, lyndon: reason === undefined, reason: reason ?? null });
      return;
    }
    const isNamed = hasHeader(record) || (record.format === "bytes" && job.argument === undefined);
    out.writeEscaped((isNamed ? record.name : letters.preview(0, letters.length)) || '""');
    out.write(reason === undefined ? " is a Lyndon word\n" : ` is not a Lyndon word: ${reason}\n`);
  });
  // A script must not take an empty pipe for a yes.
  if (count === 0) throw new Failure("the input contains no word to check");
}
