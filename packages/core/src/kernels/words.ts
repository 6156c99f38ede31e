import { newTable } from "../allocate";
import { startAt } from "../block/word-block";
import { TableBuilder } from "../table-builder";
import { ByteLetters, type Letters } from "../word/letters";
import { fastBoundaries } from "./boundaries";
import { WORDS } from "./compiled";
import { lowestBit } from "./machinery/bits";
import { feedFor } from "./machinery/feed";
import { lazyKernel, type KernelCode } from "./machinery/kernel";
import { COLUMN, TEXT, WORD_STARTS } from "./machinery/layout";

/** assembly/words.ts describes this. */
interface WordsCode extends KernelCode {
  readonly scan: (base: number, start: number, count: number) => void;
}

const wordsKernel = /* @__PURE__ */ lazyKernel<WordsCode>(WORDS);

/** One job's share of the scan of a block. It gets the words in order. */
export interface WordsOutput {
  /** Takes `count` words of bits from `WORD_MARKS` and `WORD_STARTS`, for the positions from `base` on. */
  takeBits(base: number, count: number, memory: Int32Array): void;
  /** Scans a word that is too long for a window, and starts at `start`. */
  takeLong(letters: Letters, start: number): void;
}

/** The index of the first of the sorted `entries`, from `low` on, that is greater than `value`. */
export function firstAbove(
  entries: Int32Array,
  value: number,
  low: number,
  high = entries.length,
): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entries[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Runs Duval's scan on each word, a window of them at a time. Gives `false` if they take no kernel. */
export function scanWords(
  letters: Letters,
  ends: Int32Array,
  output: WordsOutput,
  testWindow?: number,
): boolean {
  const feed = feedFor(letters, wordsKernel, testWindow);
  if (!feed) return false;
  const { kernel, window } = feed;
  for (let k = 0; k < ends.length;) {
    const start = startAt(ends, k);
    const base = start & ~31;
    const next = firstAbove(ends, base + window, k, Math.min(ends.length, k + window));
    if (next === k) {
      const bytes = (feed.source as Uint8Array).subarray(start, ends[k++]);
      output.takeLong(new ByteLetters(bytes, letters.sign), start);
      continue;
    }
    const end = ends[next - 1];
    feed.load(TEXT + start - base, start, end - start);
    kernel.ints.set(ends.subarray(k, next), COLUMN >> 2);
    kernel.code.scan(base, start, next - k);
    output.takeBits(base, (end - base + 31) >> 5, kernel.ints);
    k = next;
  }
  return true;
}

class StartsOutput extends TableBuilder implements WordsOutput {
  takeBits(base: number, count: number, memory: Int32Array): void {
    this.reserve(32 * count);
    const { entries } = this;
    let { length } = this;
    for (let w = 0; w < count; w++) {
      for (let bits = memory[(WORD_STARTS >> 2) + w]; bits !== 0; bits &= bits - 1)
        entries[length++] = base + 32 * w + lowestBit(bits);
    }
    this.length = length;
  }

  takeLong(letters: Letters, start: number): void {
    const { entries, length } = fastBoundaries(letters) as TableBuilder;
    for (let k = 0; k < length - 1; k++) this.push(start + entries[k]);
  }
}

/** Equals `plainBlockBoundaries`, or is `undefined` if the block has no fast path. */
export function fastBlockBoundaries(
  letters: Letters,
  ends: Int32Array,
  testWindow?: number,
): Int32Array | undefined {
  if (ends.length === 1) return fastBoundaries(letters)?.finish();
  const output = new StartsOutput(newTable(Math.min(letters.length + 32, 8 * ends.length + 32)));
  if (!scanWords(letters, ends, output, testWindow)) return undefined;
  output.push(letters.length);
  return output.finish();
}
