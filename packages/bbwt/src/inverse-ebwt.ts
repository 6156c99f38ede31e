import {
  LyndonError,
  type LetterOf,
  type OrderOptions,
  type PieceOf,
  type Word,
} from "@lyndon/core";
import { cut, describe, isWord, newTable, wrongType } from "@lyndon/core/internal";
import type { ExtendedTransform } from "./ebwt";
import { earlierRows } from "./inverse-bbwt";
import { arrayLike, asTypeOf, rankWord, type LetterArray, type RankedWord } from "./ranked-word";

/** So many words are spelt in turn, so that their cache misses overlap. */
const GROUP = 32;

function invalid(fault: string, position?: number): LyndonError {
  return new LyndonError("INVALID_OPTION", `Not an extended transform: ${fault}`, position);
}

/** Checks the tables against a word of n letters, and gives where each word starts. */
function startsOf(rows: ArrayLike<number>, lengths: ArrayLike<number>, n: number): Int32Array {
  for (const [name, table] of Object.entries({ rows, lengths })) {
    if (!isWord(table) || typeof table === "string")
      throw wrongType(name, "an array of numbers", table);
  }
  if (rows.length !== lengths.length)
    throw invalid(`there are ${rows.length} rows and ${lengths.length} lengths`);
  const isBelow = (value: number, bound: number): boolean =>
    Number.isInteger(value) && value >= 0 && value < bound;
  const starts = newTable(rows.length + 1);
  for (let k = 0; k < rows.length; k++) {
    if (!isBelow(lengths[k], n - starts[k] + 1))
      throw invalid(
        `length ${describe(lengths[k])} does not fit in the transform's ${n} letters`,
        k,
      );
    if (lengths[k] > 0 && !isBelow(rows[k], n))
      throw invalid(`it has no row ${describe(rows[k])}`, k);
    starts[k + 1] = starts[k] + lengths[k];
  }
  if (starts[rows.length] < n)
    throw invalid(
      `the lengths add up to ${starts[rows.length]}, but the transform has ${n} letters`,
    );
  return starts;
}

/** A word that is being spelt backwards. Its current cycle of rows began at `first`. */
interface Walk {
  readonly index: number;
  first: number;
  row: number;
  position: number;
  /** The letter of `row`, and the row after it. */
  letter: unknown;
  next: number;
}

/**
 * The words, joined. Each is one cycle of rows, or if it is a power, equal cycles that begin in
 * adjacent rows. No row may be passed twice, and so the lengths ensure that each is passed once.
 */
function spell(word: RankedWord, rows: ArrayLike<number>, starts: Int32Array): LetterArray {
  const { ranks, values } = word;
  const earlier = earlierRows(word);
  const joined = arrayLike(values);
  const walks: Walk[] = [];
  for (let begun = 0; begun < rows.length || walks.length > 0;) {
    for (; begun < rows.length && walks.length < GROUP; begun++) {
      const [row, position] = [rows[begun], starts[begun + 1]];
      if (position > starts[begun])
        walks.push({ index: begun, first: row, row, position, letter: undefined, next: row });
    }
    // Only in a loop as short as this do the cache misses overlap.
    for (const walk of walks) {
      walk.letter = values[walk.row];
      walk.next = earlier[walk.row];
    }
    for (let lane = walks.length - 1; lane >= 0; lane--) {
      const walk = walks[lane];
      const { index, first, row, next } = walk;
      const isOtherCycle = first > rows[index] && ranks[row] !== ranks[row - 1];
      const isLast = --walk.position === starts[index];
      if (isOtherCycle || earlier[row] < 0 || (isLast && next !== first)) {
        const fault = `word ${index} does not end at its stated length, or shares a row with another word`;
        throw invalid(
          `${fault}. The transform is damaged, or it was made with a different letter order.`,
          index,
        );
      }
      joined[walk.position] = walk.letter;
      walk.row = next === first ? ++walk.first : next;
      earlier[row] = -1;
      if (isLast) walks.splice(lane, 1);
    }
  }
  return joined;
}

/**
 * The words that `ebwt` was given, in their original order. The order of the letters must be the
 * same as it was for `ebwt`.
 *
 * @remarks O(n) time. Throws `INVALID_OPTION` unless the words' rotations use every row exactly
 * once. A damaged transform can still be the valid transform of other words, so store a checksum
 * with a saved transform.
 * @example
 * ```js
 * import { inverseEbwt } from "@lyndon/bbwt";
 *
 * inverseEbwt({ word: "babaa", rows: [4, 0], lengths: [2, 3] }); // => ["ba", "aab"]
 * ```
 */
export function inverseEbwt<W extends Word>(
  transform: ExtendedTransform<W, ArrayLike<number>>,
  options?: OrderOptions<LetterOf<W>>,
): PieceOf<W>[] {
  if (Object(transform) !== transform)
    throw wrongType("A transform", "an object with word, rows and lengths", transform);
  const { word, rows, lengths } = transform;
  const ranked = rankWord(word, options);
  const starts = startsOf(rows, lengths, ranked.values.length);
  return cut(asTypeOf(word, spell(ranked, rows, starts)) as W, starts);
}
