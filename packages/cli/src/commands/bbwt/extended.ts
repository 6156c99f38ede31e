// The extended transform of all words, saved as one JSON object with all that gives them back.
import { constants } from "node:buffer";
import { ebwt, inverseEbwt } from "@lyndon/bbwt";
import { isLyndon } from "@lyndon/core";
import { explained, Failure } from "../../failure";
import { orderOf } from "../../input/alphabet";
import { hasHeader, type HeldWord } from "../../input/records";
import { sourcesOf } from "../../input/sources";
import { wholeText } from "../../input/whole-text";
import { forEachWord, type WordJob } from "../../input/words";
import { writeJson } from "../../output/json";
import { ResultWriter } from "../../output/transform";
import { headerText } from "../../output/word-lines";
import type { Session } from "../../session";

const FORMAT = "lyndon-ebwt";
const VERSION = 1;
const KINDS = ["fasta", "sequence", "text", "integers", "bytes"] as const;
type Kind = (typeof KINDS)[number];

interface Saved {
  readonly kind: Kind;
  readonly names: string[];
  readonly rows: number[];
  readonly lengths: number[];
  readonly word: HeldWord;
}

export async function applyExtended(session: Session, job: WordJob): Promise<void> {
  const order = orderOf(job.flags);
  const words: HeldWord[] = [];
  const names: string[] = [];
  let kind: Kind | undefined;
  await forEachWord(session, job, (record) => {
    const own = hasHeader(record) ? "fasta" : (record.format as Kind);
    if ((kind ??= own) !== own)
      throw new Failure(`${kind} and ${own} cannot be transformed together`);
    const { word } = record;
    // Any call checks the letters. This one does so while a fault can be placed in its record.
    if (order?.alphabet !== undefined) isLyndon(word, order);
    // The reader uses its memory again.
    words.push(word instanceof Uint8Array ? Buffer.from(word) : word);
    names.push(hasHeader(record) ? headerText(record) : record.name);
  });
  const { word, rows, lengths } = ebwt(words, order);
  if (word.length > constants.MAX_STRING_LENGTH / 2) {
    session.warn("a result this long may be more than --inverse can read. Keep the input.");
  }
  writeJson(session.out, {
    format: FORMAT,
    version: VERSION,
    kind: kind ?? "text",
    names,
    rows,
    lengths,
    word,
  });
}

function parse(text: string): Saved {
  const fault = (cause: string): Failure =>
    new Failure(`not the output of lyndon bbwt --extended: ${cause}`, "PARSE_ERROR");
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw fault("it is not one whole JSON object");
  }
  const { format, version, kind, names, rows, lengths, word } = Object(parsed) as Record<
    string,
    unknown
  >;
  if (format !== FORMAT) throw fault(`its "format" is not "${FORMAT}"`);
  if (version !== VERSION)
    throw new Failure(`only version ${VERSION} of ${FORMAT} can be read`, "UNSUPPORTED_VERSION");
  const isListOf = (type: string, list: unknown): list is unknown[] =>
    Array.isArray(list) && list.every((item) => typeof item === type);
  const fields = {
    kind: KINDS.includes(kind as Kind),
    rows: isListOf("number", rows),
    lengths: isListOf("number", lengths),
    names: isListOf("string", names) && Array.isArray(rows) && names.length === rows.length,
    word:
      kind === "integers"
        ? isListOf("number", word)
        : typeof word === "string" && (kind === "text" || !/[\u0100-\uffff]/.test(word)),
  };
  for (const [field, isSound] of Object.entries(fields))
    if (!isSound) throw fault(`its "${field}" is missing or damaged`);
  const letters =
    kind === "text"
      ? word
      : kind === "integers"
        ? Float64Array.from(word as number[])
        : Buffer.from(word as string, "latin1");
  return { kind, names, rows, lengths, word: letters } as Saved;
}

export async function undoExtended(session: Session, { argument, flags }: WordJob): Promise<void> {
  if (argument !== undefined)
    throw new Failure("--extended --inverse reads --file or standard input");
  const writer = new ResultWriter(session, flags);
  for (const source of sourcesOf(
    session,
    flags.file,
    "Give --file PATH, or pipe in the output of --extended.",
  )) {
    const text = await wholeText(source, 4, flags.encoding);
    try {
      const saved = parse(text);
      const { kind, names } = saved;
      if (kind === "bytes" && names.length > 1 && !flags.json)
        throw new Failure("the raw bytes of several files would run together. Use --json.");
      const order = orderOf({ ...flags, input: kind });
      inverseEbwt(saved, order).forEach((word, k) => {
        const name = kind === "fasta" ? names[k].split(/\s/, 1)[0] : names[k];
        const record = {
          format: kind,
          name,
          description: "",
          header: names[k],
          line: 1,
          word,
        };
        writer.write(record, { word });
      });
    } catch (error) {
      throw explained(error, source.name);
    }
  }
}
