import { lyndonBoundaries } from "@lyndon/core";
import { newTable } from "@lyndon/core/internal";
import { fastSort, fastTransform } from "./kernels/transform";
import { arrayLike, type LetterArray, type RankedWord } from "./ranked-word";
import { sortRotations } from "./sort-rotations";

/** The sorted rotations of a word's Lyndon factors, as far as the transforms need them. */
export interface Transform {
  /** The last letter of each. */
  readonly last: LetterArray;
  /** For each position that was wanted, the row of the rotation that starts there. */
  readonly rows: Int32Array;
}

export function transform(word: RankedWord, wanted = newTable(0)): Transform {
  return fastTransform(word, wanted) ?? transformBySortedRotations(word, wanted);
}

/** Lists all the rotations in order, and then reads the letter before each. */
function transformBySortedRotations(word: RankedWord, wanted: Int32Array): Transform {
  const { ranks: text, alphabetSize, values } = word;
  const boundaries = lyndonBoundaries(text);
  const input = { text, alphabetSize, boundaries };
  const table = fastSort(input) ?? sortRotations(input, newTable(text.length));

  // The letter before a factor's first is its own last, and the factors turn up from last to first.
  const last = arrayLike(values);
  for (let row = 0, factor = boundaries.length - 2; row < table.length; row++) {
    const isFirst = factor >= 0 && table[row] === boundaries[factor];
    last[row] = values[(isFirst ? boundaries[factor-- + 1] : table[row]) - 1];
  }
  const rowOf = newTable(wanted.length > 0 ? table.length : 0);
  for (let row = 0; row < rowOf.length; row++) rowOf[table[row]] = row;
  return { last, rows: wanted.map((position) => rowOf[position]) };
}
