import { TableBuilder } from "../table-builder";
import type { Letters } from "../word/letters";
import { BOUNDARIES } from "./compiled";
import { lazyKernel } from "./kernel";
import { COLUMN } from "./layout";
import { scanInWindows, type ScanKernel, type ScanOutput } from "./scan-in-windows";

const boundariesKernel = /* @__PURE__ */ lazyKernel<ScanKernel>(BOUNDARIES);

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

/** Equals `plainBoundaries`, or is `undefined` if the word cannot take the fast path. */
export function fastBoundaries(
  letters: Letters,
  window?: number,
  scratch?: Int32Array,
): Int32Array | undefined {
  const output = new BoundaryOutput(scratch);
  output.push(0);
  if (!scanInWindows(letters, boundariesKernel, output, window)) return undefined;
  if (output.entries[output.length - 1] < letters.length) output.push(letters.length);
  return output.finish();
}
