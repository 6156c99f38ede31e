import type { Letters } from "../word/letters";
import { copyLetters } from "./copy-letters";
import type { Kernel } from "./kernel";
import { COLUMN, HEAD, OTHER_TEXT, RESULT, SECOND_COLUMN, TEXT, WINDOW } from "./layout";

/** Below this many letters the plain loops are quicker than a call into a kernel. */
export const KERNEL_THRESHOLD = 96;

/** One job's share of the scan: where the output goes, and what a long match adds to it. */
export interface ScanOutput {
  /** Takes the next `count` entries of a column (0 or 1) from `column`. */
  take(count: number, column: (index: 0 | 1) => Int32Array): void;
  /** The `matched` letters at `j` repeat those at `factorStart`, and the next one is greater. */
  grow(factorStart: number, j: number, matched: number): void;
  /** The factor ends at `j`, and `length` letters of whole copies of it follow. */
  close(factorStart: number, j: number, length: number): void;
}

/** Tests shrink these, so that short words cross every edge. `window` is at least 32. */
export interface ScanLimits {
  readonly window?: number;
  readonly threshold?: number;
}

export function isWorthAKernel(letters: Letters, limits?: ScanLimits): boolean {
  return letters.length >= (limits?.threshold ?? KERNEL_THRESHOLD);
}

/**
 * Duval's scan with a kernel. The kernel deals with everything that fits a window; a match that
 * outruns it is measured here and handed to `output` whole, so periodic stretches become block
 * copies. Returns `false`, having done nothing, if this word cannot take the fast path.
 */
export function scanInWindows(
  letters: Letters,
  getKernel: () => Kernel | null,
  output: ScanOutput,
  { window = WINDOW }: ScanLimits = {},
): boolean {
  const n = letters.length;
  const source = letters.asBytes();
  const kernel = source && getKernel();
  if (!kernel) return false;
  const { code, bytes, ints } = kernel;
  const headLength = window >> 2;

  const load = (at: number, start: number, count: number): void => {
    copyLetters(source, start, count, bytes, at);
    if (letters.sign < 0) code.complement(at, count);
  };
  const matchLength = (i: number, j: number): number => {
    let matched = 0;
    // The pieces grow geometrically, so that the copying stays in proportion to the match.
    for (let piece = 16; j + matched < n; piece = Math.min(4 * piece, window)) {
      const count = Math.min(piece, n - j - matched);
      load(TEXT, i + matched, count);
      load(OTHER_TEXT, j + matched, count);
      const common = code.commonPrefix(TEXT, OTHER_TEXT, count);
      matched += common;
      if (common < count) break;
    }
    return matched;
  };
  const column = (index: 0 | 1): Int32Array => {
    const first = (index ? SECOND_COLUMN : COLUMN) >> 2;
    return ints.subarray(first, first + ints[(RESULT >> 2) + 1]);
  };

  let factorStart = 0;
  let loadedHead = -1;
  // The letters from factorStart to j are a Lyndon word, and all before j have their output.
  for (let j = 1; j < n;) {
    const nearby = j - factorStart <= headLength;
    const start = nearby ? factorStart : j;
    const end = Math.min(start + window, n);
    load(TEXT, start, end - start);
    if (!nearby && loadedHead !== factorStart) load(HEAD, (loadedHead = factorStart), headLength);
    j = code.scan(nearby ? TEXT : HEAD, headLength, factorStart, j, start, end, end === n);
    factorStart = ints[RESULT >> 2];
    output.take(ints[(RESULT >> 2) + 1], column);
    if (j >= end) continue;

    const matched = matchLength(factorStart, j);
    if (j + matched < n && letters.compare(j + matched, factorStart + matched) > 0) {
      output.grow(factorStart, j, matched);
      j += matched + 1;
    } else {
      const length = matched - (matched % (j - factorStart));
      output.close(factorStart, j, length);
      factorStart = j + length;
      j = factorStart + 1;
    }
  }
  return true;
}
