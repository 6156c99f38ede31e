import { LENGTH_LIMIT } from "@lyndon/core/internal";
import { ByteBuilder, orTooLarge, LONG_WORD, WORD_TOO_LONG } from "./byte-builder";

/** Enough for most records. A longer one moves, this once, to a region that holds any. */
const FIRST_REGION = 1 << 21;
const WHOLE_REGION = LENGTH_LIMIT + (1 << 20);

/**
 * Collects words where they will be used, for a caller that says when it is done with them. The
 * system gives a region its memory page by page as it is written, so the rest costs nothing.
 */
export class RegionBuilder extends ByteBuilder {
  constructor() {
    super(LENGTH_LIMIT - 1, WORD_TOO_LONG);
  }

  override reserve(count: number): void {
    this.checkLength();
    if (this.end + count <= this.slab.length) return;
    const needed = this.length + count;
    this.moveTo(
      needed <= FIRST_REGION / 2
        ? orTooLarge(() => new Uint8Array(FIRST_REGION))
        : largeRegion(needed),
    );
  }

  /** A long word stays where it is. */
  override takeFirst(count: number): Uint8Array {
    return count < LONG_WORD
      ? this.copyFirst(count)
      : this.slab.subarray(this.start, (this.start += count));
  }

  override recycle(): void {
    if (this.start > 0) this.moveTo(this.slab);
  }
}

/** Where address space is capped, the word has to move each time that it grows by half. */
function largeRegion(needed: number): Uint8Array {
  try {
    return new Uint8Array(WHOLE_REGION);
  } catch {
    return orTooLarge(() => new Uint8Array(Math.ceil(1.5 * needed)));
  }
}
