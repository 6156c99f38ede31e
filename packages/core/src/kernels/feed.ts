import type { ByteSource, Letters } from "../word/letters";
import { copyLetters } from "./copy-letters";
import type { Kernel, KernelCode } from "./kernel";
import { LEFT_PIECE, RIGHT_PIECE } from "./layout";

/** Moves the letters of one word into a kernel's memory. */
export class Feed<Code extends KernelCode> {
  constructor(
    readonly kernel: Kernel<Code>,
    private readonly source: ByteSource,
    private readonly sign: number,
  ) {}

  /** Puts `count` letters, from position `start`, at the address `at`, in ascending order. */
  load(at: number, start: number, count: number): void {
    copyLetters(this.source, start, count, this.kernel.bytes, at);
    if (this.sign < 0) this.kernel.code.complement(at, count);
  }

  /** How many of the `limit` letters from i and from j agree, however far apart they are. */
  matchLength(i: number, j: number, limit: number, window: number): number {
    let matched = 0;
    // The pieces grow geometrically, so that the copying stays in proportion to the match.
    for (let piece = 32; matched < limit; piece = Math.min(4 * piece, window)) {
      const count = Math.min(piece, limit - matched);
      this.load(LEFT_PIECE, i + matched, count);
      this.load(RIGHT_PIECE, j + matched, count);
      const common = this.kernel.code.commonPrefix(LEFT_PIECE, RIGHT_PIECE, count);
      matched += common;
      if (common < count) break;
    }
    return matched;
  }
}

/** A feed for the word, or `undefined` if its letters exceed bytes or the kernel cannot run. */
export function feedFor<Code extends KernelCode>(
  letters: Letters,
  getKernel: () => Kernel<Code> | null,
): Feed<Code> | undefined {
  const source = letters.asBytes();
  const kernel = source && getKernel();
  return kernel ? new Feed(kernel, source, letters.sign) : undefined;
}
