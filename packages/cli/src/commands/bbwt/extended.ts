import { constants } from "node:buffer";
import { ebwt, inverseEbwt } from "@lyndon/bbwt";
import { isLyndon, wordBlock } from "@lyndon/core";
import { explained, Failure } from "../../failure";
import { orderOf, type Order } from "../../input/alphabet";
import type { WordFlags } from "../../input/flags";
import {
  asBytes,
  hasHeader,
  headerText,
  joined,
  startOf,
  type HeldWord,
  type InputBlock,
} from "../../input/records";
import { sourcesOf } from "../../input/sources";
import { wholeText } from "../../input/whole-text";
import { forEachWord, type WordJob } from "../../input/words";
import { ResultWriter } from "../../output/transform";
import type { Session } from "../../session";
import { checksumOf, parseSaved, writeSaved, type Kind, type Saved } from "./saved";

export async function applyExtended(session: Session, job: WordJob): Promise<void> {
  const order = orderOf(job.flags);
  const words: HeldWord[] = [];
  const names: string[] = [];
  let kind: Kind | undefined;
  await forEachWord(session, { ...job, keeps: "description" }, (record) => {
    const own = hasHeader(record) ? "fasta" : (record.format as Kind);
    if ((kind ??= own) !== own)
      throw new Failure(`${kind} input and ${own} input cannot be transformed together`);
    const { word } = record;
    // Any call checks the letters. This one does so while a fault can be placed in its record.
    if (order?.alphabet !== undefined) isLyndon(word, order);
    // The reader uses its memory again.
    words.push(word instanceof Uint8Array ? Buffer.from(word) : word);
    names.push(hasHeader(record) ? headerText(record.block, record.index) : record.name);
  });
  const { word, rows, lengths } = ebwt(words, order);
  if (word.length > constants.MAX_STRING_LENGTH / 2) {
    session.warn("the result may be too long for --inverse to read. Keep the input.");
  }
  writeSaved(session.out, {
    kind: kind ?? "text",
    alphabet: order?.alphabet,
    descending: order?.descending ?? false,
    checksum: checksumOf(words),
    names,
    rows,
    lengths,
    word,
  });
}

/** The saved order if there is one, and otherwise that of the flags. */
function savedOrder(session: Session, saved: Saved, flags: WordFlags): Order | undefined {
  const given = orderOf({ ...flags, input: saved.kind });
  const { alphabet, descending } = saved;
  if (alphabet === undefined && descending === undefined) return given;
  if (given && (String(given.alphabet) !== String(alphabet) || !given.descending !== !descending))
    session.warn("the file has its own letter order, so --alphabet and --descending are ignored");
  return { alphabet, descending };
}

/** The words as they were read. */
function blockOf({ kind, names }: Saved, words: HeldWord[]): InputBlock {
  const isFasta = kind === "fasta";
  const { letters, ends } =
    kind === "integers" ? joinedIntegers(words as Float64Array[]) : wordBlock(words as string[]);
  return {
    format: kind,
    letters,
    characters: kind !== "integers" && kind !== "bytes",
    ends,
    names: joined(isFasta ? names.map((header) => header.trim().split(/\s/, 1)[0]) : names),
    headers: isFasta ? joined(names.map(asBytes)) : undefined,
    lines: new Float64Array(),
    isFollowed: false,
  };
}

function joinedIntegers(words: Float64Array[]): Pick<InputBlock, "letters" | "ends"> {
  let end = 0;
  const ends = Int32Array.from(words, ({ length }) => (end += length));
  const letters = new Float64Array(end);
  for (const [k, word] of words.entries()) letters.set(word, startOf({ ends }, k));
  return { letters, ends };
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
      const saved = parseSaved(text);
      const { kind, names } = saved;
      if (kind === "bytes" && names.length > 1 && !flags.json)
        throw new Failure("the raw bytes of several files would run together. Use --json.");
      const words = inverseEbwt(saved, savedOrder(session, saved, flags));
      if (saved.checksum !== undefined && saved.checksum !== checksumOf(words))
        throw new Failure(
          "the file is damaged: its words do not match its checksum",
          "PARSE_ERROR",
        );
      const block = blockOf(saved, words);
      for (let k = 0; k < words.length; k++)
        writer.write(block, k, block.letters, startOf(block, k), block.ends[k]);
    } catch (error) {
      throw explained(error, source.name);
    }
  }
}
