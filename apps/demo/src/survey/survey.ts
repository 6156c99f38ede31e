import {
  christoffelWord,
  countLyndonWords,
  fibonacciWord,
  halfZiminWord,
  lyndonWords,
  thueMorseWord,
} from "@lyndon/generate";
import { findRuns } from "@lyndon/runs";
import { leftLyndonForest, rightLyndonForest, type Forest } from "@lyndon/trees";
import { grouped } from "../model/counts";
import { DRAW_LIMIT } from "../model/letters";
import type { Link } from "../model/link";

export type Survey = Pick<Link, "family" | "size" | "letters">;
export type SurveyRow = { readonly word: string } & Readonly<
  Record<Exclude<Link["sort"], "word">, number>
>;

const WORD_LIMIT = 100_000;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const ZIMIN_LIMIT = 9;

function wordsOf({ family, size, letters }: Survey): Iterable<string> {
  const most = family === "zimin" ? ZIMIN_LIMIT : DRAW_LIMIT;
  if (size > most) throw new Error(`The most that this family takes is ${most}.`);
  const sizes = Array.from({ length: size }, (_, k) => k + 1);
  if (family === "fibonacci") return sizes.map((length) => fibonacciWord({ length }));
  if (family === "thue-morse") return sizes.map((length) => thueMorseWord({ length }));
  if (family === "zimin") return sizes.map((order) => halfZiminWord({ order }));
  if (family === "christoffel") {
    const isCoprime = (q: number): boolean =>
      sizes.slice(1).every((d) => q % d !== 0 || size % d !== 0);
    return [0, ...sizes].filter(isCoprime).map((q) => christoffelWord({ content: [size - q, q] }));
  }
  if (letters > LETTERS.length) throw new Error(`Choose up to ${LETTERS.length} letters.`);
  const options = { alphabet: LETTERS.slice(0, letters), length: size };
  const count = countLyndonWords(options);
  if (count <= WORD_LIMIT) return lyndonWords(options);
  const stated = count < 1e15 ? grouped(count) : `about 10^${String(count).length - 1}`;
  throw new Error(`There are ${stated} such words, and a survey takes ${grouped(WORD_LIMIT)}.`);
}

function spansOf(forest: Forest): number[] {
  const n = forest.leafCount;
  return Array.from(
    { length: forest.nodeCount - n },
    (_, k) => forest.start(n + k) * n + forest.end(n + k),
  );
}

function heightOf(forest: Forest): number {
  return Math.max(...Array.from(forest.roots, (root) => forest.height(root)));
}

export function survey(question: Survey): SurveyRow[] {
  return Array.from(wordsOf(question), (word) => {
    const [left, right] = [leftLyndonForest(word), rightLyndonForest(word)];
    const inLeft = new Set(spansOf(left));
    return {
      word,
      length: word.length,
      factors: left.roots.length,
      left: heightOf(left),
      right: heightOf(right),
      runs: findRuns(word).start.length,
      shared: spansOf(right).filter((span) => inLeft.has(span)).length,
    };
  });
}
