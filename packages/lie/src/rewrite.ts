// Brackets of basis elements, in the basis and as words. A word here is a string whose code units
// compare as its letters do.
import { LyndonError, rightStandardSplit } from "@lyndon/core";

export type Sum = ReadonlyMap<string, bigint>;

/** The greatest degree of a polynomial. */
export const DEGREE_LIMIT = 64;
/** The most terms that one request may handle, which keeps it to seconds and within the heap. */
const TERM_LIMIT = 4_000_000;

export function addTo(sum: Map<string, bigint>, word: string, amount: bigint): void {
  const total = (sum.get(word) ?? 0n) + amount;
  if (total === 0n) sum.delete(word);
  else sum.set(word, total);
}

/** One request, which remembers what it has worked out. */
export class Rewriter {
  readonly #brackets = new Map<string, Sum>();
  readonly #expansions = new Map<string, Sum>();
  #handled = 0;

  /** Call before handling so many terms. */
  spend(terms: number): void {
    if ((this.#handled += terms) <= TERM_LIMIT) return;
    throw new LyndonError(
      "TOO_LARGE",
      `The computation exceeds the limit of ${TERM_LIMIT} terms. A term with a long coefficient counts as several.`,
    );
  }

  /** Adds `factor` times the bracket of the basis elements of u and v. */
  addBracket(sum: Map<string, bigint>, u: string, v: string, factor: bigint): void {
    if (u === v) return;
    const bracket = u < v ? this.#bracket(u, v) : this.#bracket(v, u);
    this.spend(bracket.size);
    for (const [word, count] of bracket) addTo(sum, word, (u < v ? factor : -factor) * count);
  }

  #bracket(u: string, v: string): Sum {
    const [x, y] = u.length > 1 ? rightStandardSplit(u) : ["", u];
    // Then v is the longest proper Lyndon suffix of uv.
    if (x === "" || y >= v) return new Map([[u + v, 1n]]);
    const key = String.fromCharCode(u.length) + u + v;
    const known = this.#brackets.get(key);
    if (known) return known;
    // Jacobi's identity: [[x, y], v] = [x, [y, v]] + [[x, v], y].
    const sum = new Map<string, bigint>();
    for (const [word, count] of this.#bracket(y, v)) this.addBracket(sum, x, word, count);
    for (const [word, count] of this.#bracket(x, v)) this.addBracket(sum, word, y, count);
    this.#brackets.set(key, sum);
    return sum;
  }

  /** The basis element of a Lyndon word, with each [x, y] written out as xy − yx. */
  expansion(word: string): Sum {
    if (word.length === 1) return new Map([[word, 1n]]);
    const known = this.#expansions.get(word);
    if (known) return known;
    const [left, right] = rightStandardSplit(word).map((part) => this.expansion(part));
    this.spend(2 * left.size * right.size);
    const sum = new Map<string, bigint>();
    for (const [u, a] of left) {
      for (const [v, b] of right) {
        addTo(sum, u + v, a * b);
        addTo(sum, v + u, -a * b);
      }
    }
    this.#expansions.set(word, sum);
    return sum;
  }
}
