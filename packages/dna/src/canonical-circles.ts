import { leastRotation, type WordBlock } from "@lyndon/core";
import {
  allocate,
  errorInWord,
  leastRotationOf,
  newTable,
  orderOfCodes,
  readBlock,
  startAt,
  textFromCodes,
} from "@lyndon/core/internal";
import { canonicalCircle, type CircleOptions } from "./canonical-circle";
import { hasBothStrands } from "./cut";
import { fastCircles } from "./kernels/strands";
import { flagOf } from "./sequence";

/** The circles of a block's words, each cut at its canonical start. */
export interface Circles {
  /** The least rotation of each word, where the block has that word. */
  readonly letters: WordBlock["letters"];
  /** Where each least rotation starts, counted from 0 along its own strand. */
  readonly starts: Int32Array;
  /** 1 for each word whose least rotation lies on the other strand only, and otherwise 0. */
  readonly isReversed: Uint8Array;
}

/** A shorter word is rotated letter by letter, which is quicker than making a view of it. */
const SHORT = 64;

/**
 * What {@link canonicalCircle} gives, for each word of a block. With one strand, it accepts any letters,
 * including numbers.
 *
 * @remarks O(n) time for n letters in all. With `inPlace`, it overwrites the block's letters, even those
 * of the words before an error. An error in a word has that word's `index`.
 * @example
 * ```js
 * import { wordBlock } from "@lyndon/core";
 * import { canonicalCircles } from "@lyndon/dna";
 *
 * const { letters, starts } = canonicalCircles(wordBlock(["GAT", "TTC"]), { bothStrands: true });
 * String.fromCharCode(...letters); // => "ATCAAG"
 * starts; // => Int32Array.of(0, 1)
 * ```
 */
export function canonicalCircles<Letter = string>(
  block: WordBlock,
  options?: CircleOptions<Letter>,
): Circles {
  const order = readBlock(block, options);
  const { letters: given, ends, characters } = block;
  const bothStrands = hasBothStrands(options);
  const ofCodes = {
    ...(orderOfCodes(block, options) as CircleOptions<number> | undefined),
    inPlace: true,
  };
  const letters = flagOf(options, "inPlace")
    ? given
    : allocate(given.constructor as Uint8ArrayConstructor, given.length);
  if (letters !== given) letters.set(given);
  const circles = {
    letters,
    starts: newTable(ends.length),
    isReversed: new Uint8Array(ends.length),
  };
  const isNatural = order.sign > 0 && order.asBytes() === given;
  const held = new Float64Array(SHORT);

  function rotateWord(k: number, start: number, length: number): void {
    if (length < SHORT && !bothStrands) {
      const { first } = leastRotationOf(order, start, length, 1);
      const head = (circles.starts[k] = first - start);
      for (let at = 0; at < head; at++) held[at] = letters[start + at];
      for (let at = head; at < length; at++) letters[start + at - head] = letters[start + at];
      for (let at = 0; at < head; at++) letters[start + length - head + at] = held[at];
      return;
    }
    const word = letters.subarray(start, start + length);
    if (!(word instanceof Uint8Array) && !bothStrands) {
      const first = (circles.starts[k] = leastRotation<Int32Array | Float64Array>(word, ofCodes));
      const head = word.slice(0, first);
      word.copyWithin(0, first).set(head, length - first);
      return;
    }
    // Wide characters have no complement, but the other words of their block may.
    const circle =
      word instanceof Uint8Array || !characters
        ? canonicalCircle(word as Uint8Array, ofCodes)
        : canonicalCircle(textFromCodes(word as Int32Array), options as object);
    if (typeof circle.word === "string")
      word.set(Array.from(circle.word, (letter) => letter.charCodeAt(0)));
    circles.starts[k] = circle.start;
    circles.isReversed[k] = Number(circle.strand === "-");
  }

  for (let k = 0; k < ends.length; k++) {
    if (isNatural)
      k = fastCircles(circles, ends, k, bothStrands, bothStrands && !!flagOf(options, "rna"));
    if (k === ends.length) break;
    const start = startAt(ends, k);
    try {
      rotateWord(k, start, ends[k] - start);
    } catch (error) {
      throw errorInWord(block, k, error);
    }
  }
  return circles;
}
