import { LyndonError } from "@lyndon/core";
import {
  describe,
  jsonContent,
  readOptions,
  safeJson,
  textFromCodes,
  typedArrayKind,
  wrongType,
} from "@lyndon/core/internal";
import { ebwt } from "./ebwt";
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

/** What is saved beside the words. */
export interface WriteEbwtOptions extends SavedOrder {
  /** What the words are. The default is `"text"`, `"bytes"` or `"integers"`, by their type. */
  readonly kind?: SavedKind;
  /** A name for each word. The default is its number, counted from 1. */
  readonly names?: readonly string[];
}

/** How many letters or entries are written at a time, so that the JSON never has to fit one string. */
const PIECE = 1 << 13;

function* stringPieces(word: string | Uint8Array): Generator<string> {
  yield '"';
  for (let at = 0, end = PIECE; at < word.length; at = end, end += PIECE) {
    // A surrogate pair stays in one piece.
    if (typeof word === "string" && (word.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    const text =
      typeof word === "string" ? word.slice(at, end) : textFromCodes(word.subarray(at, end));
    yield jsonContent(text);
  }
  yield '"';
}

function* listPieces(list: readonly string[] | Int32Array | Float64Array): Generator<string> {
  yield "[";
  for (let at = 0; at < list.length; at += PIECE) {
    const part = list.slice(at, at + PIECE);
    yield (at > 0 ? "," : "") + (Array.isArray(part) ? safeJson(part).slice(1, -1) : part.join());
  }
  yield "]";
}

function* objectPieces(head: object, rest: Record<string, Iterable<string>>): Generator<string> {
  yield safeJson(head).slice(0, -1);
  for (const [key, pieces] of Object.entries(rest)) {
    yield `,"${key}":`;
    yield* pieces;
  }
  yield "}\n";
}

function defaultKind(first: SavedWord = ""): SavedKind {
  if (typeof first === "string") return "text";
  return typedArrayKind(first) === "Float64Array" ? "integers" : "bytes";
}

function checkWords(words: readonly SavedWord[], kind: SavedKind): void {
  if (!KINDS.includes(kind)) {
    const message = `kind must be one of ${KINDS.join(", ")}; got ${describe(kind)}`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  const type = kind === "text" ? "string" : kind === "integers" ? "Float64Array" : "Uint8Array";
  for (const [k, word] of words.entries()) {
    if ((typeof word === "string" ? "string" : typedArrayKind(word)) !== type)
      throw wrongType(`Word ${k}`, `a ${type}, because kind is "${kind}"`, word);
    if (kind === "integers" && !(word as Float64Array).every(Number.isFinite))
      throw new LyndonError("INVALID_LETTER", `Word ${k} has a number that is not finite.`);
  }
}

function checkOptions(options: WriteEbwtOptions, count: number): void {
  const { names, alphabet = "", compare } = readOptions(options);
  if (compare !== undefined)
    throw new LyndonError("INVALID_OPTION", "compare cannot be saved. Use alphabet or descending.");
  if (typeof alphabet !== "string" && !(Array.isArray(alphabet) && alphabet.every(Number.isFinite)))
    throw wrongType("alphabet", "a string or an array of finite numbers", alphabet);
  if (names === undefined) return;
  if (!isListOf("string", names)) throw wrongType("names", "an array of strings", names);
  if (names.length !== count) {
    const message = `names must have one name for each word (${count}); got ${names.length}`;
    throw new LyndonError("INVALID_OPTION", message);
  }
}

/**
 * The extended transform of a collection as `lyndon-ebwt` JSON, in pieces of text that make one line.
 * It also holds the words' names, the order of the letters and a checksum. `readEbwt` opens it.
 *
 * @remarks Time, memory and errors are those of `ebwt`. The call itself transforms the words, and each
 * piece is written when it is asked for.
 * @example
 * ```js
 * import { writeEbwt } from "@lyndon/bbwt";
 *
 * const json = [...writeEbwt(["ba", "aab"], { names: ["x", "y"] })].join("");
 * JSON.parse(json).word; // => "babaa"
 * ```
 */
export function writeEbwt(
  words: Iterable<SavedWord>,
  options: WriteEbwtOptions = {},
): IterableIterator<string> {
  if (typeof words === "string" || !(Symbol.iterator in Object(words)))
    throw wrongType("words", "an array of words", words);
  const list = [...words];
  checkOptions(options, list.length);
  const { kind = defaultKind(list[0]), alphabet, descending = false } = options;
  checkWords(list, kind);
  const { word, rows, lengths } = ebwt(list, { alphabet, descending });
  const checksum = checksumOf(list);
  return objectPieces(
    { format: FORMAT, version: VERSION, kind, alphabet, descending, checksum },
    {
      names: listPieces(options.names ?? list.map((_, k) => String(k + 1))),
      rows: listPieces(rows),
      lengths: listPieces(lengths),
      word:
        kind === "integers"
          ? listPieces(word as Float64Array)
          : stringPieces(word as string | Uint8Array),
    },
  );
}
