import { LyndonError, type OrderOptions } from "@lyndon/core";
import { LENGTH_LIMIT, wrongType } from "@lyndon/core/internal";

/** Which runs to keep. The order options affect only which letters count as equal. */
export interface RunOptions<Letter = unknown> extends OrderOptions<Letter> {
  /** The minimum period. Default: 1. */
  readonly minPeriod?: number;
  /** The maximum period. Default: no limit. */
  readonly maxPeriod?: number;
  /** The minimum number of letters, `end - start`. */
  readonly minLength?: number;
  /**
   * The minimum number of copies, `(end - start) / period`, which may be a fraction. Default: 2.
   */
  readonly minExponent?: number;
}

export class RunFilter {
  readonly minPeriod: number;
  readonly maxPeriod: number;
  readonly #minLength: number;
  readonly #minExponent: number;

  constructor(options: Omit<RunOptions, keyof OrderOptions> | undefined) {
    this.minPeriod = bound("minPeriod", options?.minPeriod, 1);
    this.maxPeriod = bound("maxPeriod", options?.maxPeriod, Infinity);
    this.#minLength = bound("minLength", options?.minLength, 2);
    this.#minExponent = bound("minExponent", options?.minExponent, 2);
    if (this.minPeriod > this.maxPeriod) {
      const message = `minPeriod (${this.minPeriod}) is greater than maxPeriod (${this.maxPeriod})`;
      throw new LyndonError("INVALID_OPTION", message);
    }
  }

  keeps(length: number, period: number): boolean {
    return (
      period >= this.minPeriod &&
      period <= this.maxPeriod &&
      length >= this.#minLength &&
      // Dividing rounds as the caller's literal did: 55 letters of period 25 reach 2.2.
      (this.#minExponent <= 2 || length / period >= this.#minExponent)
    );
  }

  /** The shortest run that is kept, of a period within the bounds; or more than any word's length. */
  leastLength(period: number): number {
    const about = Math.max(2 * period, this.#minLength, this.#minExponent * period - 1);
    if (about >= LENGTH_LIMIT) return LENGTH_LIMIT;
    let length = Math.floor(about);
    while (!this.keeps(length, period)) length++;
    return length;
  }
}

function bound(name: string, value: unknown, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (value >= 0) return value;
  throw new LyndonError("INVALID_OPTION", `${name} must be zero or more; got ${value}`);
}
