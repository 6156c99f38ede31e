// The fast paths of words that take no kernel: short ones, wide ones, and all where WebAssembly is
// forbidden. They ask for whole stretches of letters, so that the inner loops are the storage's own.
import { TableBuilder } from "../table-builder";
import type { Letters } from "../word/letters";
import { skipsFor } from "./skips";

/** Builds the table of `plainBoundaries`, or is `undefined` if the word has a comparator. */
export function boundariesByStretches(
  letters: Letters,
  scratch?: Int32Array,
): TableBuilder | undefined {
  const skips = skipsFor(letters);
  if (!skips) return undefined;
  const boundaries = new TableBuilder(scratch);
  boundaries.push(0);
  for (let factorStart = 0; factorStart < letters.length;) {
    // The letters from factorStart to j are a Lyndon word. A match that ends in a greater letter
    // extends it; any other finishes it, with each whole copy in the match.
    let j = factorStart;
    let stop = factorStart;
    while (stop >= 0) {
      j = skips.above(letters, factorStart, stop + 1);
      stop = j < 0 ? j : skips.equal(letters, factorStart + 1, j + 1);
    }
    const period = (j < 0 ? ~j : j) - factorStart;
    while (factorStart + period <= ~stop) boundaries.push((factorStart += period));
  }
  return boundaries;
}

/** Equals `plainSuffixTable`, or is `undefined` if the word has a comparator. */
export function suffixTableByStretches(
  letters: Letters,
  table: Int32Array,
): Int32Array | undefined {
  const skips = skipsFor(letters);
  if (!skips) return undefined;
  for (let factorStart = 0, j = 0; j < letters.length;) {
    // The letters from factorStart up to and including j are a Lyndon word.
    const above = skips.above(letters, factorStart, j + 1);
    for (const end = above < 0 ? ~above : above; j < end; j++) table[j] = j + 1 - factorStart;
    if (above < 0) {
      factorStart = j;
      continue;
    }
    const period = j - factorStart;
    const stop = skips.equal(letters, factorStart + 1, j + 1);
    const end = stop < 0 ? ~stop - ((~stop - j) % period) : stop;
    for (; j < end; j++) table[j] = table[j - period];
    if (stop < 0) factorStart = j;
  }
  return table;
}
