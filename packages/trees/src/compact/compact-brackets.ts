// The brackets of a compact forest, straight from its bits. node-finder.ts explains the segments.
import { bitCount, lowestBit } from "@lyndon/core/machinery";
import type { BracketCounts } from "../bracket-counts";
import { fastBrackets } from "../kernels/brackets";
import { LONGEST_SEGMENT } from "../kernels/layout";
import type { FactorBits } from "./factor-bits";
import type { MarkIndex } from "./mark-index";

/** A tree inside a segment is at most half as long as the one around it, so calls nest O(log n) deep. */
export class CompactBrackets implements BracketCounts {
  private counts!: Int32Array;
  private from = 0;
  private to = 0;
  /** The current factor: its span, and the marks of its first 32 letters. */
  private start = 0;
  private end = 0;
  private head = 0;
  /** Where the factor's largest tree in `counts` is. Every other tree starts alike, but for its first count. */
  private model = 0;
  private modelSize = 0;

  constructor(
    private readonly bits: FactorBits,
    private readonly index: MarkIndex,
    private readonly leafCount: number,
  ) {}

  fill(counts: Int32Array, from: number, to: number): void {
    const { start } = this;
    const isNear = from - start <= LONGEST_SEGMENT;
    const at = this.end <= from ? from : isNear ? start : start + this.longestPrefix(from - start);
    const last = fastBrackets(this.bits, counts, at, from, to, this.head);
    if (last === undefined) this.fillPlainly(counts, from, to);
    else if (last >= from && to < this.leafCount) {
      this.enterFactor(last);
      counts[last - from] = this.prefixCount(this.end - last) - 1;
    }
  }

  fillPlainly(counts: Int32Array, from: number, to: number): void {
    this.counts = counts;
    this.from = from;
    this.to = to;
    this.modelSize = 0;
    if (this.end > from) this.tree(this.start, this.end - this.start, 0);
    while (this.end < to) {
      this.enterFactor(this.end);
      this.tree(this.start, this.end - this.start, 0);
    }
  }

  private enterFactor(start: number): void {
    const { bits } = this;
    const w = start >> 5;
    this.start = start;
    this.modelSize = 0;
    this.end = bits.startAfter(start);
    const later = this.end >> 5 > w ? (bits.marksAt(w + 1) << 1) << ~start : 0;
    this.head = (bits.marksAt(w) >>> start) | later;
  }

  /** The tree of the factor's first `size` letters, placed at `origin` behind `opens` brackets. */
  private tree(origin: number, size: number, opens: number): void {
    const { from } = this;
    if (origin >= from) this.counts[origin - from] = opens + this.prefixCount(size) - 1;
    // The segments of its first `done` letters are written, or lie before the range.
    let done = origin >= from ? this.copyModel(origin, size) : this.longestPrefix(from - origin);
    while (done < size && origin + done < this.to) {
      const ahead = done < 32 ? this.head >> done : 0;
      const next =
        ahead !== 0 ? done + lowestBit(ahead) + 1 : this.index.nextPrefix(this.start, done);
      this.segment(origin + done, next - done - 1);
      done = next;
    }
    if (origin < from || origin + size > this.to || size <= this.modelSize) return;
    this.model = origin - from;
    this.modelSize = size;
  }

  /** Copies what the tree at `origin` shares with the model, and gives the length of that part. */
  private copyModel(origin: number, size: number): number {
    const shared = Math.min(size, this.modelSize);
    if (shared < 8) return 1;
    const count = Math.min(shared, this.to - origin);
    this.counts.copyWithin(origin - this.from + 1, this.model + 1, this.model + count);
    return shared;
  }

  /** The `matched` letters from `at`, which repeat the factor's start, and the greater one after. */
  private segment(at: number, matched: number): void {
    const { counts, from, to } = this;
    const last = at + matched;
    let closes = 1;
    while (at < last) {
      const size = this.longestPrefix(last - at);
      const copies = size === 1 ? last - at : ((last - at) / size) | 0;
      const end = Math.min(at + copies * size, to);
      const first = at >= from ? at : from - ((from - at) % size);
      if (size === 1) for (let k = first - from; k < end - from; k++) counts[k] = 1;
      else for (let origin = first; origin < end; origin += size) this.tree(origin, size, 1);
      at += copies * size;
      closes += copies;
    }
    if (last >= from && last < to) counts[last - from] = -closes;
  }

  private longestPrefix(length: number): number {
    return length <= 32
      ? length - Math.clz32(this.head << (32 - length))
      : this.index.longestPrefix(this.start, length);
  }

  private prefixCount(length: number): number {
    return length <= 32
      ? bitCount(this.head << (32 - length))
      : this.index.prefixCount(this.start, length);
  }
}
