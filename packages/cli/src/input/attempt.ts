// An error in one word of a block is reported with that word's place, after the results before it.
import { explained, isLyndonError } from "../failure";
import { spellingOfBlock } from "../output/spelling";
import type { Session } from "../session";
import type { WordFlags } from "./flags";
import {
  firstWords,
  hasHeader,
  isSequence,
  nameIn,
  startOf,
  withFileName,
  type InputBlock,
} from "./records";

class WordError extends Error {
  constructor(
    readonly index: number,
    cause: unknown,
    /** Whether the results of the words before it have been written. */
    readonly hasWritten: boolean,
  ) {
    super("An error in one word of a block", { cause });
  }
}

/** Writes the result of each word of a block in turn, so that an error is known to be that word's. */
export function forEachIndex({ ends }: InputBlock, write: (k: number) => void): void {
  let k = 0;
  try {
    for (; k < ends.length; k++) write(k);
  } catch (error) {
    throw new WordError(k, error, true);
  }
}

/** The same for work that gives a value for each word, and writes nothing. */
export function mapIndex<Value>({ ends }: InputBlock, compute: (k: number) => Value): Value[] {
  const values: Value[] = [];
  try {
    while (values.length < ends.length) values.push(compute(values.length));
  } catch (error) {
    throw new WordError(values.length, error, false);
  }
  return values;
}

function placeOf(block: InputBlock, k: number, file: string): string {
  if (block.format === "bytes") return file;
  return `${file}, line ${block.lines[k]}${hasHeader(block) ? `, record ${nameIn(block, k)}` : ""}`;
}

/** The library names a byte by its number; the user knows it as a letter. */
function unknownLetter(block: InputBlock, k: number, position: number, flags: WordFlags): string {
  const at = startOf(block, k) + position;
  const letter = spellingOfBlock(block).visible(at, at + 1);
  const wasRaised =
    isSequence(block) && !flags.keepCase && flags.alphabet?.includes(letter.toLowerCase());
  const hint = wasRaised ? " Sequences are upper-cased unless --keep-case is given." : "";
  return `The letter "${letter}" at position ${position} is not in --alphabet.${hint}`;
}

/** Handles a block, which is from the argument if it has no `file`. */
export function attempt(
  session: Session,
  handle: (block: InputBlock) => void,
  block: InputBlock,
  file?: string,
): void {
  const flags: WordFlags = session.flags;
  session.progress.startWord(block.letters.length, nameIn(block, 0));
  try {
    handle(flags.withFilename && file ? withFileName(block, file) : block);
  } catch (thrown) {
    const isOfWord =
      thrown instanceof WordError || (isLyndonError(thrown) && thrown.index !== undefined);
    const k = isOfWord ? (thrown.index as number) : 0;
    // A call on the whole block has failed before anything was written.
    if (k > 0 && !(thrown instanceof WordError && thrown.hasWritten))
      attempt(session, handle, firstWords(block, k), file);
    const error = isOfWord ? thrown.cause : thrown;
    if (isLyndonError(error) && error.code === "UNKNOWN_LETTER" && error.position !== undefined)
      error.message = unknownLetter(block, k, error.position, flags);
    throw explained(error, file && placeOf(block, k, file));
  }
}
