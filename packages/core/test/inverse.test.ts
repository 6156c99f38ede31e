import { allWords, countingComparator, families, naive, nearPeriodic } from "@lyndon/testing";
import { shortWords, textOf, thrownBy } from "@lyndon/testing";
import { expect, test } from "vitest";
import { blockBoundaries, inverseLyndonBoundaries, inverseLyndonFactors, wordBlock } from "../src";

const cutsOf = (word: string): number[] => naive.range(word.length).slice(1);
const isInverseLyndon = (word: string): boolean => cutsOf(word).every((k) => word > word.slice(k));
const mayFollow = (factor: string, next: string): boolean =>
  factor < next &&
  !next.startsWith(factor) &&
  !cutsOf(factor).some(
    (k) => factor.endsWith(factor.slice(0, k)) && next.startsWith(factor.slice(0, k)),
  );

/** Every factorisation that meets the definition. */
function factorisations(word: string, previous?: string): string[][] {
  if (word === "") return [[]];
  return naive.range(word.length).flatMap((last) => {
    const factor = word.slice(0, last + 1);
    if (!isInverseLyndon(factor) || (previous && !mayFollow(previous, factor))) return [];
    return factorisations(word.slice(last + 1), factor).map((rest) => [factor, ...rest]);
  });
}

test("gives the only factorisation that meets the definition, on every short word", () => {
  for (const word of [...shortWords(), ...allWords("abcd", 6)])
    expect([inverseLyndonFactors(word)], word).toEqual(factorisations(word));
});

test("meets the definition on longer words with many borders", () => {
  for (const seed of naive.range(300)) {
    const word = textOf(nearPeriodic(seed, seed).map((byte) => 97 + (byte % 3)));
    const factors = inverseLyndonFactors(word);
    expect(factors.join("")).toBe(word);
    expect(factors.every(isInverseLyndon), word).toBe(true);
    expect(
      factors.slice(1).every((next, k) => mayFollow(factors[k], next)),
      word,
    ).toBe(true);
  }
});

test("follows the order, and keeps the word's type", () => {
  for (const word of allWords("abc", 6)) {
    const expected = inverseLyndonBoundaries(Array.from(word, (letter) => "cba".indexOf(letter)));
    expect(inverseLyndonBoundaries(word, { descending: true })).toEqual(expected);
    expect(inverseLyndonBoundaries(word, { alphabet: "cba" })).toEqual(expected);
  }
  expect(inverseLyndonFactors("😀a😁a")).toEqual(["😀a", "😁a"]);
  expect(inverseLyndonFactors(Uint8Array.of(1, 0, 2))).toEqual([
    Uint8Array.of(1, 0),
    Uint8Array.of(2),
  ]);
  expect(inverseLyndonBoundaries("")).toEqual(Int32Array.of(0));
});

test("takes fewer than 2n comparisons, even if the borders are nested", () => {
  let zimin = [20];
  for (let letter = 19; letter > 5; letter--) zimin = [...zimin, letter, ...zimin];
  const words = Object.values(families).map((family) => [...family(30_000)]);
  for (const word of [...words, [...zimin, 21], [...zimin, 19], naive.range(30_000)]) {
    for (const descending of [false, true]) {
      const counter = countingComparator();
      inverseLyndonBoundaries(word, { compare: counter.compare, descending });
      expect(counter.calls).toBeLessThan(2 * word.length);
    }
  }
});

test.each([{}, { descending: true }, { alphabet: "bca" }])(
  "a block is cut as its words are: %j",
  (order) => {
    const words = [...allWords("abc", 6), "", "", "ab", ""];
    const block = wordBlock(words);
    const expected = words.flatMap((word, k) =>
      [...inverseLyndonBoundaries(word, order)]
        .slice(1)
        .map((at) => block.ends[k] - word.length + at),
    );
    expect([...blockBoundaries(block, { ...order, inverse: true })]).toEqual([0, ...expected]);
  },
);

test("the option inverse is checked, and an error has its word's index", () => {
  const block = wordBlock(["ab", "ax"]);
  expect(() => blockBoundaries(block, { inverse: 1 as never })).toThrow(TypeError);
  expect(thrownBy(() => blockBoundaries(block, { inverse: true, alphabet: "ab" }))).toMatchObject({
    index: 1,
    position: 1,
  });
  expect(blockBoundaries(wordBlock([]), { inverse: true })).toEqual(Int32Array.of(0));
});
