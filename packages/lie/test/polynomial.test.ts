import { lyndonWords } from "@lyndon/generate";
import { naive, SEEDED, thrownBy } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LiePolynomial, Rational } from "../src/index";
import { algebra, EXACT, shown, wordsOf } from "./algebra";

const { parse, fromTerms } = LiePolynomial;
const { commutator, scale, sum } = algebra(EXACT);
const element = (word, options) => fromTerms([{ word, coefficient: 1 }], options);

/** Expressions, each with its value in plain words. */
function expressions(letters, depth) {
  const letter = fc
    .constantFrom(...letters)
    .map((text) => ({ text, words: new Map([[text, EXACT.of(1)]]) }));
  if (depth === 0) return letter;
  const inner = expressions(letters, depth - 1);
  return fc.oneof(
    letter,
    {
      weight: 3,
      arbitrary: fc
        .tuple(inner, inner)
        .map(([x, y]) => ({ text: `[${x.text}, ${y.text}]`, words: commutator(x.words, y.words) })),
    },
    fc.tuple(inner, inner, fc.nat(9), fc.integer({ min: 1, max: 9 })).map(([x, y, p, q]) => ({
      text: `${x.text} - ${p}/${q}(${y.text})`,
      words: sum(x.words, scale(y.words, EXACT.of(-p, q))),
    })),
  );
}

test("every bracket of two short basis elements is xy − yx", () => {
  for (const [alphabet, maxLength] of [
    ["ab", 6],
    ["cab", 3],
  ]) {
    const basis = Array.from(lyndonWords({ alphabet, maxLength }), (word) =>
      element(word, { alphabet }),
    );
    for (const x of basis)
      for (const y of basis)
        expect(shown(wordsOf(x.bracket(y)))).toEqual(shown(commutator(wordsOf(x), wordsOf(y))));
  }
});

test("a basis element is its word's right Lyndon tree", () => {
  const bracket = (word) =>
    word.length === 1 ? word : `[${naive.standardSplit(word, "right").map(bracket).join()}]`;
  for (const word of lyndonWords({ alphabet: "abc", maxLength: 6 })) {
    expect(String(element(word))).toBe(bracket(word));
    expect(parse(bracket(word)).terms()).toEqual([{ word, coefficient: EXACT.of(1) }]);
  }
});

test.each(["abc", "012"])(
  "an expression over %s keeps its value, and its normal form reads back",
  (letters) => {
    fc.assert(
      fc.property(expressions(letters, 3), ({ text, words }) => {
        const polynomial = parse(`(${text})`);
        expect(shown(wordsOf(polynomial))).toEqual(shown(words));
        expect(parse(String(polynomial)).terms()).toEqual(polynomial.terms());
      }),
      SEEDED,
    );
  },
);

test("the bracket is antisymmetric and obeys Jacobi's identity", () => {
  const polynomials = expressions("abc", 2).map(({ text }) => parse(text));
  fc.assert(
    fc.property(polynomials, polynomials, polynomials, (x, y, z) => {
      expect(String(x.bracket(y).add(y.bracket(x)))).toBe("0");
      expect(
        String(
          x
            .bracket(y.bracket(z))
            .add(y.bracket(z.bracket(x)))
            .add(z.bracket(x.bracket(y))),
        ),
      ).toBe("0");
      expect(x.equals(y)).toBe(shown(wordsOf(x)).join() === shown(wordsOf(y)).join());
    }),
    SEEDED,
  );
});

test("prints text and LaTeX", () => {
  const p = parse("−0.5 * [b,a] + [a,[a,b]]/3 - 2a + 0");
  expect(String(p)).toBe("-2a + 1/2[a,b] + 1/3[a,[a,b]]");
  expect(p.toLatex()).toBe("-2a + \\frac{1}{2}[a,b] + \\frac{1}{3}[a,[a,b]]");
  expect(parse("[a,[a,b]]").toString({ expand: true })).toBe("aab - 2aba + baa");
  expect(String(parse("[a,b]", { alphabet: "ba" }))).toBe("-[b,a]");
});

test.each([
  ["", 0],
  ["[a,b", 4],
  ["[a b]", 3],
  ["ab", 1],
  ["a +", 3],
  ["2 + a", 2],
  ["1/0a", 2],
  ["[a,b,c]", 4],
  ["a😀", 1],
  ["[a,2]", 4],
  ["(a", 2],
  ["[12,3]", 2],
])("%j is malformed at %i", (text, position) =>
  expect(thrownBy(() => parse(text))).toMatchObject({ code: "PARSE_ERROR", position }),
);

