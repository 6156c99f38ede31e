import { allocate, newTable } from "@lyndon/core/internal";

/** A block has 2^6 positions. With smaller ones, the index would pass eight bytes per position. */
const BLOCK_SHIFT = 6;
const BLOCK = 1 << BLOCK_SHIFT;

/**
 * Finds the *top* of a range in constant time: a position in it that has the greatest rank.
 *
 * A range within one block is scanned. Any other range is the tail of a block, some whole blocks,
 * and the head of a block, and the top of each part is looked up.
 *
 * A position takes four bytes for its rank and two for the tops of its head and tail. The sparse
 * table adds a sixteenth of a byte for each of its levels, of which there are at most 25.
 */
export class RankIndex {
  /** The top from the start of a position's block up to that position, as an offset in the block. */
  private readonly headTops: Uint8Array;
  /** The top from a position to the end of its block, as an offset in the block. */
  private readonly tailTops: Uint8Array;
  /** The sparse table. Entry `level * blockCount + b` is the top of 2^level blocks from block b. */
  private readonly blockTops: Int32Array;
  private readonly blockCount: number;

  /** Takes over `ranks`, and indexes them in linear time. */
  constructor(readonly ranks: Int32Array) {
    const blockCount = (this.blockCount = Math.ceil(ranks.length / BLOCK));
    const levelCount = 32 - Math.clz32(blockCount);
    const tops = (this.blockTops = newTable(levelCount * blockCount));
    this.headTops = allocate(Uint8Array, ranks.length);
    this.tailTops = allocate(Uint8Array, ranks.length);
    for (let block = 0; block < blockCount; block++) tops[block] = this.indexBlock(block);
    for (let level = 1, half = 1; level < levelCount; level++, half *= 2) {
      for (let block = 0; block + 2 * half <= blockCount; block++) {
        const below = (level - 1) * blockCount + block;
        tops[below + blockCount] = this.higher(tops[below], tops[below + half]);
      }
    }
  }

  /** The top of the positions from `start` to `end`, which must be a range that is not empty. */
  top(start: number, end: number): number {
    const last = end - 1;
    const firstBlock = start >> BLOCK_SHIFT;
    const lastBlock = last >> BLOCK_SHIFT;
    if (firstBlock === lastBlock) return this.scan(start, end);
    const top = this.higher(
      BLOCK * firstBlock + this.tailTops[start],
      BLOCK * lastBlock + this.headTops[last],
    );
    if (firstBlock + 1 === lastBlock) return top;
    return this.higher(top, this.topOfBlocks(firstBlock + 1, lastBlock));
  }

  /** Two stretches of 2^level blocks, which may overlap, cover the blocks from `from` to `to`. */
  private topOfBlocks(from: number, to: number): number {
    const level = 31 - Math.clz32(to - from);
    const row = level * this.blockCount;
    return this.higher(this.blockTops[row + from], this.blockTops[row + to - (1 << level)]);
  }

  private scan(start: number, end: number): number {
    let top = start;
    for (let k = start + 1; k < end; k++) top = this.higher(top, k);
    return top;
  }

  /** Fills in the tops of a block's heads and tails, and gives the top of the whole block. */
  private indexBlock(block: number): number {
    const first = BLOCK * block;
    const last = Math.min(first + BLOCK, this.ranks.length) - 1;
    for (let k = first, top = first; k <= last; k++) {
      top = this.higher(top, k);
      this.headTops[k] = top - first;
    }
    for (let k = last, top = last; k >= first; k--) {
      top = this.higher(top, k);
      this.tailTops[k] = top - first;
    }
    return first + this.tailTops[first];
  }

  private higher(a: number, b: number): number {
    return this.ranks[b] > this.ranks[a] ? b : a;
  }
}
