// What the worker tells about a record of bases.
import { LyndonError } from "@lyndon/core";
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
import type { Span } from "../model/link";
import type { Identity, Repeat, Viewport } from "./protocol";

export class Sequence {
  readonly repeats: NamedRepeats;

  constructor(
    private readonly bases: string,
    circular: boolean,
  ) {
    this.repeats = nameRepeats(bases, findMicrosatellites(bases, { circular }));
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
      const position = error instanceof LyndonError ? error.position : undefined;
      if (position === undefined) return { type: "identity", fault: messageOf(error) };
      const fault = `The letter “${this.bases[position]}” has no complement in this sequence.`;
      return { type: "identity", fault, position };
    }
  }

  /** A unit with both T and U has no other strand, and so stands as it is. */
  #motifAt(k: number): Motif {
    const { start, period } = this.repeats;
    const { bases } = this;
    const end = start[k] + period[k];
    const unit = bases.slice(start[k], end) + bases.slice(0, Math.max(0, end - bases.length));
    if (/t.*u|u.*t/i.test(unit)) return { motif: unit, strand: "." };
    return this.repeats.motifAt(k);
  }

  /** The repeats in a viewport: of those that start in one pixel, the longest. One across the origin shows at both ends. */
  track({ start: first, end: last, width }: Viewport): Repeat[] {
    const { start: starts, end: ends, sequenceLength: length } = this.repeats;
    const columns = new Map<number, Span & { k: number; count: number }>();
    const add = (k: number, start: number, end: number): void => {
      if (end <= first || start >= last) return;
      const column = Math.floor(((start - first) * width) / (last - first));
      const old = columns.get(column);
      const longest = old && old.end - old.start >= end - start ? old : { k, start, end };
      columns.set(column, { ...longest, count: (old?.count ?? 0) + 1 });
    };
    for (let k = 0; k < starts.length; k++) {
      add(k, starts[k], Math.min(ends[k], length));
      add(k, 0, ends[k] - length);
    }
    return Array.from(columns.values(), ({ k, ...bar }) => ({
      ...bar,
      motif: this.#motifAt(k).motif,
    }));
  }

  bed(record: string): Iterable<string> {
    return writeBed(record, { ...this.repeats, motifAt: (k) => this.#motifAt(k) });
  }
}
