import type { BracketCounts } from "../bracket-counts";
import { CompactBrackets } from "./compact-brackets";
import type { FactorBits } from "./factor-bits";
import { MarkIndex } from "./mark-index";

/** The nodes of a compact forest: its bits, and their index. */
export class CompactShape {
  /** The number of internal nodes. */
  readonly count: number;
  readonly index: MarkIndex;

  constructor(
    readonly bits: FactorBits,
    leafCount: number,
  ) {
    this.count = leafCount - bits.factorCount;
    this.index = new MarkIndex(bits);
  }

  brackets(leafCount: number): BracketCounts {
    return new CompactBrackets(this.bits, this.index, leafCount);
  }
}
