// What the worker tells about a record of bases.
import {
  canonicalCircle,
  findMicrosatellites,
  nameRepeats,
  seguid,
  writeBed,
  type Motif,
  type NamedRepeats,
} from "@lyndon/dna";
import { messageOf } from "../model/errors";
import type { Identity, Repeat, Viewport } from "./protocol";

export class Sequence {
  readonly repeats: NamedRepeats;

  constructor(private readonly bases: string) {
    this.repeats = nameRepeats(bases, findMicrosatellites(bases));
  }

  identity(): Identity {
    try {
      const { start, strand } = canonicalCircle(this.bases.toUpperCase(), { bothStrands: true });
      return {
        type: "identity",
        start,
        strand,
        checksum: seguid(this.bases, { bothStrands: true }),
      };
    } catch (error) {
      return { type: "identity", fault: messageOf(error) };
    }
  }

  /** A unit with both T and U has no other strand, and so stands as it is. */
  #motifAt(k: number): Motif {
    const { start, period } = this.repeats;
    const unit = this.bases.slice(start[k], start[k] + period[k]);
    if (/t.*u|u.*t/i.test(unit)) return { motif: unit, strand: "." };
    return this.repeats.motifAt(k);
  }

  /** The repeats in a viewport: of those that start in one pixel, the longest. */
  track({ start: first, end: last, width }: Viewport): Repeat[] {
    const { start, end } = this.repeats;
    const columns = new Map<number, { longest: number; count: number }>();
    for (let k = 0; k < start.length && start[k] < last; k++) {
      if (end[k] <= first) continue;
      const column = Math.floor(((start[k] - first) * width) / (last - first));
      const { longest, count } = columns.get(column) ?? { longest: k, count: 0 };
      columns.set(column, {
        longest: end[k] - start[k] > end[longest] - start[longest] ? k : longest,
        count: count + 1,
      });
    }
    return Array.from(columns.values(), ({ longest: k, count }) => ({
      start: start[k],
      end: end[k],
      motif: this.#motifAt(k).motif,
      count,
    }));
  }

  bed(record: string): Iterable<string> {
    return writeBed(record, { ...this.repeats, motifAt: (k) => this.#motifAt(k) });
  }
}
