import { LyndonError, type Word } from "@lyndon/core";
import {
  hasSurrogates,
  isWord,
  LENGTH_LIMIT,
  lettersOf,
  TableBuilder,
  typedArrayKind,
  wrongType,
} from "@lyndon/core/internal";
import { typedArrayLike } from "./ranked-word";

const kindOf = (word: Word): string =>
  typedArrayKind(word) ?? (typeof word === "string" ? "string" : "array");

/** A collection as one word of their type, and where each starts; the last entry is the length. */
export function joinWords(collection: unknown): { joined: Word; starts: Int32Array } {
  const isList = Symbol.iterator in Object(collection) && typeof collection !== "string";
  if (!isList) throw wrongType("words", "an array of words", collection);
  const words: Word[] = [];
  const ends = new TableBuilder();
  let units = 0;
  let letters = 0;
  ends.push(0);
  for (const word of collection as Iterable<unknown>) {
    const k = words.length;
    if (!isWord(word)) throw wrongType(`Word ${k}`, "a string or an array", word);
    words.push(word);
    if (kindOf(word) !== kindOf(words[0]))
      throw wrongType(
        `Word ${k}`,
        `of the same type as the first word (${kindOf(words[0])})`,
        word,
      );
    units += word.length;
    if (units >= (typeof word === "string" ? LENGTH_LIMIT / 2 - 32 : LENGTH_LIMIT)) {
      const limit =
        typeof word === "string" ? "2^29 characters (2^30 if given as bytes)" : "2^30 letters";
      throw new LyndonError(
        "TOO_LARGE",
        `The total length of the words must be under ${limit}. Split the collection.`,
      );
    }
    letters += (typeof word === "string" && hasSurrogates(word) ? lettersOf(word) : word).length;
    ends.push(letters);
  }
  const starts = ends.finish();

  const [first = ""] = words;
  if (Array.isArray(first)) return { joined: words.flat(), starts };
  if (typeof first === "string") return { joined: joinedText(words as string[]), starts };
  const joined = typedArrayLike(first as Uint8Array, units);
  words.forEach((word, k) => {
    joined.set(word as Uint8Array, starts[k]);
  });
  return { joined, starts };
}

function joinedText(words: readonly string[]): string {
  const full = words.filter((word) => word !== "");
  const meets = (word: string, k: number): boolean =>
    k > 0 &&
    word.charCodeAt(0) >> 10 === 0xdc00 >> 10 &&
    /[\ud800-\udbff]/.test(full[k - 1].slice(-1));
  if (!full.some(meets)) return full.join("");
  const message =
    "Lone surrogates at the ends of two words would be read as one letter. Pass arrays of letters.";
  throw new LyndonError("INVALID_LETTER", message);
}
