import { leftLyndonForest, NodeArena, rightLyndonForest } from "@lyndon/trees";
import { forEachOfSeveral, isSequence, orderOf, type WordJob } from "../input/words";
import { ForestWriter } from "../output/forest-writer";
import type { DrawingFlags } from "../program/flags";
import type { Session } from "../session";
import { Spelling } from "../text/spelling";

export async function run(
  session: Session,
  job: WordJob<DrawingFlags & { right?: boolean }>,
): Promise<void> {
  const writer = new ForestWriter(session.out, job.flags);
  const build = job.flags.right ? rightLyndonForest : leftLyndonForest;
  const options = { ...orderOf(job.flags), arena: new NodeArena() };
  await forEachOfSeveral(session, job, (record, isOneOfSeveral) => {
    // The leaves of a string show characters, and those of bytes show numbers.
    const word = isSequence(record) ? new Spelling(record.word).text() : record.word;
    writer.write(build(word, options), record.name, isOneOfSeveral);
  });
}
