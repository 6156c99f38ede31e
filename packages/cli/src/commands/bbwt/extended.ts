import { constants } from "node:buffer";
import { readEbwt, writeEbwt, type SavedEbwt, type SavedKind } from "@lyndon/bbwt";
import { isLyndon, wordBlock } from "@lyndon/core";
import { headerAt } from "@lyndon/reader";
import { explained, Failure } from "../../failure";
import { orderOf, type Order } from "../../input/alphabet";
import type { WordFlags } from "../../input/flags";
import {
  asBytes,
  hasHeader,
  joined,
  startOf,
  type HeldWord,
  type InputBlock,
} from "../../input/records";
import { sourcesOf } from "../../input/sources";
import { wholeText } from "../../input/whole-text";
import { eachWord, forEachBlock, type WordJob } from "../../input/words";
import { ResultWriter } from "../../output/transform";
import type { Session } from "../../session";

export async function applyExtended(session: Session, job: WordJob): Promise<void> {
  const order = orderOf(job.flags);
  const words: HeldWord[] = [];
  const names: string[] = [];
  let kind: SavedKind | undefined;
  const handle = eachWord((record) => {
    const own = hasHeader(record) ? "fasta" : (record.format as SavedKind);
    if ((kind ??= own) !== own)
      throw new Failure(`${kind} input and ${own} input cannot be transformed together`);
    const { word } = record;
    // Any call checks the letters. This one does so while a fault can be placed in its record.
    if (order?.alphabet !== undefined) isLyndon(word, order);
    // The reader uses its memory again.
    words.push(word instanceof Uint8Array ? Buffer.from(word) : word);
    names.push(hasHeader(record) ? headerAt(record.block, record.index) : record.name);
  });
  await forEachBlock(session, { ...job, keeps: "description" }, { handle });
  const pieces = writeEbwt(words, { ...order, kind, names });
  if (words.reduce((sum, { length }) => sum + length, 0) > constants.MAX_STRING_LENGTH / 2) {
    session.warn("the result may be too long for --inverse to read. Keep the input.");
  }
  session.out.format = "json";
  for (const piece of pieces) session.out.write(piece);
}

/** The order of the flags, with a warning if the file's own order overrides it. */
function givenOrder(
  session: Session,
  { kind, order }: SavedEbwt,
  flags: WordFlags,
): Order | undefined {
  const given = orderOf({ ...flags, input: kind });
  if (!given || !order) return given;
  if (String(given.alphabet) !== String(order.alphabet) || !given.descending !== !order.descending)
    session.warn("the file has its own letter order, so --alphabet and --descending are ignored");
  return given;
}

/** The words as they were read. */
function blockOf({ kind, names }: SavedEbwt, words: HeldWord[]): InputBlock {
  const isFasta = kind === "fasta";
  return {
    ...wordBlock(words as string[]),
    format: kind,
    characters: kind !== "integers" && kind !== "bytes",
    names: joined(isFasta ? names.map((header) => header.trim().split(/\s/, 1)[0]) : names),
    headers: isFasta ? joined(names.map(asBytes)) : undefined,
    lines: new Float64Array(),
    isFollowed: false,
  };
}

export async function undoExtended(session: Session, { argument, flags }: WordJob): Promise<void> {
  if (argument !== undefined)
    throw new Failure(
      "--extended --inverse does not take an argument. Use --file or standard input.",
    );
  const writer = new ResultWriter(session, flags);
  for (const source of sourcesOf(
    session,
    flags.file,
    "Give --file PATH, or pipe in the output of --extended.",
    // The words and their names are all that the file holds.
    true,
  )) {
    const text = await wholeText(source, 4, flags.encoding);
    try {
      const saved = readEbwt(text);
      const { kind, names } = saved;
      if (kind === "bytes" && names.length > 1 && !flags.json)
        throw new Failure("the raw bytes of several files would run together. Use --json.");
      const words = saved.words(givenOrder(session, saved, flags));
      const block = blockOf(saved, words);
      for (let k = 0; k < words.length; k++)
        writer.write(block, k, block.letters, startOf(block, k), block.ends[k]);
    } catch (error) {
      throw explained(error, source.name);
    }
  }
}
