import { readBlocks, recordsOf, type BlockOptions, type Notice } from "@lyndon/reader";
import { withFlags } from "../failure";
import type { Job } from "../program/definition";
import type { Session } from "../session";
import { BlockQueue, type Stages } from "../threads/block-queue";
import { argumentBlock } from "./argument";
import { forEachIndex } from "./attempt";
import type { WordFlags } from "./flags";
import { loss, lostFrom, mustKeepInput, type Part } from "./in-place";
import { InputRecord, wordsOf, type InputBlock } from "./records";
import { sourcesOf } from "./sources";

export interface WordJob<Flags = unknown> extends Job<WordFlags & Flags> {
  /** The options of the reader that no flag sets. */
  readonly reading?: BlockOptions;
  /** How much of each record the results hold. Without it, they may not replace the input. */
  readonly keeps?: Part;
  /** Holds the first word back until it is known whether it is the only one. */
  readonly countsWords?: boolean;
}

/** The blocks of the files or of standard input, each with the name of its file. */
async function* blocksOfFiles(
  session: Session,
  { flags, reading, keeps }: WordJob,
): AsyncGenerator<[InputBlock, string]> {
  const usage = "Give a word, pass --file PATH, or pipe words in. See --help for examples.";
  const { input, encoding, keepCase } = flags;
  const guarded = keeps && mustKeepInput(session, flags.file) ? keeps : undefined;
  for (const { name, raw, chunks, gunzip } of sourcesOf(
    session,
    flags.file,
    usage,
    keeps !== undefined,
  )) {
    const onSkip = (line: number): void => {
      if (guarded)
        throw loss(
          session,
          `line ${line} of ${name}, which is not part of a record with a sequence`,
        );
    };
    const options = {
      input,
      encoding,
      keepCase,
      ...reading,
      ...(guarded && { keepSource: true }),
      fileName: name,
      gunzip,
      onSkip,
      onNotice: (notice: Notice): void => {
        const warn = session.warn.bind(session, withFlags(notice));
        if (session.pool) void session.pool.inTurn(warn);
        else warn();
      },
      // A read blocks, so the reader must make do with what the first one gives.
      lookAhead: false,
      reuse: true,
    };
    for await (const block of readBlocks(input === "bytes" ? raw : chunks, options)) {
      for (const record of guarded ? recordsOf(block) : []) {
        const lost = lostFrom(record, guarded as Part, keepCase);
        if (lost) throw loss(session, lost);
      }
      yield [block, name];
    }
  }
}

/** Gives the blocks of the files to the queue, and counts their words. */
async function readInto<Value>(
  queue: BlockQueue<Value>,
  session: Session,
  job: WordJob,
): Promise<number> {
  let count = 0;
  let held: [InputBlock, string] | undefined;
  const release = async (isOneOfSeveral: boolean): Promise<void> => {
    if (!held) return;
    const [block, file] = held;
    held = undefined;
    await queue.add({ ...block, isOneOfSeveral }, file);
  };
  try {
    for await (const next of blocksOfFiles(session, job)) {
      await release(true);
      held = next;
      count += next[0].ends.length;
      const hasSeveral = count > 1 || next[0].isFollowed;
      if (hasSeveral || !job.countsWords) await release(hasSeveral);
    }
  } catch (error) {
    // A word that is held has been followed by a bad one.
    await release(true);
    throw error;
  }
  await release(false);
  return count;
}

/** Takes the argument, or each block of the input, through the stages. Gives the number of words. */
export async function forEachBlock<Value>(
  session: Session,
  job: WordJob,
  stages: Stages<Value>,
): Promise<number> {
  const { argument, flags, reading } = job;
  if (session.serve) return session.serve(stages.handle, !!stages.gather);
  const queue = new BlockQueue(session, stages);
  if (argument !== undefined) {
    await queue.add(await argumentBlock(session, argument, { ...flags, ...reading }));
    return 1;
  }
  try {
    return await readInto(queue, session, job);
  } finally {
    // An error in an earlier block takes the place of the reader's.
    await session.pool?.finish();
  }
}

/** The stage of a command that takes the words of a block one by one. */
export function eachWord(handle: (record: InputRecord) => void): (block: InputBlock) => void {
  return (block) => {
    const wordAt = wordsOf(block);
    forEachIndex(block, (k) => {
      handle(new InputRecord(block, k, wordAt(k)));
    });
  };
}
