import { blockBoundaries, LyndonError } from "@lyndon/core";
import type { BlockBoundaryOptions, WordBlock } from "@lyndon/core";
import { allocate, errorInWord, startAt, TableBuilder, textFromCodes } from "@lyndon/core/internal";
import { unknownComplement } from "./complements";
import { reverseComplement, type StrandOptions } from "./reverse-complement";
import { checkSequence, flagOf } from "./sequence";
import { DNA, RNA } from "./tables";

/** Writes the reverse complement of a range to the same range of `target`, if `table` pairs it all. */
function pairs(
  letters: WordBlock["letters"],
  start: number,
  end: number,
  table: Uint8Array,
  target: Uint8Array,
): boolean {
  for (let at = start; at < end; at++) {
    const complement = table[letters[at]];
    if (!complement) return false;
    target[start + end - 1 - at] = complement;
  }
  return true;
}

/** The reverse complement of each word, where the block has that word. */
function otherStrands(block: WordBlock, rna: boolean | undefined): Uint8Array {
  const { letters, ends, characters } = block;
  if (!characters) checkSequence(letters);
  const other = allocate(Uint8Array, letters.length);
  for (let k = 0; k < ends.length; k++) {
    const start = startAt(ends, k);
    if (!rna && pairs(letters, start, ends[k], DNA, other)) continue;
    if (pairs(letters, start, ends[k], RNA, other)) continue;
    // The word has no other strand, and the call on it alone says why.
    const word = letters.subarray(start, ends[k]) as Uint8Array;
    try {
      reverseComplement(characters ? textFromCodes(word) : word, { rna });
    } catch (error) {
      throw errorInWord(block, k, error);
    }
  }
  return other;
}

function boundariesOfOtherStrands<Letter>(
  block: WordBlock,
  options?: BlockBoundaryOptions<Letter>,
): Int32Array {
  const letters = otherStrands(block, flagOf(options, "rna"));
  try {
    return blockBoundaries({ ...block, letters }, options);
  } catch (error) {
    if (!(error instanceof LyndonError) || error.code !== "UNKNOWN_LETTER") throw error;
    const { index, position } = error;
    if (index === undefined || position === undefined) throw error;
    const code = letters[startAt(block.ends, index) + position];
    throw errorInWord(block, index, unknownComplement(code));
  }
}

/**
 * What `blockBoundaries` gives, with each word also cut wherever its reverse complement is cut. So the
 * lengths of the pieces are the same, in reverse order, whichever strand was read. With `inverse`,
 * those lengths are the fingerprint that lyn2vec calls ICFL_COMB.
 *
 * @remarks O(n) time and space for n letters in all. A piece need not be a Lyndon word or an inverse
 * one. It throws the same errors as `reverseComplement`, and an `alphabet` must hold the letters of
 * both strands. An error in a word has that word's `index`.
 * @example
 * ```js
 * import { wordBlock } from "@lyndon/core";
 * import { bothStrandBoundaries } from "@lyndon/dna";
 *
 * bothStrandBoundaries(wordBlock(["GATTACA"])); // => Int32Array.of(0, 1, 4, 6, 7)
 * bothStrandBoundaries(wordBlock(["TGTAATC"])); // => Int32Array.of(0, 1, 3, 6, 7)
 * ```
 */
export function bothStrandBoundaries<Letter = string>(
  block: WordBlock,
  options?: BlockBoundaryOptions<Letter> & StrandOptions,
): Int32Array {
  const own = blockBoundaries(block, options);
  const other = boundariesOfOtherStrands(block, options);
  const merged = new TableBuilder();
  merged.push(0);
  for (let k = 0, next = 1, last = 0; k < block.ends.length; k++) {
    const start = startAt(block.ends, k);
    const end = block.ends[k];
    while (other[last] < end) last++;
    // Merge this word's own boundaries with the mirror images of the other strand's, which run backwards.
    for (let at = start, back = last - 1; at < end;) {
      const mirrored = start + end - other[back];
      at = Math.min(own[next], mirrored);
      if (at === own[next]) next++;
      if (at === mirrored) back--;
      merged.push(at);
    }
  }
  return merged.finish();
}
