import { lyndonBoundaries } from "@lyndon/core";
import { counted } from "@lyndon/front";
import { orderOf } from "../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../input/flags";
import { isSequence, type InputRecord } from "../input/records";
import { forEachWord, type WordJob } from "../input/words";
import { writeJson } from "../output/json";
import { writeNamePrefix } from "../output/names";
import type { Output } from "../output/output";
import { spellingOf } from "../output/spelling";
import { LONGEST_SHOWN, SHOW_ALL_HINT, sizeLine, writeRanges } from "../output/summary";
import type { Definition } from "../program/definition";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "split a word into its Lyndon factors",
  description:
    "Split a word into a non-increasing sequence of Lyndon words. Every word has exactly one such factorisation.",
  argument: WORD_ARGUMENT,
  options: wordFlags,
  examples: [
    "lyndon factor banana",
    "lyndon factor GATTACA --alphabet TGCA",
    "lyndon factor --file examples/lambda.fa --json",
  ],
  run,
};

async function run(session: Session, job: WordJob): Promise<void> {
  const { out } = session;
  const order = orderOf(job.flags);
  await forEachWord(session, { ...job, keeps: "name" }, (record) => {
    const boundaries = lyndonBoundaries(record.word, order);
    const length = boundaries[boundaries.length - 1];
    if (job.flags.json) writeJson(out, { name: record.name, length, boundaries });
    else writeFactors(out, record, boundaries);
  });
}

function writeFactors(out: Output, record: InputRecord, boundaries: Int32Array): void {
  const letters = spellingOf(record.word, isSequence(record));
  const count = boundaries.length - 1;
  if (out.columns !== undefined && letters.length > LONGEST_SHOWN) {
    out.write(`${sizeLine(record, letters.length)} in ${counted(count, "factor")}\n`);
    writeRanges(out, count, (k) => boundaries[k], letters.preview.bind(letters));
    out.write(SHOW_ALL_HINT);
    return;
  }
  writeNamePrefix(out, record);
  for (let k = 0; k < count; k++) {
    if (k > 0) out.write(" ");
    letters.writeVisible(out, boundaries[k], boundaries[k + 1]);
  }
  out.write("\n");
}
