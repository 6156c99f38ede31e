import { temporary } from "../allocate";
import { describe, LyndonError, wrongType } from "../errors";
import { lettersOf } from "./code-points";
import { isArrayLike, typedArrayKind } from "./kinds";
import type { Letters } from "./letters";
import { numberLetters } from "./natural-order";
import type { Word } from "./types";

interface Ranking {
  readonly alphabet: unknown;
  readonly asCodes: boolean;
  readonly rankOf: Map<unknown, number>;
  /** Units and bytes index an array, several times faster than the map. */
  readonly rankOfCode: (number | undefined)[];
}

/** The ranking of the last alphabet that was a string, which cannot have changed since. */
let last: Ranking | undefined;

export function rankingOf(alphabet: string | ArrayLike<unknown>, asCodes: boolean): Ranking {
  if (last?.alphabet === alphabet && last.asCodes === asCodes) return last;
  const rankOf = new Map<unknown, number>();
  for (const letter of Array.from<unknown>(alphabet)) {
    const key = asCodes ? (letter as string).codePointAt(0) : letter;
    if (rankOf.has(key)) {
      throw new LyndonError("INVALID_OPTION", `The alphabet repeats ${describe(letter)}`);
    }
    rankOf.set(key, rankOf.size);
  }
  const ranking = { alphabet, asCodes, rankOf, rankOfCode: [] };
  if (typeof alphabet === "string") last = ranking;
  return ranking;
}

export function unknownLetter(letter: unknown, position: number): LyndonError {
  const message = `Letter ${describe(letter)} at position ${position} is not in the alphabet`;
  return new LyndonError("UNKNOWN_LETTER", message, position);
}

/** The word with each letter replaced by its rank in `alphabet`. */
export function rankedLetters(word: Word, alphabet: unknown, sign: number): Letters {
  if (typeof alphabet !== "string" && !isArrayLike(alphabet))
    throw wrongType("alphabet", "a string or an array", alphabet);
  const values = lettersOf(word);
  const asCodes = typeof alphabet === "string" && typedArrayKind(word) !== undefined;
  const { rankOf, rankOfCode } = rankingOf(alphabet, asCodes);
  const Kind = rankOf.size > 256 ? Int32Array : Uint8Array;
  const ranks = temporary<Uint8Array | Int32Array>(Kind, values.length);
  const isBytes = values instanceof Uint8Array;
  for (let k = 0; k < ranks.length; k++) {
    const code = typeof values === "string" ? values.charCodeAt(k) : isBytes ? values[k] : -1;
    const rank = code < 0 ? rankOf.get(values[k]) : (rankOfCode[code] ??= rankOf.get(values[k]));
    if (rank === undefined) throw unknownLetter(values[k], k);
    ranks[k] = rank;
  }
  return numberLetters(ranks, sign);
}
