import { describe, LyndonError, wrongType } from "../errors";
import { printable } from "../escape";
import { isArrayLike, typedArrayKind } from "../word/kinds";
import type { Letters } from "../word/letters";
import { readWord } from "../word/read-word";
import type { OrderOptions } from "../word/types";
import { nameAt, startAt, type JoinedStrings, type WordBlock } from "./word-block";

/** Whether the first `count` entries are the ends of things that follow one another within `length`. */
function areEnds(ends: unknown, count: number, length: number): boolean {
  if (typedArrayKind(ends) !== "Int32Array" || (ends as Int32Array).length < count) return false;
  let last = 0;
  for (let k = 0; k < count; k++) if (last > (last = (ends as Int32Array)[k])) return false;
  return last <= length;
}

function areNames(names: unknown, count: number): boolean {
  if (typedArrayKind(names) === "Float64Array") return (names as Float64Array).length >= count;
  const { text, ends } = Object(names) as Partial<JoinedStrings>;
  return names === undefined || (typeof text === "string" && areEnds(ends, count, text.length));
}

/** Checks that `block` is one. Kernels rely on this, since a block is plain data that anyone can make. */
export function checkBlock(block: unknown): asserts block is WordBlock {
  const { letters, characters, ends, names } = Object(block) as Partial<WordBlock>;
  const count = ends?.length ?? 0;
  const kind = typedArrayKind(letters) ?? "";
  const isSound =
    (/^(Uint8|Int32)Array$/.test(kind) || (kind === "Float64Array" && !characters)) &&
    typeof characters === "boolean" &&
    areEnds(ends, count, Infinity) &&
    (ends?.[count - 1] ?? 0) === letters?.length &&
    areNames(names, count);
  if (!isSound) throw wrongType("block", "a block from wordBlock or readBlocks", block);
}

/** The error that a call on word k alone has thrown, as an error of the block. */
export function errorInWord(block: WordBlock, k: number, error: unknown): unknown {
  if (!(error instanceof LyndonError)) return error;
  const line = block.lines ? ` on line ${block.lines[k]}` : "";
  const hasName = block.names && block.names !== block.lines;
  const word = hasName
    ? `record ${printable(nameAt(block, k) ?? "")}`
    : line
      ? "the word"
      : `word ${k}`;
  const message = `In ${word}${line}: ${error.message}`;
  return Object.assign(new LyndonError(error.code, message, error.position), {
    index: k,
    cause: error,
  });
}

/** An order of characters, as the same order of their code points. */
export function orderOfCodes({ characters }: WordBlock, options: unknown): unknown {
  const { alphabet, compare } = Object(options) as OrderOptions;
  if (!characters) return options;
  if (typeof compare === "function") {
    const ofCodes = (a: number, b: number): number =>
      compare(String.fromCodePoint(a), String.fromCodePoint(b));
    return { ...(options as object), compare: ofCodes };
  }
  if (!isArrayLike(alphabet)) return options;
  const codeOf = (letter: unknown): unknown =>
    typeof letter === "string" && Array.from(letter).length === 1 ? letter.codePointAt(0) : letter;
  return { ...(options as object), alphabet: Array.from(alphabet, codeOf) };
}

/** Checks a block and its `OrderOptions`, and gives the letters of all its words as one. */
export function readBlock(block: WordBlock, options?: unknown): Letters {
  checkBlock(block);
  try {
    return readWord(block.letters, orderOfCodes(block, options));
  } catch (error) {
    if (!(error instanceof LyndonError) || error.position === undefined) throw error;
    const { code, position } = error;
    const k = block.ends.findIndex((end) => end > position);
    const value = block.letters[position];
    const letter = describe(block.characters ? String.fromCodePoint(value) : value);
    const own = position - startAt(block.ends, k);
    const cause =
      code === "UNKNOWN_LETTER" ? "is not in the alphabet" : "has no place in the order";
    throw errorInWord(
      block,
      k,
      new LyndonError(code, `Letter ${letter} at position ${own} ${cause}`, own),
    );
  }
}