test("refuses what is too large, or of another basis", () => {
  const nested = (letters) => letters.reduce((text, letter) => `[${text},${letter}]`);
  const codeOf = (action) => thrownBy(action).code;
  expect(parse(nested([..."b".padEnd(64, "a")])).expand()).toHaveLength(64);
  expect(codeOf(() => parse(nested([..."b".padEnd(65, "a")])))).toBe("TOO_LARGE");
  expect(codeOf(() => parse("(".repeat(100_000)))).toBe("TOO_LARGE");
  const wide = fromTerms(
    Array.from(lyndonWords({ alphabet: "ab", length: 16 }), (word) => ({ word, coefficient: 1 })),
  );
  expect(codeOf(() => wide.bracket(wide))).toBe("TOO_LARGE");
  expect(codeOf(() => parse("c", { alphabet: "ab" }))).toBe("UNKNOWN_LETTER");
  expect(codeOf(() => parse("a", { alphabet: "a,b" }))).toBe("INVALID_OPTION");
  expect(codeOf(() => parse("a").add(parse("a", { alphabet: "ba" })))).toBe("INVALID_OPTION");
  expect(codeOf(() => element("ba"))).toBe("NOT_LYNDON");
  expect(codeOf(() => parse("a").scale(0.1))).toBe("INVALID_OPTION");
  for (const action of [() => parse(1), () => parse("a").add(1), () => parse("a").scale(null)])
    expect(action).toThrow(TypeError);
});

test("fractions are exact at any size", () => {
  expect(new Rational(6n * 10n ** 400n, -8n * 10n ** 400n)).toEqual(EXACT.of(-3, 4));
  expect(new Rational(10n ** 400n + 1n, 4n * 10n ** 400n).toNumber()).toBe(0.25);
  expect(["0", "-1/3", "12345.5"].map((text) => Rational.of(text).toNumber())).toEqual([
    0,
    -1 / 3,
    12345.5,
  ]);
  expect(JSON.stringify([Rational.of(0), Rational.of("-0.25")])).toBe('["0/1","-1/4"]');
  expect(thrownBy(() => Rational.of("1/0")).code).toBe("OUT_OF_RANGE");
});

test("an exponent is not taken for the generator e", () => {
  for (const text of ["1e-3*[a,b]", "a + 2.5E+2b", "1e3a"])
    expect(thrownBy(() => LiePolynomial.parse(text)).message).toContain("power of ten");
  expect(String(LiePolynomial.parse("2e - 3[a,b]"))).toBe("2e - 3[a,b]");
});

test.each([
  ["[1,1]", "0"],
  ["(0)", "(0)"],
  ["2*0 - 1", "2*0 - 1"],
  ["[1,0] + 0", "0 - [0,1]"],
])("over 0 and 1, %s is printed as %s and reads back", (text, printed) => {
  const [value, again] = [text, printed].map((each) =>
    LiePolynomial.parse(each, { alphabet: "01" }),
  );
  expect(String(value)).toBe(printed);
  expect(again.terms()).toEqual(value.terms());
});

test("the generator 0 can be bracketed by name", () => {
  expect(String(LiePolynomial.parse("1", { alphabet: "01" }).bracket("0"))).toBe("-[0,1]");
});

test("one term is not a list of terms", () => {
  expect(() => LiePolynomial.fromTerms({ word: "ab", coefficient: 1 })).toThrow(TypeError);
});

test("a fraction becomes a double over the whole range", () => {
  for (const power of [0, 22, 300, 308, 309, 5000]) {
    const big = 10n ** BigInt(power);
    expect(Rational.of(-big).toNumber()).toBe(Number(`-1e${power}`));
    expect(new Rational(1n, big).toNumber()).toBe(Number(`1e-${power}`));
  }
  expect(new Rational(0n).toNumber()).toBe(0);
});

test("the budget holds for a whole expression, and counts long coefficients", () => {
  const sum = [..."abcdefghijklmnopqrstuvwxyz"];
  const part = (shift) => sum.map((letter, k) => `${1 + ((k * shift) % 7)}${letter}`).join(" + ");
  const bracket = `[[${part(1)},${part(2)}],[${part(3)},${part(4)}]]`;
  const long = Array.from({ length: 500 }, (_, k) => `a/${10n ** 900n + BigInt(k)}`);
  for (const text of [Array(40).fill(bracket).join("+"), `0.${"37".repeat(1e5)}a`, long.join("+")])
    expect(thrownBy(() => LiePolynomial.parse(text)).code).toBe("TOO_LARGE");
});
