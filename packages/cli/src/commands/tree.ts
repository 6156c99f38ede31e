import { leftLyndonForests, NodeArena, rightLyndonForests } from "@lyndon/trees";
import { drawingFlags, type DrawingFlags } from "../forests/flags";
import { ForestWriter } from "../forests/forest-writer";
import { orderOf } from "../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../input/flags";
import type { InputBlock } from "../input/records";
import { forEachBlock, type WordJob } from "../input/words";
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
  const build = job.flags.right ? rightLyndonForests : leftLyndonForests;
  const options = { ...orderOf(job.flags), arena: new NodeArena() };
  const handle = (block: InputBlock): void => {
    const names = writer.showsNames(block.isOneOfSeveral) ? block.names : undefined;
    writer.write(build<string | number>({ ...block, names }, options));
  };
  await forEachBlock(
    session,
    { ...job, countsWords: true, keeps: "letters" },
    { handle, isIndependent: true },
  );
}
