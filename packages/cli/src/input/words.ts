import { readBatches, type ParsedRecord } from "@lyndon/reader/internal";
import { explained, isLyndonError } from "../failure";
import { spellingOf } from "../output/spelling";
import type { Job } from "../program/definition";
import type { Session } from "../session";
import { argumentRecord } from "./argument";
import type { WordFlags } from "./flags";
import { loss, lostFrom, mustKeepInput, type Part } from "./in-place";
import { hasHeader, isSequence, withFileName, type InputRecord } from "./records";
import { sourcesOf } from "./sources";

export interface WordJob<Flags = unknown> extends Job<WordFlags & Flags> {
  /** Takes a blank at either end of a line of text for a letter, without a warning. */
  readonly trustsBlanks?: boolean;
  /** Refuses lines of text that have columns. */
  readonly wantsSequences?: boolean;
  /** Keeps the case of sequences, and gives each record its `source`. */
  readonly keepSource?: boolean;
  /** How much of each record the results hold. Without it, they may not replace the input. */
  readonly keeps?: Part;
  /** Holds the first word back until it is known whether it is the only one. */
  readonly countsWords?: boolean;
}

/** What a command does with a word. `isOneOfSeveral` is known only to a job that `countsWords`. */
type Handler = (record: InputRecord, isOneOfSeveral: boolean) => void;

/** Handles the argument, or each word of the files or of standard input. */
export async function forEachWord(session: Session, job: WordJob, handle: Handler): Promise<void> {
  let held: [InputRecord, string | undefined] | undefined;
  let count = 0;
  const release = (): void => {
    const first = held;
    held = undefined;
    if (first) attempt(session, job, handle, ...first, count > 1);
  };
  const visit = (record: ParsedRecord, file?: string): void => {
    count += record.isFollowed ? 2 : 1;
    if (held) release();
    if (count === 1 && job.countsWords) held = [record, file];
    else attempt(session, job, handle, record, file, count > 1);
  };
  if (job.argument === undefined) await visitFiles(session, job, visit, () => !held);
  else visit(await argumentRecord(session, job.argument, job.flags, job.keepSource));
  release();
}

async function visitFiles(
  session: Session,
  { flags, trustsBlanks, wantsSequences, keepSource, keeps }: WordJob,
  visit: (record: ParsedRecord, file: string) => void,
  isDoneWith: () => boolean,
): Promise<void> {
  const usage = "Give a word, pass --file PATH, or pipe words in. See --help for examples.";
  const { input, encoding, keepCase } = flags;
  const onWarning = session.warn.bind(session);
  const guarded = keeps && mustKeepInput(session, flags.file) ? keeps : undefined;
  // A read blocks, so the reader must make do with what the first one gives.
  const options = {
    input,
    encoding,
    keepCase,
    keepSource: keepSource || guarded !== undefined,
    wantsSequences,
    onWarning,
    trustsBlanks,
    isDoneWith,
    looksAhead: false,
  };
  for (const { name, raw, chunks, gunzip } of sourcesOf(
    session,
    flags.file,
    usage,
    keeps !== undefined,
  )) {
    const source = input === "bytes" ? raw : chunks;
    const onSkip = (line: number): void => {
      if (guarded)
        throw loss(
          session,
          `line ${line} of ${name}, which is not part of a record with a sequence`,
        );
    };
    for await (const records of readBatches(source, {
      ...options,
      fileName: name,
      gunzip,
      onSkip,
    })) {
      for (const record of guarded ? records : []) {
        const lost = lostFrom(record, guarded as Part, keepCase);
        if (lost) throw loss(session, lost);
      }
      // Popped, so that no finished record is kept alive from here while the next is read.
      records.reverse();
      while (records.length > 0) visit(records.pop() as ParsedRecord, name);
    }
  }
}

function attempt(
  session: Session,
  { flags }: WordJob,
  handle: Handler,
  record: InputRecord,
  file: string | undefined,
  isOneOfSeveral: boolean,
): void {
  session.progress.startWord(record);
  try {
    handle(flags.withFilename && file ? withFileName(record, file) : record, isOneOfSeveral);
  } catch (error) {
    if (isLyndonError(error) && error.code === "UNKNOWN_LETTER" && error.position !== undefined) {
      error.message = unknownLetter(record, error.position, flags);
    }
    throw explained(error, file && placeOf(record, file));
  }
}

function placeOf(record: InputRecord, file: string): string {
  if (record.format === "bytes") return file;
  return `${file}, line ${record.line}${hasHeader(record) ? `, record ${record.name}` : ""}`;
}

/** The library names a byte by its number; the user knows it as a letter. */
function unknownLetter(record: InputRecord, position: number, flags: WordFlags): string {
  const letter = spellingOf(record.word).visible(position, position + 1);
  const wasRaised =
    isSequence(record) && !flags.keepCase && flags.alphabet?.includes(letter.toLowerCase());
  const hint = wasRaised ? " Sequences are upper-cased unless --keep-case is given." : "";
  return `The letter "${letter}" at position ${position} is not in --alphabet.${hint}`;
}
