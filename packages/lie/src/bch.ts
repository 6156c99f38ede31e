import { LyndonError } from "@lyndon/core";
import { readOptions, readWholeNumber } from "@lyndon/core/internal";
import { lyndonWords } from "@lyndon/generate";
import { toLyndonBasis } from "./elimination";
import { wordCoefficients } from "./goldberg";
import { basisSize, readProgress } from "./options";
import { Rational, type Term } from "./rational";

/** Options of `bch`. */
export interface BchOptions {
  /** The length of the longest words, from 1 to 24. */
  readonly degree: number;
  /** Called periodically with the fraction of the work that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

const DEGREE_LIMIT = 24;
const ZERO = /* @__PURE__ */ new Rational(0n);

/** The coefficients of the Lyndon words of one length, in order. */
function byElimination(length: number, onRound: () => void): Rational[] {
  if (length === 1) return [Rational.of(1), Rational.of(1)];
  const { numerators, denominator } = wordCoefficients(length);
  const add = (target: number, source: number): void => {
    numerators[target] += numerators[source];
  };
  return toLyndonBasis(2, length, add, onRound).map(
    (word) => new Rational(numerators[word], denominator),
  );
}

/** The power series of y = tanh(x/2), from 2y′ = 1 − y². */
function halfTanh(degree: number): Rational[] {
  const series = [ZERO, Rational.of("1/2")];
  for (let power = 2; power <= degree; power++) {
    const square = series.reduce((sum, c, k) => sum.add(c.multiply(series[power - 1 - k])), ZERO);
    series.push(square.multiply(new Rational(-1n, BigInt(2 * power))));
  }
  return series;
}

/**
 * The even part of the series is tanh(ad A / 2) of the odd part, and bracketing with A on the left
 * only puts an A before a Lyndon word.
 */
function fromOddTerms(
  word: string,
  odd: ReadonlyMap<string, Rational>,
  tanh: readonly Rational[],
): Rational {
  let sum = ZERO;
  for (let power = 1; word[power - 1] === "A"; power++) {
    const term = odd.get(word.slice(power))?.multiply(tanh[power]);
    if (term) sum = sum === ZERO ? term : sum.add(term);
  }
  return sum;
}

/**
 * The Baker-Campbell-Hausdorff series log(e^A e^B) in the Lyndon basis, with exact coefficients. It
 * has a term for every Lyndon word over A and B up to the degree, including those whose coefficient
 * is zero. Shorter words come first.
 *
 * @remarks Time and memory grow about fourfold with every two degrees. A degree above 24 throws
 * `TOO_LARGE`.
 * @example
 * ```js
 * import { bch, LiePolynomial } from "@lyndon/lie";
 *
 * const terms = bch({ degree: 3 });
 * terms.map(({ word, coefficient }) => `${word} ${coefficient}`);
 * // => ["A 1", "B 1", "AB 1/2", "AAB 1/12", "ABB 1/12"]
 * String(LiePolynomial.fromTerms(terms.slice(0, 3))); // => "A + B + 1/2[A,B]"
 * ```
 */
export function bch(options: BchOptions): Term[] {
  const given = readOptions(options);
  const degree = readWholeNumber("degree", given.degree, 1);
  const onProgress = readProgress(given.onProgress);
  if (degree > DEGREE_LIMIT) {
    throw new LyndonError(
      "TOO_LARGE",
      `Degree ${degree} has ${basisSize(2, degree)} terms. The maximum degree is ${DEGREE_LIMIT}.`,
    );
  }
  const tanh = halfTanh(degree);
  const odd = new Map<string, Rational>();
  const terms: Term[] = [];
  for (let length = 1; length <= degree; length++) {
    // An odd degree costs as much as all before it three times over, and an even one little.
    const share = 0.9 * 4 ** (Math.ceil(length / 2) - Math.ceil(degree / 2));
    let rounds = 0;
    const onRound = (): void => onProgress?.(share * (1 - 0.75 * 0.95 ** ++rounds));
    const solved = length % 2 === 1 ? byElimination(length, onRound) : undefined;
    let index = 0;
    for (const word of lyndonWords({ alphabet: "AB", length })) {
      const coefficient = solved?.[index++] ?? fromOddTerms(word, odd, tanh);
      if (solved && length < degree) odd.set(word, coefficient);
      terms.push({ word, coefficient });
    }
  }
  onProgress?.(1);
  return terms;
}
