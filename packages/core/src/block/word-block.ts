import { allocate, LENGTH_LIMIT, newTable } from "../allocate";
import { LyndonError, wrongType } from "../errors";
import { copyLetters } from "../kernels/machinery/copy-letters";
import { readOptions } from "../options";
import { codePoints } from "../word/code-points";
import { typedArrayKind } from "../word/kinds";

/** Strings laid end to end. String k reaches from `ends[k - 1]`, or from 0, up to `ends[k]`. */
export interface JoinedStrings {
  readonly text: string;
  readonly ends: Int32Array;
}

/**
 * Many words laid end to end, so that one call serves them all. A long word is a block of one. A block
 * is plain data, which `structuredClone` and `postMessage` can pass to another thread.
 */
export interface WordBlock {
  /** The letters of all the words. */
  readonly letters: Uint8Array | Int32Array | Float64Array;
  /** Whether the letters are the code points of characters. Otherwise they are numbers. */
  readonly characters: boolean;
  /** Where each word ends in `letters`. It starts where the one before it ends, or at 0. */
  readonly ends: Int32Array;
  /** The name of each word, as a string or as a number. {@link nameAt} gives one of them. */
  readonly names?: JoinedStrings | Float64Array;
  /** If the words are from a file, the line on which each starts, counted from 1. */
  readonly lines?: Float64Array;
}

/** What to call the words of a block. */
export interface WordBlockOptions {
  /** One name for each word. */
  readonly names?: readonly string[];
}

function endsOf(parts: readonly { readonly length: number }[]): Int32Array {
  const ends = newTable(parts.length);
  for (let k = 0, end = 0; k < parts.length; k++) {
    if ((end += parts[k].length) >= LENGTH_LIMIT) {
      const message =
        "A block must have under 2^30 letters. Divide the words among several blocks.";
      throw new LyndonError("TOO_LARGE", message);
    }
    ends[k] = end;
  }
  return ends;
}

function joinedNames(names: unknown, count: number): JoinedStrings {
  if (!Array.isArray(names)) throw wrongType("names", "an array", names);
  for (const name of names)
    if (typeof name !== "string") throw wrongType("A name", "a string", name);
  if (names.length !== count)
    throw new LyndonError("INVALID_OPTION", `There are ${count} words, but ${names.length} names`);
  return { text: names.join(""), ends: endsOf(names as string[]) };
}

/**
 * The block of these words, which must be all strings, all `Uint8Array`s or all `Float64Array`s. The
 * letters are copied.
 *
 * @remarks O(n) time for n letters in all, of which there must be fewer than 2^30. A character takes
 * one byte, or four if some string has a character beyond Latin-1.
 * @example
 * ```js
 * import { wordBlock } from "@lyndon/core";
 *
 * const block = wordBlock(["ab", "", "c"], { names: ["x", "y", "z"] });
 * block.letters; // => Uint8Array.of(97, 98, 99)
 * block.ends; // => Int32Array.of(2, 2, 3)
 * ```
 */
export function wordBlock(
  words: readonly string[] | readonly Uint8Array[] | readonly Float64Array[],
  options: WordBlockOptions = {},
): WordBlock {
  if (!Array.isArray(words)) throw wrongType("words", "an array", words);
  const { names } = readOptions(options);
  const all = words as readonly (string | Uint8Array | Float64Array)[];
  const characters = all.length === 0 || typeof all[0] === "string";
  const kind = typedArrayKind(all[0]) === "Float64Array" ? "Float64Array" : "Uint8Array";
  for (let k = 0; k < all.length; k++) {
    if (characters ? typeof all[k] === "string" : typedArrayKind(all[k]) === kind) continue;
    const expected =
      k === 0 ? "a string, a Uint8Array or a Float64Array" : "of the same type as the first";
    throw wrongType(`Word ${k}`, expected, all[k]);
  }
  const isWide = characters && all.some((word) => /[\u0100-\uffff]/.test(word as string));
  const parts = isWide ? (all as string[]).map(codePoints) : all;
  const ends = endsOf(parts);
  const letters = allocate<WordBlock["letters"]>(
    isWide ? Int32Array : kind === "Float64Array" ? Float64Array : Uint8Array,
    ends.at(-1) ?? 0,
  );
  parts.forEach((word, k) => {
    if (typeof word !== "string") letters.set(word, startAt(ends, k));
    else copyLetters(word, 0, word.length, letters as Uint8Array, startAt(ends, k));
  });
  const block = { letters, characters, ends };
  return names === undefined ? block : { ...block, names: joinedNames(names, all.length) };
}

/** Where entry k starts, given where each entry ends. */
export function startAt(ends: Int32Array, k: number): number {
  return k > 0 ? ends[k - 1] : 0;
}

/**
 * The name of word k of a block, or `undefined` if it has none.
 *
 * @remarks Constant time.
 * @example
 * ```js
 * import { nameAt, wordBlock } from "@lyndon/core";
 *
 * nameAt(wordBlock(["ab", "c"], { names: ["x", "y"] }), 1); // => "y"
 * ```
 */
export function nameAt({ names, ends }: WordBlock, k: number): string | undefined {
  if (!names || k >>> 0 !== k || k >= ends.length) return undefined;
  return "text" in names
    ? names.text.slice(startAt(names.ends, k), names.ends[k])
    : String(names[k]);
}
