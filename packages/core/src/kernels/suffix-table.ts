import type { Letters } from "../word/letters";
import { SUFFIX_TABLE } from "./compiled";
import { lazyKernel } from "./kernel";
import { COLUMN } from "./layout";
import { columnOf, scanInWindows, type ScanKernel, type ScanOutput } from "./scan-in-windows";

const tableKernel = /* @__PURE__ */ lazyKernel<ScanKernel>(SUFFIX_TABLE);

/** Copies of a short period are made from a source of about this many entries, held in cache. */
const COPY_BLOCK = 16384;

class TableOutput implements ScanOutput {
  private filled = 1;

  constructor(private readonly table: Int32Array) {}

  take(count: number, memory: Int32Array): void {
    this.table.set(columnOf(memory, COLUMN, count), this.filled);
    this.filled += count;
  }

  grow(factorStart: number, j: number, matched: number): void {
    this.repeat(factorStart, j, matched);
    this.table[this.filled++] = j + matched + 1 - factorStart;
  }

  close(factorStart: number, j: number, length: number): void {
    this.repeat(factorStart, j, length);
    if (this.filled < this.table.length) this.table[this.filled++] = 1;
  }

  /** Continues the entries from `from` to `j` periodically for `length` more. */
  private repeat(from: number, j: number, length: number): void {
    this.filled = j + length;
    for (let at = j, block = j - from; at < this.filled;) {
      this.table.copyWithin(at, from, from + Math.min(block, this.filled - at));
      at += block;
      if (block < COPY_BLOCK) block *= 2;
    }
  }
}

/** Equals `plainSuffixTable`, or is `undefined` if the word cannot take the fast path. */
export function fastSuffixTable(
  letters: Letters,
  table: Int32Array,
  window?: number,
): Int32Array | undefined {
  table[0] = 1;
  return scanInWindows(letters, tableKernel, new TableOutput(table), window) ? table : undefined;
}
