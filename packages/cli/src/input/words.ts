import { readBlocks, recordsOf, type BlockOptions, type Notice } from "@lyndon/reader";
import { withFlags } from "../failure";
import type { Job } from "../program/definition";
import type { Session } from "../session";
import { argumentBlock } from "./argument";
import { attempt, forEachIndex } from "./attempt";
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
        session.warn(withFlags(notice));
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

/** Handles the argument, or each block of the files or of standard input. */
export async function forEachBlock(
  session: Session,
  job: WordJob,
  handle: (block: InputBlock) => void,
): Promise<void> {
  const { argument, flags, reading } = job;
  if (argument !== undefined) {
    attempt(
      session,
      flags,
      handle,
      await argumentBlock(session, argument, { ...flags, ...reading }),
    );
    return;
  }
  let count = 0;
  let held: [InputBlock, string] | undefined;
  const release = (isOneOfSeveral: boolean): void => {
    if (!held) return;
    const [block, file] = held;
    held = undefined;
    attempt(session, flags, handle, { ...block, isOneOfSeveral }, file);
  };
  try {
    for await (const next of blocksOfFiles(session, job)) {
      release(true);
      held = next;
      count += next[0].ends.length + Number(next[0].isFollowed);
      if (count > 1 || !job.countsWords) release(count > 1);
    }
  } catch (error) {
    // A word that is held has been followed by a bad one.
    release(true);
    throw error;
  }
  release(false);
}

/** The same for a command that takes the words of a block one by one. */
export function forEachWord(
  session: Session,
  job: WordJob,
  handle: (record: InputRecord) => void,
): Promise<void> {
  return forEachBlock(session, job, (block) => {
    const wordAt = wordsOf(block);
    forEachIndex(block, (k) => {
      handle(new InputRecord(block, k, wordAt(k)));
    });
  });
}
