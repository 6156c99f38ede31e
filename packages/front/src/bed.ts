import { motifClass, type MotifClass } from "@lyndon/dna";
import { sequenceText } from "@lyndon/reader";

const LONGEST_NAME = 255;
const TOP_SCORE = 1000;
/** The longest unit whose name may fit. */
export const LONGEST_NAMED_UNIT = LONGEST_NAME - "()n".length;

/**
 * One repeat as a line of BED6, or with `length` one part of a repeat of that length. A unit that is
 * missing or too long is named by its period.
 */
export function repeatLine(
  record: string,
  start: number,
  end: number,
  period: number,
  unit: string | undefined,
  strand: string,
  length = end - start,
): string {
  const name =
    unit !== undefined && unit.length <= LONGEST_NAMED_UNIT ? `(${unit})n` : `period=${period}`;
  const copies = Math.min(TOP_SCORE, Math.floor(length / period));
  return `${record}\t${start}\t${end}\t${name}\t${copies}\t${strand}\n`;
}

/** `motifClass` of the units of a sequence. It remembers short ones, of which a genome has few. */
export function motifFinder(): (
  bases: Uint8Array,
  start: number,
  period: number,
) => MotifClass<string> {
  const known = new Map<number, MotifClass<string>>();
  return (bases, start, period) => {
    // The low three bits tell A, C, G, T and U apart in either case, and are never 0.
    let key = 0;
    for (let k = 0; k < period && period <= 8; k++) key = 8 * key + (bases[start + k] & 7);
    const found = known.get(key) ?? motifClass(sequenceText(bases.subarray(start, start + period)));
    if (key > 0) known.set(key, found);
    return found;
  };
}
