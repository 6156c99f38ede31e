import { compactLeftLyndonForest, NodeArena, rightLyndonForest } from "@lyndon/trees";
import { drawingFlags, type DrawingFlags } from "../forests/flags";
import { ForestWriter } from "../forests/forest-writer";
import { orderOf } from "../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../input/flags";
import { isSequence } from "../input/records";
import { forEachWord, type WordJob } from "../input/words";
import type { Definition } from "../program/definition";
import { flag } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "draw or save the Lyndon forest of a word",
  description: "Build the Lyndon forest of a word. The forest has one tree for each Lyndon factor.",
  argument: WORD_ARGUMENT,
  options: () => [
    flag(
      "--right",
      "build right Lyndon trees, which split before the longest proper Lyndon suffix instead of after the longest proper Lyndon prefix",
    ),
    ...drawingFlags(),
    ...wordFlags(),
  ],
  examples: [
    "lyndon tree ababbababbabac --ranks",
    "lyndon tree aabb --right --format brackets",
    "lyndon tree babbababbaabb -o forest.svg",
    "lyndon tree --file examples/lambda.fa --format newick -o lambda.nwk",
  ],
  run,
};

async function run(
  session: Session,
  job: WordJob<DrawingFlags & { right?: boolean }>,
): Promise<void> {
  const writer = new ForestWriter(session.out, job.flags);
  const build = job.flags.right ? rightLyndonForest : compactLeftLyndonForest;
  const options = { ...orderOf(job.flags), arena: new NodeArena() };
  await forEachWord(
    session,
    { ...job, countsWords: true, keeps: "letters" },
    (record, isOneOfSeveral) => {
      writer.write(build(record.word, options), record.name, isOneOfSeveral, isSequence(record));
    },
  );
}
