import { LyndonError } from "@lyndon/core";
import { isWord, wrongType } from "@lyndon/core/internal";
import { findRuns, type Runs } from "@lyndon/runs";
import { circularRuns, runsAt } from "./circular-runs";
import { checkSequence, flagOf, type Sequence } from "./sequence";
import { upperCaseBytes } from "./upper-case";

/** Which repeats count. Every repeat has at least two copies of its unit. */
export interface MicrosatelliteOptions {
  /** The shortest unit. Default: 1. */
  readonly minPeriod?: number;
  /** The longest unit. Default: 6, or with `minCopies` the length of that list. */
  readonly maxPeriod?: number;
  /** The minimum number of bases. Default: 12, or no minimum if `minCopies` is given. */
  readonly minLength?: number;
  /** The minimum number of copies for each period from 1, such as MISA's `[10, 6, 5, 5, 5, 5]`. */
  readonly minCopies?: ArrayLike<number>;
  /**
   * Joins the two ends of the sequence. A repeat across the origin is then one run, whose `end` exceeds
   * the length. No repeat is longer than the circle, and one that goes all the way round starts at 0.
   */
  readonly circular?: boolean;
}

function readCopies(minCopies: unknown, maxPeriod: number | undefined): number[] {
  if (!isWord(minCopies) || typeof minCopies === "string")
    throw wrongType("minCopies", "an array of numbers", minCopies);
  const copies = Array.from(minCopies as ArrayLike<unknown>, (count, k) => {
    if (typeof count !== "number") throw wrongType(`minCopies[${k}]`, "a number", count);
    if (count >= 0) return count;
    throw new LyndonError("INVALID_OPTION", `minCopies[${k}] must be zero or more; got ${count}`);
  });
  const needed = Math.floor(maxPeriod ?? 1);
  if (copies.length >= needed || Number.isNaN(needed)) return copies;
  throw new LyndonError(
    "INVALID_OPTION",
    `minCopies needs a count for each period up to ${needed}; got ${copies.length}`,
  );
}

function isOfBases(bytes: Uint8Array, start: number, end: number): boolean {
  for (let k = start; k < end; k++)
    if (!"ACGTU".includes(String.fromCharCode(bytes[k % bytes.length]))) return false;
  return true;
}

/**
 * The exact short tandem repeats of a sequence, sorted by start and then period. They are its runs
 * over A, C, G, T and U, so a gap of N is never a repeat. Case does not matter: soft-masked bases
 * count.
 *
 * @remarks O(n) time. With periods up to 64 it takes memory only for the result, and for a copy of a
 * sequence that is a string, has lower case or is circular.
 * @example
 * ```js
 * import { findMicrosatellites } from "@lyndon/dna";
 *
 * const { start, end, period } = findMicrosatellites("TTcagCAGCAGCAGCNNNNNNNNNNNN");
 * [...start, ...end, ...period]; // => [2, 15, 3]
 * ```
 */
export function findMicrosatellites(sequence: Sequence, options?: MicrosatelliteOptions): Runs {
  checkSequence(sequence);
  // A number is the index that `map` passes.
  if (options !== undefined && typeof options !== "number" && Object(options) !== options)
    throw wrongType("options", "an object", options);
  const copies =
    options?.minCopies === undefined ? undefined : readCopies(options.minCopies, options.maxPeriod);
  const { maxPeriod = copies?.length ?? 6, minLength = copies ? 0 : 12 } = options ?? {};
  const shortest =
    copies?.reduce((least, count, k) => Math.min(least, count * (k + 1) - 1), Infinity) ?? 0;
  const bytes = upperCaseBytes(sequence);
  const runs = (flagOf(options, "circular") ? circularRuns : findRuns<Uint8Array>)(bytes, {
    minPeriod: options?.minPeriod,
    maxPeriod,
    minLength:
      typeof minLength === "number" && minLength >= 0 ? Math.max(minLength, shortest) : minLength,
  });

  const { start, end, period } = runs;
  const kept: number[] = [];
  for (let k = 0; k < start.length; k++) {
    if (copies && (end[k] - start[k]) / period[k] < copies[period[k] - 1]) continue;
    if (isOfBases(bytes, start[k], start[k] + period[k])) kept.push(k);
  }
  return kept.length === start.length ? runs : runsAt(runs, kept);
}
