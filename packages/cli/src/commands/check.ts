import { blockBoundaries } from "@lyndon/core";
import { Failure, Status } from "../failure";
import { orderOf } from "../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../input/flags";
import { hasHeader, nameIn, type InputBlock } from "../input/records";
import { forEachBlock, type WordJob } from "../input/words";
import { writeJson } from "../output/json";
import { writeName } from "../output/names";
import type { Output } from "../output/output";
import { spellingOfBlock } from "../output/spelling";
import { REASON, SHOWN_SUFFIX, whyNotLyndon } from "../output/why-not-lyndon";
import { Phrase } from "../plain-text";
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

const IS_LYNDON = new Phrase(" is a Lyndon word\n");
const IS_NOT = " is not a Lyndon word: ";
const [BEFORE, BETWEEN, AFTER] = [IS_NOT + REASON.before, REASON.between, `${REASON.after}\n`].map(
  (text) => new Phrase(text),
);

async function run(session: Session, job: WordJob): Promise<void> {
  const order = orderOf(job.flags);
  session.answersYesOrNo();
  const handle = (block: InputBlock): void => {
    const boundaries = blockBoundaries<string | number>(block, order);
    const isNamed = hasHeader(block) || (block.format === "bytes" && job.argument === undefined);
    // Lyndon words have one factor each, and none is empty.
    if (
      boundaries.length !== block.ends.length + 1 ||
      block.ends.some((end, k) => end !== boundaries[k + 1])
    )
      session.status = Status.no;
    writeAnswers(session.out, block, boundaries, isNamed, job.flags.json);
  };
  const count = await forEachBlock(session, job, { handle, isIndependent: true });
  // A script must not take an empty pipe for a yes.
  if (count === 0) throw new Failure("the input contains no word to check");
}

function writeAnswers(
  out: Output,
  block: InputBlock,
  boundaries: Int32Array,
  isNamed: boolean,
  json = false,
): void {
  const { ends } = block;
  const letters = spellingOfBlock(block);
  for (let k = 0, factor = 0; k < ends.length; k++) {
    const start = boundaries[factor];
    const end = ends[k];
    while (boundaries[factor] < end) factor++;
    const last = start < end ? boundaries[factor - 1] : -1;
    if (json) {
      const reason = whyNotLyndon(letters, start, last, end) ?? null;
      writeJson(out, { name: nameIn(block, k), lyndon: reason === null, reason });
      continue;
    }
    if (isNamed ? nameIn(block, k) === "" : start === end) out.write('""');
    else if (isNamed) writeName(out, block, k);
    else letters.writePreview(out, start, end);
    if (last === start) out.writePhrase(IS_LYNDON);
    else if (start === end) out.write(`${IS_NOT}${REASON.empty}\n`);
    else {
      out.writePhrase(BEFORE);
      letters.writePreview(out, last, end, SHOWN_SUFFIX);
      out.writePhrase(BETWEEN);
      out.writeNumber(last - start);
      out.writePhrase(AFTER);
    }
  }
}
