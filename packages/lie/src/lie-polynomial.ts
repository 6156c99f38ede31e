import { isLyndon, LyndonError } from "@lyndon/core";
import { describe, wrongType } from "@lyndon/core/internal";
import {
  bracketOf,
  checkDegree,
  combine,
  expansionOf,
  single,
  type Combination,
} from "./combination";
import { Generators } from "./generators";
import { parse } from "./parse";
import { printSum, type Notation } from "./print";
import { Rational, type RationalLike, type Term } from "./rational";
import { standardBracket } from "./standard-bracket";

/** The order of the generators, on which the basis depends. */
export interface LieOptions {
  /**
   * The generators in ascending order. By default any generator is allowed, in code point order.
   */
  readonly alphabet?: string;
}

/** Shorter words first, then in lexicographic order. */
function sortedTerms({ sum, denominator }: Combination): [string, Rational][] {
  const sorted = [...sum].sort(([u], [v]) => u.length - v.length || (u < v ? -1 : 1));
  return sorted.map(([word, count]) => [word, new Rational(count, denominator)]);
}

/**
 * An element of the free Lie algebra over the rationals, held in the Lyndon basis. It is immutable.
 * A generator is one letter or digit. Wherever a method takes a polynomial, it also accepts an
 * expression as a string.
 *
 * @remarks A degree above 64, a call that handles over four million terms, or a coefficient written
 * with over 10,000 characters throws `TOO_LARGE`.
 * @example
 * ```js
 * import { LiePolynomial } from "@lyndon/lie";
 *
 * const p = LiePolynomial.parse("2[[a,b],a] - 1/2[b,[a,b]]");
 * String(p); // => "-2[a,[a,b]] + 1/2[[a,b],b]"
 * String(p.bracket("b").scale(2)); // => "-4[a,[[a,b],b]] + [[[a,b],b],b]"
 * ```
 */
export class LiePolynomial {
  private constructor(
    private readonly value: Combination,
    private readonly generators: Generators,
  ) {}

  /**
   * Reads sums of brackets with whole, decimal or fractional coefficients, as in
   * `1/2[a,b+c] - a/3`. Digits are read as generators if `alphabet` contains a digit, or if there
   * is no `alphabet` and the expression has no letters. A coefficient before such a generator needs
   * `*`. A lone `0` is zero, and `(0)` is the generator. Throws `PARSE_ERROR` or `UNKNOWN_LETTER`,
   * with the position.
   */
  static parse(text: string, options?: LieOptions): LiePolynomial {
    if (typeof text !== "string") throw wrongType("An expression", "a string", text);
    const generators = new Generators(options);
    return new LiePolynomial(parse(text, generators), generators);
  }

  /** The sum of the basis elements of Lyndon words, such as `bch` gives. Throws `NOT_LYNDON`. */
  static fromTerms(terms: Iterable<Term<RationalLike>>, options?: LieOptions): LiePolynomial {
    const generators = new Generators(options);
    if (!(Symbol.iterator in Object(terms) || "length" in Object(terms)))
      throw wrongType("terms", "an array of terms", terms);
    const parts = Array.from(terms, ({ word, coefficient }, k): [Combination, Rational] => {
      if (typeof word !== "string") throw wrongType(`The word of term ${k}`, "a string", word);
      checkDegree(word.length);
      const encoded = word
        .split("")
        .map((letter, at) => generators.encode(letter, at))
        .join("");
      if (isLyndon(encoded)) return [single(encoded), Rational.of(coefficient)];
      throw new LyndonError(
        "NOT_LYNDON",
        `The word ${describe(word)} of term ${k} is not a Lyndon word`,
        k,
      );
    });
    return new LiePolynomial(combine(parts), generators);
  }

  /** The Lyndon words whose coefficients are not 0: shorter first, then in lexicographic order. */
  terms(): Term[] {
    return this.decoded(this.value);
  }

  /** The terms in plain words, with each [x, y] written out as xy − yx, in the same order. */
  expand(): Term[] {
    return this.decoded(expansionOf(this.value));
  }

  /** The sum of this polynomial and the other. */
  add(other: LiePolynomial | string): LiePolynomial {
    return this.plus(other, 1);
  }

  /** This polynomial minus the other. */
  subtract(other: LiePolynomial | string): LiePolynomial {
    return this.plus(other, -1);
  }

  /** This polynomial multiplied by a rational number. */
  scale(factor: RationalLike): LiePolynomial {
    return new LiePolynomial(combine([[this.value, Rational.of(factor)]]), this.generators);
  }

  /** The Lie bracket [this, other]. */
  bracket(other: LiePolynomial | string): LiePolynomial {
    // Nobody brackets with zero, so here a lone 0 is the generator if there is one.
    const operand = other === "0" && this.generators.alphabet?.includes("0") ? "(0)" : other;
    return new LiePolynomial(bracketOf(this.value, this.operand(operand)), this.generators);
  }

  /** Whether the two are the same element. */
  equals(other: LiePolynomial | string): boolean {
    return this.subtract(other).value.sum.size === 0;
  }

  /** The normal form, which `parse` reads back. With `expand`, it is the sum of plain words. */
  toString(options?: { readonly expand?: boolean }): string {
    return this.print("text", options?.expand);
  }

  /** The result of `toString`, written for LaTeX's math mode. */
  toLatex(options?: { readonly expand?: boolean }): string {
    return this.print("latex", options?.expand);
  }

  private print(notation: Notation, expand = false): string {
    const { generators, value } = this;
    const symbolOf = (word: string): string =>
      expand ? generators.decode(word) : standardBracket(word, generators.nameOf);
    const terms = sortedTerms(expand ? expansionOf(value) : value);
    return printSum(
      terms.map(([word, coefficient]) => [symbolOf(word), coefficient]),
      notation,
    );
  }

  private decoded(value: Combination): Term[] {
    return sortedTerms(value).map(([word, coefficient]) => ({
      word: this.generators.decode(word),
      coefficient,
    }));
  }

  private plus(other: LiePolynomial | string, sign: number): LiePolynomial {
    const sum = combine([
      [this.value, Rational.of(1)],
      [this.operand(other), Rational.of(sign)],
    ]);
    return new LiePolynomial(sum, this.generators);
  }

  private operand(other: LiePolynomial | string): Combination {
    if (typeof other === "string") return parse(other, this.generators);
    // Not instanceof: a program may load both module formats.
    if (!("generators" in Object(other)))
      throw wrongType("The other operand", "a LiePolynomial or a string", other);
    if (other.generators.alphabet === this.generators.alphabet) return other.value;
    throw new LyndonError(
      "INVALID_OPTION",
      "The two polynomials have different alphabets, so their bases differ",
    );
  }
}
