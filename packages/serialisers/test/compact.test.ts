import { families, nearPeriodic, randomBytes, naive, shortWords, textOf } from "@lyndon/testing";
import { compactLeftLyndonForest, leftLyndonForest } from "@lyndon/trees";
import { expect, test } from "vitest";
import * as writers from "../src";
import { WINDOW } from "../src/shape/leaf-window";

const { toBrackets, toNewick } = writers;
/** A repeat of this length is too long for the bits that are kept of a factor's start. */
const SHORT = 1024;
const latin1 = (bytes) => Buffer.from(bytes).toString("latin1");

function expectSame(word, order?, options?) {
  for (const write of [toNewick, toBrackets]) {
    const [compact, plain] = [compactLeftLyndonForest, leftLyndonForest].map((build) =>
      write(build(word, order), options),
    );
    if (compact !== plain) expect(compact).toBe(plain);
  }
}

test("every short compact forest is written as the plain one is", () => {
  for (const word of shortWords()) expectSame(word, undefined, { ranks: word.length % 2 === 0 });
});

test.each(["toText", "toDot", "toJson", "toSvg", "toTikz", "toHierarchy", "layoutForest"])(
  "%s takes one",
  (name) => {
    for (const word of ["", "babbababbaabb", "b😀a😀😀", nearPeriodic(400, 1), [2n, 1n, 3n]]) {
      const [compact, plain] = [compactLeftLyndonForest, leftLyndonForest].map((build) =>
        writers[name](build(word), { ranks: true }),
      );
      expect(compact).toEqual(plain);
    }
  },
);

test.each(Object.keys(families))("the %s family, at the edges of windows", (name) => {
  for (const edge of [SHORT + 1, WINDOW, 44 * WINDOW]) {
    for (let length = edge - 2; length <= edge + 2; length++) {
      const word = textOf(families[name](length));
      expectSame(word, { descending: length % 2 === 0 });
    }
    expectSame(families[name](edge), undefined, { labels: "positions", ranks: true });
  }
});

test("nearly periodic words, whose letters have the longest spellings", () => {
  for (let seed = 0; seed < 240; seed++) {
    const word = nearPeriodic(100 + seed * seed, seed);
    expectSame(seed % 3 ? latin1(word) : word);
  }
  expectSame(latin1(randomBytes(100_000, naive.range(256))));
});

test("repeats of every length around the kernel's limits", () => {
  for (const length of [14, 15, 16, 17, 31, 32, 33, SHORT - 1, SHORT, SHORT + 1, SHORT + 2]) {
    for (const head of ["\0".repeat(length + 1), `\0\0${"\x01\0\x02".repeat(length)}`]) {
      expectSame(`${head}z${`${head.slice(0, length)}z`.repeat(20)}`);
    }
  }
});

test("letters that an order holds equal keep their own labels", () => {
  expectSame("aabAAc".repeat(50), {
    compare: (a, b) => a.toLowerCase().localeCompare(b.toLowerCase()),
  });
  expectSame("αβγααβ".repeat(50), { alphabet: "γβα" });
  expectSame("GATTACA".repeat(50), { alphabet: "TGCA" });
});

test("writers may take turns", () => {
  const words = [textOf(families.fibonacci(300_000)), families.random(300_000)];
  const jobs = [writers.newickChunks, writers.bracketsChunks].map((chunks, k) =>
    chunks(compactLeftLyndonForest(words[k])),
  );
  const texts = ["", ""];
  for (let turn = 0; turn < 200; turn++) texts[turn % 2] += jobs[turn % 2].next().value ?? "";
  expect([
    texts[0] === toNewick(leftLyndonForest(words[0])),
    texts[1] === toBrackets(leftLyndonForest(words[1])),
  ]).toEqual([true, true]);
});
