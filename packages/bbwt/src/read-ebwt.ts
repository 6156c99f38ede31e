import { LyndonError, type OrderOptions } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
import { bytesOf } from "@lyndon/core/machinery";
import { inverseEbwt } from "./inverse-ebwt";
import {
  checksumOf,
  FORMAT,
  isListOf,
  KINDS,
  VERSION,
  type SavedKind,
  type SavedOrder,
  type SavedWord,
} from "./saved-format";

/** A saved collection that has been opened. */
export interface SavedEbwt {
  /** What the words are. */
  readonly kind: SavedKind;
  /** The name of each word. */
  readonly names: string[];
  /** The order of the letters, or `undefined` if the file does not say. */
  readonly order: SavedOrder | undefined;
  /**
   * Undoes the transform. The `order` given here is used only if the file has none. Throws as
   * `inverseEbwt` does, and `PARSE_ERROR` if the words do not match the file's checksum.
   */
  words(order?: SavedOrder): SavedWord[];
}

/** Files from the first releases have neither an order nor a checksum. */
interface Fields extends SavedOrder {
  readonly kind: SavedKind;
  readonly checksum?: string;
  readonly names: string[];
  readonly rows: number[];
  readonly lengths: number[];
  readonly word: string | number[];
}

function fault(reason: string): LyndonError {
  return new LyndonError("PARSE_ERROR", `This is not a ${FORMAT} file: ${reason}.`);
}

function fieldsOf(text: string): Fields {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    throw fault("it is not a single complete JSON object");
  }
  const fields = Object(parsed) as Record<string, unknown>;
  const { format, version, kind, alphabet, descending, checksum, names, rows, lengths, word } =
    fields;
  if (format !== FORMAT) throw fault(`its "format" is not "${FORMAT}"`);
  if (version !== VERSION)
    throw new LyndonError(
      "UNSUPPORTED_VERSION",
      `Only version ${VERSION} of ${FORMAT} can be read.`,
    );
  const soundness = {
    kind: KINDS.includes(kind),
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
  return parsed as Fields;
}

function lettersOf(word: Fields["word"], kind: SavedKind): SavedWord {
  if (typeof word !== "string") return Float64Array.from(word);
  return kind === "text" ? word : bytesOf(word);
}

/**
 * Opens the `lyndon-ebwt` JSON that `writeEbwt` or the command of any release has written.
 *
 * @remarks O(n) time. Throws `UNSUPPORTED_VERSION` for a later version of the format. Throws
 * `PARSE_ERROR` for any other text.
 * @example
 * ```js
 * import { readEbwt, writeEbwt } from "@lyndon/bbwt";
 *
 * const saved = readEbwt([...writeEbwt(["ba", "aab"], { names: ["x", "y"] })].join(""));
 * saved.names; // => ["x", "y"]
 * saved.words(); // => ["ba", "aab"]
 * ```
 */
export function readEbwt(text: string): SavedEbwt {
  if (typeof text !== "string") throw wrongType("A saved transform", "a string of JSON", text);
  const { kind, alphabet, descending, checksum, names, rows, lengths, word } = fieldsOf(text);
  const transform = { word: lettersOf(word, kind), rows, lengths };
  const hasOrder = alphabet !== undefined || descending !== undefined;
  const order = hasOrder ? { alphabet, descending } : undefined;
  const words = (given?: SavedOrder): SavedWord[] => {
    const found = inverseEbwt(transform, (order ?? given) as OrderOptions<string | number>);
    if (checksum === undefined || checksum === checksumOf(found)) return found;
    throw new LyndonError(
      "PARSE_ERROR",
      "The file is damaged: its words do not match its checksum.",
    );
  };
  return { kind, names, order, words };
}
