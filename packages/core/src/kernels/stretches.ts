import type { Letters } from "../word/letters";

/**
 * Equals `plainSuffixTable`, for any kind of word and without WebAssembly. It asks for whole
 * stretches of greater or matching letters, so that the inner loops are the word's own.
 */
export function suffixTableByStretches(letters: Letters, table: Int32Array): Int32Array {
  for (let factorStart = 0, j = 0; j < letters.length;) {
    // The letters from factorStart up to and including j are a Lyndon word.
    const above = letters.skipAbove(factorStart, j + 1);
    for (const end = above < 0 ? ~above : above; j < end; j++) table[j] = j + 1 - factorStart;
    if (above < 0) {
      factorStart = j;
      continue;
    }
    const period = j - factorStart;
    const stop = letters.skipEqual(factorStart + 1, j + 1);
    const end = stop < 0 ? ~stop - ((~stop - j) % period) : stop;
    for (; j < end; j++) table[j] = table[j - period];
    if (stop < 0) factorStart = j;
  }
  return table;
}
