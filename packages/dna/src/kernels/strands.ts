import type { WordBlock } from "@lyndon/core";
import { readWord, startAt } from "@lyndon/core/internal";
import { COLUMN, copyLetters, HEAD, lazyKernel, LEFT_PIECE } from "@lyndon/core/machinery";
import { RIGHT_PIECE, takesKernel, TEXT, WINDOW } from "@lyndon/core/machinery";
import { firstAbove, SCRATCH, SECOND_COLUMN } from "@lyndon/core/machinery";
import type { CopyLetters, Kernel } from "@lyndon/core/machinery";
import type { Cut, Sequence } from "../sequence";
import { DNA, RNA } from "../tables";
import { STRANDS } from "./compiled";

/** assembly/strands.ts describes these. */
interface StrandsCode {
  readonly memory: WebAssembly.Memory;
  readonly reverseComplement: (from: number, count: number, to: number, table: number) => number;
  readonly circle: (length: number, bothStrands: boolean, rna: boolean) => number;
  readonly circles: (base: number, count: number, bothStrands: boolean, rna: boolean) => number;
}

const strandsKernel = /* @__PURE__ */ lazyKernel<StrandsCode>(STRANDS);

function loadedKernel(): Kernel<StrandsCode> | null {
  const kernel = strandsKernel();
  if (kernel?.bytes[HEAD + 1] === 0) {
    kernel.bytes.set(DNA.subarray(0x40, 0x60), HEAD);
    kernel.bytes.set(RNA.subarray(0x40, 0x60), HEAD + 32);
  }
  return kernel;
}

function kernelFor(sequence: Sequence): Kernel<StrandsCode> | null {
  return takesKernel(readWord(sequence)) ? loadedKernel() : null;
}

/** Turns at most a window of letters into the other strand, at `COLUMN`. */
function turn(
  { code, bytes }: Kernel<StrandsCode>,
  sequence: Sequence,
  start: number,
  count: number,
  table: Uint8Array,
): boolean {
  copyLetters(sequence, start, count, bytes, TEXT);
  return code.reverseComplement(TEXT, count, COLUMN, table === DNA ? HEAD : HEAD + 32) !== 0;
}

/** Equals `plainComplementsFor`, or is `undefined` if that throws or there is no fast path. */
export function fastComplementsFor(sequence: Sequence, rna: boolean): Uint8Array | undefined {
  const kernel = kernelFor(sequence);
  if (!kernel) return undefined;
  return (rna ? [RNA] : [DNA, RNA]).find((table) => {
    for (let at = 0; at < sequence.length; at += WINDOW) {
      if (!turn(kernel, sequence, at, Math.min(WINDOW, sequence.length - at), table)) return false;
    }
    return true;
  });
}

/** Equals `plainOtherStrand`, or is `undefined` if the sequence has no fast path. */
export function fastOtherStrand(sequence: Sequence, table: Uint8Array): CopyLetters | undefined {
  const kernel = kernelFor(sequence);
  if (!kernel) return undefined;
  return (start, count, target, at) => {
    for (let done = 0; done < count; done += WINDOW) {
      const piece = Math.min(WINDOW, count - done);
      turn(kernel, sequence, sequence.length - start - done - piece, piece, table);
      target.set(kernel.bytes.subarray(COLUMN, COLUMN + piece), at + done);
    }
  };
}

function copierFrom({ bytes }: Kernel<StrandsCode>, address: number): CopyLetters {
  return (start, count, target, at) => {
    target.set(bytes.subarray(address + start, address + start + count), at);
  };
}

/**
 * Equals `cutOf` in the natural order, for bytes that fit a window twice. It is `undefined` for other
 * sequences, and if that throws. The strands last until the next call.
 */
export function fastCut(sequence: Sequence, bothStrands: boolean, rna: boolean): Cut | undefined {
  const { length } = sequence;
  if (typeof sequence === "string" || length === 0 || 2 * length > WINDOW) return undefined;
  const kernel = loadedKernel();
  if (!kernel) return undefined;
  kernel.bytes.set(sequence, LEFT_PIECE);
  const start = kernel.code.circle(length, bothStrands, rna);
  if (start < 0) return undefined;
  const forward = copierFrom(kernel, LEFT_PIECE);
  const backward = copierFrom(kernel, RIGHT_PIECE);
  return start < length
    ? { start, strand: "+", own: forward, opposite: bothStrands ? backward : undefined }
    : { start: start - length, strand: "-", own: backward, opposite: forward };
}

/**
 * Rotates the words from `first` on in place, as `canonicalCircle` does in the natural order. Gives the
 * first word that it has left, because that is too long or has no other strand.
 */
export function fastCircles(
  {
    letters,
    starts,
    isReversed,
  }: { letters: WordBlock["letters"]; starts: Int32Array; isReversed: Uint8Array },
  ends: Int32Array,
  first: number,
  bothStrands: boolean,
  rna: boolean,
): number {
  const kernel = loadedKernel();
  let k = first;
  while (kernel && k < ends.length) {
    const { code, bytes, ints } = kernel;
    const base = startAt(ends, k);
    const count = firstAbove(ends, base + WINDOW / 2, k, Math.min(ends.length, k + WINDOW)) - k;
    if (count === 0) break;
    bytes.set(letters.subarray(base, ends[k + count - 1]), TEXT);
    ints.set(ends.subarray(k, k + count), COLUMN >> 2);
    const done = code.circles(base, count, bothStrands, rna);
    for (let at = 0; at < done; at++, k++) {
      const start = ints[(SECOND_COLUMN >> 2) + at];
      const length = ends[k] - startAt(ends, k);
      isReversed[k] = Number(start >= length);
      starts[k] = Math.max(0, start >= length ? start - length : start);
    }
    letters.set(bytes.subarray(SCRATCH, SCRATCH + startAt(ends, k) - base), base);
    if (done < count) break;
  }
  return k;
}
