import { LyndonError } from "@lyndon/core";
import { describe, wrongType } from "@lyndon/core/internal";
import { checkNamed, type NamedRepeats } from "./name-repeats";

const LONGEST_NAME = 255;
const TOP_SCORE = 1000;

function* linesOf(record: string, repeats: NamedRepeats): Generator<string> {
  const { start, end, period, sequenceLength } = repeats;
  const line = (k: number, from: number, to: number): string => {
    const { motif, strand } = repeats.motifAt(k);
    const name =
      motif.length + "()n".length <= LONGEST_NAME ? `(${motif})n` : `period=${period[k]}`;
    const copies = Math.min(TOP_SCORE, Math.floor((end[k] - start[k]) / period[k]));
    return `${record}\t${from}\t${to}\t${name}\t${copies}\t${strand}\n`;
  };
  // BED cannot pass the end of a record. What lies beyond comes first, so that the lines are sorted.
  for (let k = 0; k < start.length; k++)
    if (end[k] > sequenceLength) yield line(k, 0, end[k] - sequenceLength);
  for (let k = 0; k < start.length; k++) yield line(k, start[k], Math.min(end[k], sequenceLength));
}

/**
 * The repeats of one record as sorted lines of BED6, each with its line end. The columns are the
 * record, the start, the end, the motif as in `(AGC)n`, the number of whole copies, and the strand.
 * A repeat across the origin becomes two lines.
 *
 * @remarks Each line is made when it is asked for. To keep within the limits of BED, the copies stop at
 * 1000, and a motif of more than 252 letters gets a name such as `period=300`. Throws
 * `INVALID_OPTION` if the record's name is empty or contains white space.
 * @example
 * ```js
 * import { findMicrosatellites, nameRepeats, writeBed } from "@lyndon/dna";
 *
 * const bases = "TTCAGCAGCAGCAGT";
 * const repeats = nameRepeats(bases, findMicrosatellites(bases));
 * [...writeBed("chr1", repeats)]; // => ["chr1\t2\t14\t(AGC)n\t4\t+\n"]
 * ```
 */
export function writeBed(record: string, repeats: NamedRepeats): IterableIterator<string> {
  if (typeof record !== "string") throw wrongType("A record's name", "a string", record);
  if (!/^\S+$/.test(record)) {
    const message = `A record's name in BED cannot be empty or contain white space; got ${describe(record)}`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  checkNamed(repeats);
  return linesOf(record, repeats);
}
