import type { Letters } from "@lyndon/core/internal";
import { COLUMN, feedFor, lazyKernel, scanInWindows } from "@lyndon/core/machinery";
import { SCRATCH, setBit, WINDOW, type ScanKernel, type ScanOutput } from "@lyndon/core/machinery";
import { scanWords, WORD_MARKS, WORD_STARTS, type WordsOutput } from "@lyndon/core/machinery";
import { Marking, plainMarking } from "../compact/marking";
import { MARKS as MARKS_KERNEL } from "./compiled";
import { MARKS, MARKS_RANGE } from "./layout";

const marksKernel = /* @__PURE__ */ lazyKernel<ScanKernel>(MARKS_KERNEL);

/** The plain marking has no loops of its own for each kind of word, so the kernel wins this early. */
const LEAST_LETTERS = 20;

/** Up to so many words are copied one by one, which is quicker than making a view. */
const FEW_WORDS = 32;

class MarkOutput extends Marking implements ScanOutput {
  take(count: number, memory: Int32Array): void {
    const { marks } = this;
    const first = memory[(SCRATCH + MARKS_RANGE) >> 2];
    const words = Math.min(memory[((SCRATCH + MARKS_RANGE) >> 2) + 1], marks.length - first);
    const from = (SCRATCH + MARKS) >> 2;
    // The first two words may have marks already, and so may the last of all.
    const merged = words > FEW_WORDS ? 2 : words;
    for (let w = 0; w < merged; w++) marks[first + w] |= memory[from + w];
    if (merged < words) {
      marks.set(memory.subarray(from + merged, from + words - 1), first + merged);
      marks[first + words - 1] |= memory[from + words - 1];
    }
    for (let k = 0; k < count; k++) this.startFactor(memory[(COLUMN >> 2) + k]);
  }

  grow(_: number, j: number, matched: number): void {
    setBit(this.marks, j + matched);
  }

  /** Copies up to 32 marks at a time. */
  close(factorStart: number, j: number, length: number): void {
    const { marks } = this;
    const period = j - factorStart;
    if (period < 32) {
      this.closeFactor(factorStart, j, length);
      return;
    }
    for (let k = j; k < j + length;) {
      const source = k - period;
      const count = Math.min(32 - (k & 31), 32 - (source & 31), j + length - k);
      marks[k >> 5] |= ((marks[source >> 5] >>> source) & (-1 >>> (32 - count))) << k;
      k += count;
    }
    for (let start = j; start <= j + length; start += period) this.startFactor(start);
  }
}

/** Equals `plainMarking`, or is `undefined` if the word has no fast path. */
export function fastMarking(letters: Letters, window?: number): Marking | undefined {
  const feed = feedFor(
    letters,
    marksKernel,
    window ?? (letters.length >= LEAST_LETTERS ? WINDOW : undefined),
  );
  if (!feed) return undefined;
  const output = new MarkOutput(letters.length);
  scanInWindows(feed, output);
  return output;
}

class BlockOutput extends Marking implements WordsOutput {
  takeBits(base: number, count: number, memory: Int32Array): void {
    for (let w = 0; w < count; w++)
      this.add((base >> 5) + w, memory[(WORD_MARKS >> 2) + w], memory[(WORD_STARTS >> 2) + w]);
  }

  takeLong(letters: Letters, start: number): void {
    const { marks, starts } = fastMarking(letters) ?? plainMarking(letters);
    // Each word of bits falls into two. The shift back is done in two steps, since it may be by 32.
    for (let w = 0, at = start >> 5; w < marks.length; w++, at++) {
      const begun = starts.at(w);
      this.add(at, marks[w] << start, begun << start);
      this.add(at + 1, (marks[w] >>> 1) >>> ~start, (begun >>> 1) >>> ~start);
    }
  }

  private add(w: number, marks: number, starts: number): void {
    if (marks !== 0) this.marks[w] |= marks;
    if (starts !== 0) this.starts.add(w, starts);
  }
}

/** Equals `plainMarking` of the words with these `ends`, or is `undefined` if they have no fast path. */
export function fastBlockMarking(
  letters: Letters,
  ends: Int32Array,
  window?: number,
): Marking | undefined {
  if (ends.length === 1) return fastMarking(letters);
  const output = new BlockOutput(letters.length);
  return scanWords(letters, ends, output, window) ? output : undefined;
}
