import { lyndonWords } from "@lyndon/generate";
import { allWords, naive, seeded, thrownBy } from "@lyndon/testing";
import { expect, test } from "vitest";
import { bch, LiePolynomial, logSignature, logSignatureLabels, signature } from "../src/index";
import { algebra, DOUBLES, EXACT, shown, wordsOf } from "./algebra";

test("the BCH series is log(e^A e^B)", () => {
  const { exp, log, product } = algebra(EXACT, 12);
  const [a, b] = ["A", "B"].map((letter) => exp([[letter, EXACT.of(1)]]));
  expect(shown(wordsOf(LiePolynomial.fromTerms(bch({ degree: 12 }))))).toEqual(
    shown(log(product(a, b))),
  );
});

test("to degree 20 it has the published numbers of terms", () => {
  const shares = [];
  const terms = bch({ degree: 20, onProgress: (share) => shares.push(share) });
  const nonZero = terms.filter(({ coefficient }) => coefficient.numerator !== 0n);
  expect([terms.length, nonZero.length]).toEqual([111_013, 76_760]);
  expect(
    nonZero
      .slice(0, 12)
      .map(({ word, coefficient }) => `${word} ${coefficient}`)
      .join(", "),
  ).toBe(
    "A 1, B 1, AB 1/2, AAB 1/12, ABB 1/12, AABB 1/24, AAAAB -1/720, AAABB 1/180, AABAB 1/360, AABBB 1/180, ABABB 1/120, ABBBB -1/720",
  );
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

function randomPath(length, channels, seed) {
  const random = seeded(seed);
  return naive.range(length).map(() => naive.range(channels).map(() => random(2001) / 1000 - 1));
}

function expectClose(actual, expected) {
  expect(actual.length).toBe(expected.length);
  expect(Math.max(...Array.from(actual, (value, k) => Math.abs(value - expected[k])))).toBeLessThan(
    1e-10,
  );
}

test.each([
  [1, 4],
  [2, 1],
  [2, 7],
  [3, 5],
  [4, 4],
  [5, 3],
])(
  "in %i channels to depth %i, both bases give the logarithm of the signature",
  (channels, depth) => {
    const { exp, log, product, scale, sum } = algebra(DOUBLES, depth);
    const alphabet = "abcde".slice(0, channels);
    const path = randomPath(5, channels, depth);
    const steps = path
      .slice(1)
      .map((point, k) => point.map((value, c) => [alphabet[c], value - path[k][c]]));
    const whole = steps.map(exp).reduce(product);
    expectClose(
      signature(path, { depth }),
      [...allWords(alphabet, depth, 1)].map((word) => whole.get(word)),
    );
    const expected = log(whole);
    const words = [...lyndonWords({ alphabet, maxLength: depth, order: "length" })];
    expectClose(
      logSignature(path, { depth, basis: "words" }),
      words.map((word) => expected.get(word)),
    );

    const coordinates = logSignature(path, { depth });
    const inWords = (label) =>
      LiePolynomial.parse(label)
        .expand()
        .map(({ word, coefficient }) => [word, coefficient.toNumber()]);
    const actual = sum(
      ...logSignatureLabels({ channels: [...alphabet], depth }).map((label, k) =>
        scale(inWords(label), coordinates[k]),
      ),
    );
    expectClose(
      [...expected.keys()].map((word) => actual.get(word) ?? 0),
      [...expected.values()],
    );
  },
);

test("two steps give the BCH series, and points along a segment change nothing", () => {
  expectClose(
    logSignature(
      [
        [0, 0],
        [1, 0],
        [1, 1],
      ],
      { depth: 12 },
    ),
    bch({ degree: 12 }).map(({ coefficient }) => coefficient.toNumber()),
  );
  const path = randomPath(4, 3, 1);
  // Enough of them to need several blocks.
  const dense = path
    .slice(1)
    .flatMap((to, k) =>
      naive
        .range(4001)
        .map((t) =>
          Float64Array.from(to, (value, c) => path[k][c] + ((value - path[k][c]) * t) / 4000),
        ),
    );
  expectClose(logSignature(dense, { depth: 4 }), logSignature(path, { depth: 4 }));
  expect(logSignature([[3, 4]], { depth: 2 })).toEqual(new Float64Array(3));
});

test("bad input is refused with its place, and a large size at once", () => {
  const faultOf = (points, options) =>
    thrownBy(() => logSignature(points, { depth: 2, ...options }));
  expect(faultOf([[0, 0], [1]])).toMatchObject({ code: "INVALID_OPTION", position: 1 });
  expect(
    faultOf([
      [0, 0],
      [1, 1],
      [1, NaN],
    ]),
  ).toMatchObject({ code: "OUT_OF_RANGE", position: 2 });
  expect(
    faultOf([
      [0, 0],
      [1e200, 0],
      [0, 1e200],
    ]).code,
  ).toBe("OUT_OF_RANGE");
  expect(faultOf([]).code).toBe("TOO_SHORT");
  for (const points of [null, [1, 2], [["1"]]]) expect(faultOf(points)).toBeInstanceOf(TypeError);
  for (const options of [{ depth: 0 }, { depth: 1.5 }, { basis: "hall" }])
    expect(faultOf([[0]], options).code).toBe("INVALID_OPTION");
  expect(faultOf([Array(10).fill(0)], { depth: 7 })).toMatchObject({
    code: "TOO_LARGE",
    message: expect.stringContaining("about 1600000"),
  });
  expect(thrownBy(() => bch({ degree: 1e9 })).code).toBe("TOO_LARGE");
});
