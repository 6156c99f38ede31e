// Sums of basis elements with rational coefficients, as whole numbers over one denominator.
import { LyndonError } from "@lyndon/core";
import { gcd, type Rational } from "./rational";
import { addTo, DEGREE_LIMIT, Rewriter, type Sum } from "./rewrite";

export interface Combination {
  readonly sum: Sum;
  readonly denominator: bigint;
}

export function single(word: string): Combination {
  return { sum: new Map([[word, 1n]]), denominator: 1n };
}

function degreeOf({ sum }: Combination): number {
  let degree = 0;
  for (const word of sum.keys()) degree = Math.max(degree, word.length);
  return degree;
}

export function checkDegree(degree: number): void {
  if (degree > DEGREE_LIMIT)
    throw new LyndonError(
      "TOO_LARGE",
      `The degree would be ${degree}; the limit is ${DEGREE_LIMIT}.`,
    );
}

/** How many times 128 bits the longest of these numbers has. */
function lengthOf(numbers: Iterable<bigint>): number {
  let longest = 0n;
  for (const number of numbers)
    if (number > longest || -number > longest) longest = number < 0n ? -number : number;
  return longest.toString(16).length >> 5;
}

/** The sum of each combination times its factor, in lowest terms. */
export function combine(
  parts: readonly (readonly [Combination, Rational])[],
  rewriter = new Rewriter(),
): Combination {
  let denominator = 1n;
  for (const [part, factor] of parts) {
    const own = part.denominator * factor.denominator;
    denominator *= own / gcd(own, denominator);
    // Adding a term is cheap, but reducing a fraction takes time quadratic in its length.
    const weight = 0.25 + lengthOf([factor.numerator]) + lengthOf([denominator]) ** 2;
    rewriter.spend(weight * (part.sum.size || 1));
  }
  const sum = new Map<string, bigint>();
  for (const [part, factor] of parts) {
    const scale = (denominator / (part.denominator * factor.denominator)) * factor.numerator;
    for (const [word, count] of part.sum) addTo(sum, word, count * scale);
  }
  let common = denominator;
  for (const count of sum.values()) if (common > 1n) common = gcd(common, count);
  if (common > 1n) for (const [word, count] of sum) sum.set(word, count / common);
  return { sum, denominator: denominator / common };
}

export function bracketOf(
  left: Combination,
  right: Combination,
  rewriter = new Rewriter(),
): Combination {
  checkDegree(degreeOf(left) + degreeOf(right));
  const weight = 1 + lengthOf(left.sum.values()) + lengthOf(right.sum.values());
  rewriter.spend(weight * left.sum.size * right.sum.size);
  const sum = new Map<string, bigint>();
  for (const [u, a] of left.sum)
    for (const [v, b] of right.sum) rewriter.addBracket(sum, u, v, a * b);
  return { sum, denominator: left.denominator * right.denominator };
}

/** The same element as a sum of plain words. */
export function expansionOf(element: Combination): Combination {
  const rewriter = new Rewriter();
  const sum = new Map<string, bigint>();
  for (const [lyndon, factor] of element.sum) {
    const expansion = rewriter.expansion(lyndon);
    rewriter.spend(expansion.size);
    for (const [word, count] of expansion) addTo(sum, word, factor * count);
  }
  return { sum, denominator: element.denominator };
}
