import { COLUMN, columnOf, lazyKernel, RESULT, SCRATCH, TEXT } from "@lyndon/core/machinery";
import type { FactorBits } from "../compact/factor-bits";
import { BRACKETS } from "./compiled";
import { LONGEST_SEGMENT } from "./layout";

/** assembly/brackets.ts describes this. */
interface BracketsCode {
  readonly memory: WebAssembly.Memory;
  readonly fill: (at: number, to: number, head: number) => number;
}

const bracketsKernel = /* @__PURE__ */ lazyKernel<BracketsCode>(BRACKETS);

/** Fewer leaves than this are not worth the call. */
const LEAST_LEAVES = 24;

/**
 * Does what `CompactBrackets.fill` does, but for the first count of a factor that ends after `to`.
 * Leaf `from` is in the segment or the factor that starts at `at`, and `head` is that factor's. Gives the
 * start of the last factor from `at` on, −1 if there is none, or `undefined` for no fast path.
 */
export function fastBrackets(
  bits: FactorBits,
  counts: Int32Array,
  at: number,
  from: number,
  to: number,
  head: number,
): number | undefined {
  const kernel = to - from >= LEAST_LEAVES && from - at <= LONGEST_SEGMENT && bracketsKernel();
  if (!kernel) return undefined;
  const { ints, code } = kernel;
  const base = at & ~31;
  // The last segment, and the loads that find it, reach past `to`.
  for (
    let w = at >> 5, k = 0;
    w <= ((to + LONGEST_SEGMENT) >> 5) + 4 && w < bits.wordCount;
    w++, k++
  ) {
    ints[(TEXT >> 2) + k] = bits.marksAt(w);
    ints[(SCRATCH >> 2) + k] = bits.startsAt(w);
  }
  if (!code.fill(at - base, to - base, head)) return undefined;
  counts.set(columnOf(ints, COLUMN + 4 * (from - base), to - from));
  const last = ints[RESULT >> 2];
  return last < 0 ? last : base + last;
}
