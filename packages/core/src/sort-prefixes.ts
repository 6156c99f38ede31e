import { newTable, temporary } from "./allocate";
import { fastSortedPrefixes } from "./kernels/sort-prefixes";
import type { Letters } from "./word/letters";
import { readWord } from "./word/read-word";
import type { LetterOf, OrderOptions, Word } from "./word/types";

/**
 * For each shift k, where the suffix at k first differs from the word and how: d + 1 if after d
 * equal letters the suffix is greater, -(d + 1) if it is smaller, and 0 if it ends first.
 * This is the Z algorithm with signs.
 */
function signedMismatches(letters: Letters): Int32Array {
  const n = letters.length;
  const mismatches = temporary(Int32Array, n);
  // The letters from boxStart to boxEnd are a prefix, and no match found reaches further.
  for (let k = 1, boxStart = 0, boxEnd = 0; k < n; k++) {
    const known = k < boxEnd ? mismatches[k - boxStart] : 0;
    if (known !== 0 && k + Math.abs(known) <= boxEnd) {
      mismatches[k] = known;
      continue;
    }
    let order = 0;
    boxStart = k;
    boxEnd = Math.max(boxEnd, k);
    while (boxEnd < n && (order = letters.compare(boxEnd, boxEnd - k)) === 0) boxEnd++;
    mismatches[k] = Math.sign(order) * (boxEnd - k + 1);
  }
  return mismatches;
}

/**
 * Whether prefix u, of length `short`, precedes prefix v = uw, of length `long`. That is uv < vu,
 * or uw < wu once the common u is dropped: first the word against w, then the rest against u.
 */
function shorterPrecedes(mismatches: Int32Array, short: number, long: number): boolean {
  const first = mismatches[short];
  if (first !== 0 && Math.abs(first) <= long - short) return first > 0;
  const second = mismatches[long - short];
  return second < 0 && -second <= short;
}

function precedes(mismatches: Int32Array, u: number, v: number): boolean {
  return u < v
    ? shorterPrecedes(mismatches, u + 1, v + 1)
    : !shorterPrecedes(mismatches, v + 1, u + 1);
}

export function plainSortedPrefixes(letters: Letters): Int32Array {
  const n = letters.length;
  const mismatches = signedMismatches(letters);
  const sorted = newTable(n);
  // A prefix precedes nearly all longer ones if the suffix after it is greater than the word, and
  // otherwise follows them. So this order is wrong only near repeats of the word's start.
  for (let k = 0, low = 0, high = n; k < n; k++) {
    sorted[k + 1 < n && mismatches[k + 1] > 0 ? low++ : --high] = k;
  }
  // A merge sort, which moves only the entries where two sorted halves overlap.
  const moved = temporary(Int32Array, n);
  for (let width = 1; width < n; width *= 2) {
    for (let middle = width; middle < n; middle += 2 * width) {
      const end = Math.min(middle + width, n);
      let k = middle;
      let count = 0;
      while (count < width && precedes(mismatches, sorted[middle], sorted[k - 1]))
        moved[count++] = sorted[--k];
      for (let right = middle; count > 0; k++) {
        const takeRight = right < end && precedes(mismatches, sorted[right], moved[count - 1]);
        sorted[k] = takeRight ? sorted[right++] : moved[--count];
      }
    }
  }
  return sorted;
}

/**
 * All n non-empty prefixes of any word in the infinite order. Each prefix is identified by the
 * position of its last letter. For a Lyndon word this is its prefix standard permutation followed
 * by n − 1.
 *
 * @remarks O(n log n) time, fewer than 2n letter comparisons, and 8 to 12 bytes of memory per
 * letter. It takes O(n) time for a Lyndon word of characters or numbers, and close to that for a
 * word that seldom repeats its own start.
 * @example
 * ```js
 * import { sortPrefixes } from "@lyndon/core";
 *
 * sortPrefixes("banana"); // => Int32Array.of(1, 3, 5, 4, 2, 0)
 * ```
 */
export function sortPrefixes<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): Int32Array {
  const letters = readWord(word, options);
  return fastSortedPrefixes(letters) ?? plainSortedPrefixes(letters);
}
