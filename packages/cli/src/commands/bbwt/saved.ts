// The saved form of an extended transform: one JSON object with all that gives the words back.
import { createHash } from "node:crypto";
import { Failure } from "../../failure";
import type { Order } from "../../input/alphabet";
import type { HeldWord } from "../../input/records";
import { writeJson } from "../../output/json";
import type { Output } from "../../output/output";

const FORMAT = "lyndon-ebwt";
const VERSION = 1;
const KINDS = ["fasta", "sequence", "text", "integers", "bytes"] as const;
export type Kind = (typeof KINDS)[number];

/** Files from the first releases have neither an order nor a checksum. */
export interface Saved extends Order {
  readonly kind: Kind;
  readonly checksum?: string;
  readonly names: string[];
  readonly rows: number[] | Int32Array;
  readonly lengths: number[] | Int32Array;
  readonly word: HeldWord;
}

/** The first 64 bits of the SHA-256 of each word's size in bytes, a colon, and those bytes. */
export function checksumOf(words: readonly HeldWord[]): string {
  const hash = createHash("sha256");
  for (const word of words) {
    const letters =
      typeof word === "string"
        ? Buffer.from(word, "utf16le")
        : word instanceof Float64Array
          ? word.map((letter) => letter || 0) // JSON has no negative zero.
          : word;
    hash.update(`${letters.byteLength}:`).update(letters);
  }
  return hash.digest("hex").slice(0, 16);
}

export function writeSaved(out: Output, saved: Saved): void {
  out.format = "json";
  writeJson(out, { format: FORMAT, version: VERSION, ...saved });
}

export function parseSaved(text: string): Saved {
  const fault = (cause: string): Failure =>
    new Failure(`this is not the output of lyndon bbwt --extended: ${cause}`, "PARSE_ERROR");
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw fault("it is not a single complete JSON object");
  }
  const fields = Object(parsed) as Record<string, unknown>;
  const { format, version, kind, alphabet, descending, checksum, names, rows, lengths, word } =
    fields;
  if (format !== FORMAT) throw fault(`its "format" is not "${FORMAT}"`);
  if (version !== VERSION)
    throw new Failure(`only version ${VERSION} of ${FORMAT} can be read`, "UNSUPPORTED_VERSION");
  const isListOf = (type: string, list: unknown): list is unknown[] =>
    Array.isArray(list) && list.every((item) => typeof item === type);
  const soundness = {
    kind: KINDS.includes(kind as Kind),
    alphabet: ["undefined", "string"].includes(typeof alphabet) || isListOf("number", alphabet),
    descending: ["undefined", "boolean"].includes(typeof descending),
    checksum: ["undefined", "string"].includes(typeof checksum),
    rows: isListOf("number", rows),
    lengths: isListOf("number", lengths),
    names: isListOf("string", names) && Array.isArray(rows) && names.length === rows.length,
    word:
      kind === "integers"
        ? isListOf("number", word)
        : typeof word === "string" && (kind === "text" || !/[\u0100-\uffff]/.test(word)),
  };
  for (const [field, isSound] of Object.entries(soundness))
    if (!isSound) throw fault(`its "${field}" is missing or damaged`);
  const letters =
    kind === "text"
      ? word
      : kind === "integers"
        ? Float64Array.from(word as number[])
        : Buffer.from(word as string, "latin1");
  return { ...(parsed as Saved), word: letters as HeldWord };
}
