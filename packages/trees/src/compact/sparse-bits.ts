import { newTable } from "@lyndon/core/internal";

/** A page has 2^10 words. */
const PAGE_SHIFT = 10;
const PAGE_WORDS = 1 << PAGE_SHIFT;

/** Words of bits, few of which are set on real data. A page takes memory once it has one. */
export class SparseBits {
  /** Word 0 is kept apart, so that a short word needs no page. */
  private first = 0;
  private pages: (Int32Array | undefined)[] | undefined;

  constructor(private readonly wordCount: number) {}

  at(w: number): number {
    if (w === 0) return this.first;
    const page = this.pages?.[w >> PAGE_SHIFT];
    return page === undefined ? 0 : page[w & (PAGE_WORDS - 1)];
  }

  add(w: number, bits: number): void {
    if (w === 0) {
      this.first |= bits;
      return;
    }
    const pages = (this.pages ??= new Array<undefined>(((this.wordCount - 1) >> PAGE_SHIFT) + 1));
    const page = (pages[w >> PAGE_SHIFT] ??= newTable(Math.min(PAGE_WORDS, this.wordCount)));
    page[w & (PAGE_WORDS - 1)] |= bits;
  }

  /** The first word from `w` on that is not zero, or else the number of words. */
  nextFrom(w: number): number {
    while (w < this.wordCount && this.at(w) === 0)
      w = this.pages?.[w >> PAGE_SHIFT] ? w + 1 : (w | (PAGE_WORDS - 1)) + 1;
    return Math.min(w, this.wordCount);
  }
}
