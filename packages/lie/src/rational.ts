import { LyndonError } from "@lyndon/core";
import { describe, wrongType } from "@lyndon/core/internal";

/** A whole number, a string such as `"-1/2"` or `"0.25"`, or a `Rational`. */
export type RationalLike = number | bigint | string | Pick<Rational, "numerator" | "denominator">;

/** A word with its coefficient. */
export interface Term<Coefficient = Rational> {
  readonly word: string;
  readonly coefficient: Coefficient;
}

/** Reducing a fraction takes time quadratic in its length. */
const TEXT_LIMIT = 10_000;
const EXACT = BigInt(Number.MAX_SAFE_INTEGER);

export function gcd(first: bigint, second: bigint): bigint {
  let a = first < 0n ? -first : first;
  let b = second < 0n ? -second : second;
  while (b !== 0n && (a > EXACT || b > EXACT)) [a, b] = [b, a % b];
  if (b === 0n) return a;
  // The rest is far quicker in doubles.
  let [x, y] = [Number(a), Number(b)];
  while (y !== 0) [x, y] = [y, x % y];
  return BigInt(x);
}

/**
 * An exact fraction in lowest terms, with a positive denominator.
 *
 * @example
 * ```js
 * import { Rational } from "@lyndon/lie";
 *
 * String(Rational.of("1/6").add("1/3")); // => "1/2"
 * new Rational(3n, -12n).toNumber(); // => -0.25
 * ```
 */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;

  /** Throws `OUT_OF_RANGE` for a denominator of 0. */
  constructor(numerator: bigint, denominator: bigint = BigInt(1)) {
    for (const part of [numerator, denominator]) {
      if (typeof part !== "bigint") throw wrongType("Each part of a fraction", "a bigint", part);
    }
    if (denominator === 0n) throw new LyndonError("OUT_OF_RANGE", "A denominator cannot be 0");
    const common =
      denominator === 1n ? 1n : gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / common;
    this.denominator = denominator / common;
  }

  /**
   * A `number` must be an integer, because a double cannot represent most decimals exactly. Pass a
   * decimal as a string, such as `"0.1"`.
   */
  static of(value: RationalLike): Rational {
    if (value instanceof Rational) return value;
    if (typeof value === "bigint") return new Rational(value);
    if (typeof value === "number") {
      if (Number.isSafeInteger(value)) return new Rational(BigInt(value));
      throw new LyndonError(
        "INVALID_OPTION",
        `${value} is not an exact whole number. Write a fraction as text, like "1/3".`,
      );
    }
    if (Object(value) === value && typeof value !== "string")
      return new Rational(value.numerator, value.denominator);
    if (typeof value !== "string")
      throw wrongType("A coefficient", "a number, a bigint, a string or a Rational", value);
    if (value.length > TEXT_LIMIT) {
      const message = `A coefficient may have at most ${TEXT_LIMIT} characters; got ${value.length}`;
      throw new LyndonError("TOO_LARGE", message);
    }
    const parts = /^([+-]?\d+)(?:\.(\d+))?(?:\s*\/\s*(\d+))?$/.exec(value.trim());
    if (!parts)
      throw new LyndonError(
        "PARSE_ERROR",
        `${describe(value)} is not a fraction or decimal such as "-1/2" or "0.25"`,
      );
    const [, whole, decimals = "", below = "1"] = parts;
    return new Rational(BigInt(whole + decimals), BigInt(below) * 10n ** BigInt(decimals.length));
  }

  /** The sum of this fraction and the other. */
  add(other: RationalLike): Rational {
    const { numerator, denominator } = Rational.of(other);
    return new Rational(
      this.numerator * denominator + numerator * this.denominator,
      this.denominator * denominator,
    );
  }

  /** The product of this fraction and the other. */
  multiply(other: RationalLike): Rational {
    const { numerator, denominator } = Rational.of(other);
    return new Rational(this.numerator * numerator, this.denominator * denominator);
  }

  /** The value as a double, to within rounding. */
  toNumber(): number {
    // Either part alone may be too large for a double, and so may the power of two.
    const size = this.numerator < 0n ? -this.numerator : this.numerator;
    const shift = 64 + this.denominator.toString(2).length - size.toString(2).length;
    const scaled = Number((size << BigInt(shift)) / this.denominator);
    const value = scaled * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift);
    return this.numerator < 0n ? -value : value;
  }

  /** The fraction as a string, such as `"-1/2"`, or `"3"` for an integer. */
  toString(): string {
    return this.denominator === 1n ? String(this.numerator) : this.toJSON();
  }

  /** The fraction as a string that always has a denominator, such as `"0/1"`. */
  toJSON(): string {
    return `${this.numerator}/${this.denominator}`;
  }
}
