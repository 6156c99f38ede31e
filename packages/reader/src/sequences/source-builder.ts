import { wordBuilder } from "../blocks/byte-builder";
import type { RecordSource } from "../types";

const LINE_END = /* @__PURE__ */ Uint8Array.of(0x0a);

/** Gathers the `source` of one record after another. */
export class SourceBuilder {
  readonly above = wordBuilder();
  readonly below = wordBuilder();
  /** The qualities of FASTQ, or the layout of GenBank and EMBL. */
  readonly middle = wordBuilder();

  addLine(part: "above" | "below" | "middle", line?: Uint8Array): void {
    if (line) this[part].append(line);
    this[part].append(LINE_END);
  }

  take(format: string): RecordSource {
    const [above, below] = [this.above.take(), this.below.take()];
    if (format === "fastq") return { above, below, qualities: this.middle.take() };
    if (format === "genbank" || format === "embl")
      return { above, below, layout: this.middle.take() };
    return { above, below };
  }
}
