import { TableBuilder } from "../table-builder";
import type { Letters } from "../word/letters";
import { BOUNDARIES } from "./compiled";
import { feedFor } from "./machinery/feed";
import { lazyKernel } from "./machinery/kernel";
import { COLUMN } from "./machinery/layout";
import { scanInWindows, type ScanKernel, type ScanOutput } from "./machinery/scan-in-windows";
import { boundariesByStretches } from "./stretches";

export const boundariesKernel = /* @__PURE__ */ lazyKernel<ScanKernel>(BOUNDARIES);

class BoundaryOutput extends TableBuilder implements ScanOutput {
  take(count: number, memory: Int32Array): void {
    for (let k = 0; k < count; k++) this.push(memory[(COLUMN >> 2) + k]);
  }

  grow(): void {
    // A factor that grows adds no boundary.
  }

  close(factorStart: number, j: number, length: number): void {
    const period = j - factorStart;
    this.reserve(length / period + 1);
    for (let end = j; end <= j + length; end += period) this.push(end);
  }
}

/** On a short word, allocating a table costs as much as the scan does. */
const SHORT_SCRATCH = /* @__PURE__ */ new Int32Array(1024);

/**
 * Builds the table of `plainBoundaries`, or is `undefined` if the word has a comparator. It is built in
 * `scratch` if that has n + 2 entries.
 */
export function fastBoundaries(
  letters: Letters,
  scratch: Int32Array | undefined = letters.length < SHORT_SCRATCH.length - 1
    ? SHORT_SCRATCH
    : undefined,
  window?: number,
): TableBuilder | undefined {
  const feed = feedFor(letters, boundariesKernel, window);
  if (!feed) return boundariesByStretches(letters, scratch);
  const output = new BoundaryOutput(scratch);
  output.push(0);
  scanInWindows(feed, output);
  if (output.entries[output.length - 1] < letters.length) output.push(letters.length);
  return output;
}
