// Finds where a circle's least rotation starts, with no copy of either strand.
import { leastRotation, LyndonError, type OrderOptions } from "@lyndon/core";
import { allocate, readWord, temporary, textFromCodes } from "@lyndon/core/internal";
import { copyLetters, fastLeastRotation, type CopyLetters } from "@lyndon/core/machinery";
import { unknownComplement } from "./complements";
import { fastCut } from "./kernels/strands";
import { otherStrand } from "./reverse-complement";
import { flagOf, type Cut, type Sequence } from "./sequence";

export type Order = OrderOptions<string | number>;

/** How much of two circles is compared at a time. */
const PIECE = 1024;

/** The letters of a circular strand, counted from `start`. */
export function rotated(copyStrand: CopyLetters, length: number, start: number): CopyLetters {
  return (from, count, target, at) => {
    const first = (start + from) % length;
    const head = Math.min(count, length - first);
    if (head > 0) copyStrand(first, head, target, at);
    if (head < count) copyStrand(0, count - head, target, at + head);
  };
}

/** The order is one that the kernel cannot follow, so the other strand is built. */
function startOfBuilt(sequence: Sequence, copy: CopyLetters, order?: Order): number {
  const other = allocate(Uint8Array, sequence.length);
  copy(0, other.length, other, 0);
  try {
    return leastRotation<Sequence>(
      typeof sequence === "string" ? textFromCodes(other) : other,
      order,
    );
  } catch (error) {
    if (!(error instanceof LyndonError) || error.code !== "UNKNOWN_LETTER") throw error;
    throw unknownComplement(other[error.position ?? 0]);
  }
}

function precedes(u: CopyLetters, v: CopyLetters, sequence: Sequence, order?: Order): boolean {
  const size = Math.min(sequence.length, PIECE);
  const both = temporary(Uint8Array, 2 * size);
  for (let from = 0; from < sequence.length; from += size) {
    const count = Math.min(size, sequence.length - from);
    u(from, count, both, 0);
    v(from, count, both, size);
    for (let k = 0; k < count; k++) {
      if (both[k] === both[size + k]) continue;
      const pair = Uint8Array.of(both[k], both[size + k]);
      const letters = readWord(typeof sequence === "string" ? textFromCodes(pair) : pair, order);
      const sign = letters.compare(0, 1);
      if (sign !== 0) return sign < 0;
    }
  }
  return false;
}

export function hasBothStrands(options: unknown): boolean {
  return flagOf(options, "bothStrands") ?? flagOf(options, "rna") ?? false;
}

/** The cut of bytes, or of a string that has another strand. `order` also says which strands count. */
export function cutOf(sequence: Sequence, order?: Order): Cut {
  const { length } = sequence;
  const bothStrands = hasBothStrands(order);
  const rna = bothStrands && !!flagOf(order, "rna");
  const isNatural = order?.alphabet === undefined && order?.compare === undefined;
  const letters = isNatural ? readWord(sequence, order) : undefined;
  const fast = letters?.sign === 1 ? fastCut(sequence, bothStrands, rna) : undefined;
  if (fast) return fast;

  const start = leastRotation(sequence, order);
  const forward = copyLetters.bind(null, sequence);
  if (!bothStrands) return { start, strand: "+", own: forward, opposite: undefined };
  const backward = otherStrand(sequence, rna);
  const other =
    (letters && fastLeastRotation(letters, backward)) ?? startOfBuilt(sequence, backward, order);
  return precedes(
    rotated(backward, length, other),
    rotated(forward, length, start),
    sequence,
    order,
  )
    ? { start: other, strand: "-", own: backward, opposite: forward }
    : { start, strand: "+", own: forward, opposite: backward };
}
