// sum     = [sign] product { sign product }
// product = [number ["*"]] atom ["/" whole number]
// atom    = generator | "[" sum "," sum "]" | "(" sum ")"
import { LyndonError } from "@lyndon/core";
import { describe } from "@lyndon/core/internal";
import { bracketOf, checkDegree, combine, single, type Combination } from "./combination";
import { isGenerator, type Generators } from "./generators";
import { Rational } from "./rational";
import { Rewriter } from "./rewrite";

/** Parsing recurses, and so has a limit well within the stack. */
const DEPTH_LIMIT = 200;

class Parser {
  #at = 0;
  #depth = 0;
  #brackets = 0;
  readonly #rewriter = new Rewriter();
  /** Digits name generators, as in [1,[1,2]], where no letter does. */
  readonly #digitsName: boolean;

  constructor(
    private readonly text: string,
    private readonly generators: Generators,
  ) {
    const { alphabet } = generators;
    this.#digitsName = alphabet === undefined ? !/\p{L}/u.test(text) : /\d/.test(alphabet);
  }

  whole(): Combination {
    const value = this.#sum();
    if (this.#take(/$/y) === undefined) throw this.#fault('"+", "-" or the end');
    return value;
  }

  /** The text that matches next, after any blanks. */
  #take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text.charAt(this.#at))) this.#at++;
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.text)?.[0];
    this.#at += match?.length ?? 0;
    return match;
  }

  #fault(expected: string): LyndonError {
    const point = this.text.codePointAt(this.#at);
    const found = point === undefined ? "the end" : describe(String.fromCodePoint(point));
    const isJoined =
      isGenerator(this.text.charAt(this.#at)) && /\p{L}/u.test(this.text.charAt(this.#at - 1));
    const hint = isJoined
      ? " A generator is one letter, and the only product is the bracket [x,y]."
      : "";
    return new LyndonError(
      "PARSE_ERROR",
      `Expected ${expected} at position ${this.#at}, but found ${found}.${hint}`,
      this.#at,
    );
  }

  #sum(): Combination {
    const parts: [Combination, Rational][] = [];
    for (let sign = this.#take(/[-+−]?/y); sign !== undefined; sign = this.#take(/[-+−]/y)) {
      const number = this.#take(
        this.#digitsName ? /\d+(\.\d+)?(?=\s*(\/\s*\d+\s*)?[*[(\p{L}])/uy : /\d+(\.\d+)?/y,
      );
      let factor = Rational.of(sign === "" || sign === "+" ? 1 : -1);
      if (number !== undefined) {
        this.#refuseExponent(number);
        factor = factor.multiply(number).multiply(this.#divisor());
        this.#take(/\*/y);
      }
      const isZero = factor.numerator === 0n && this.#take(/(?=[-+−,\])]|$)/y) !== undefined;
      if (!isZero) parts.push([this.#atom(), factor.multiply(this.#divisor())]);
    }
    return combine(parts, this.#rewriter);
  }

  /** In 1e-3, the e may be a power of ten or a generator. */
  #refuseExponent(number: string): void {
    const exponent = /^e[-+−]?\d+/i.exec(this.text.slice(this.#at, this.#at + 20))?.[0];
    if (exponent === undefined) return;
    const message =
      `${describe(number + exponent)} may be a power of ten, or a multiple of the generator ${exponent[0]}. ` +
      `For a power of ten, write a fraction or a decimal. For the generator, put a space after the ${exponent[0]}.`;
    throw new LyndonError("PARSE_ERROR", message, this.#at);
  }

  /** One over what follows a slash, if one comes next. */
  #divisor(): Rational {
    if (!this.#take(/\//y)) return Rational.of(1);
    const digits = this.#take(/0*[1-9]\d*/y);
    if (digits === undefined) throw this.#fault("a whole number above 0");
    return Rational.of(`1/${digits}`);
  }

  #atom(): Combination {
    const opening = this.#take(/[[(]/y);
    if (opening === undefined) {
      const letter = this.text.charAt(this.#at);
      if (!isGenerator(letter) || (/\d/.test(letter) && !this.#digitsName))
        throw this.#fault('a letter, "[" or "("');
      return single(this.generators.encode(letter, this.#at++));
    }
    if (++this.#depth > DEPTH_LIMIT) {
      throw new LyndonError(
        "TOO_LARGE",
        `The nesting at position ${this.#at} is more than ${DEPTH_LIMIT} levels deep`,
        this.#at,
      );
    }
    const value = opening === "[" ? this.#bracket() : this.#sum();
    if (!this.#take(opening === "[" ? /]/y : /\)/y))
      throw this.#fault(opening === "[" ? '"]"' : '")"');
    this.#depth--;
    return value;
  }

  #bracket(): Combination {
    checkDegree(++this.#brackets + 1);
    const left = this.#sum();
    if (!this.#take(/,/y)) throw this.#fault('","');
    const value = bracketOf(left, this.#sum(), this.#rewriter);
    this.#brackets--;
    return value;
  }
}

export function parse(text: string, generators: Generators): Combination {
  return text.trim() === "0" ? combine([]) : new Parser(text, generators).whole();
}
