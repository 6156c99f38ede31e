import { wordBlock } from "@lyndon/core";
import {
  allWords,
  families,
  naive,
  nearPeriodic,
  randomBytes,
  SEEDED,
  textOf,
  thrownBy,
} from "@lyndon/testing";
import * as trees from "@lyndon/trees";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as serialisers from "../src";
import { NAME_BYTES, WORDS } from "../src/kernels/layout";

const { readForests, toJson, toNewick, writeForests } = serialisers;
const written = (forests, options) => Buffer.concat([...writeForests(forests, options)]).toString();

const HEADINGS = { newick: "[forest %]", brackets: "# %", text: "# %", dot: "// %", tikz: "% %" };

/** What the calls on single words give, for names that need no escape. */
function oneByOne(words, names, side, order, { format, ...options }) {
  const write = serialisers[`to${format[0].toUpperCase()}${format.slice(1)}`];
  const texts = words.map((word, k) => {
    const text = write(trees[`${side}LyndonForest`](word, order), { ...options, name: names?.[k] });
    const heading = names && HEADINGS[format]?.replace(/%(?=\]?$)/, () => names[k]);
    return (heading ? `${heading}\n` : "") + (text && `${text}\n`);
  });
  return texts.join("");
}

const over = (letters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), maxLength, size: "max" });
const long = fc
  .tuple(fc.constantFrom(100, 600, 9000, 20_000), fc.nat())
  .map(([length, seed]) =>
    textOf(
      (seed % 2 ? nearPeriodic(length, seed) : randomBytes(length, [0, 1, 2], seed)).map(
        (byte) => 97 + (byte % 3),
      ),
    ),
  );
const word = fc.oneof(
  { arbitrary: over("ab", 4), weight: 10 },
  { arbitrary: over("abc ';", 70), weight: 10 },
  { arbitrary: over("aéα😀", 8), weight: 1 },
  { arbitrary: long, weight: 1 },
);
/** Some words are repeated, so that neighbours are equal. */
const wordLists = fc
  .array(fc.tuple(word, fc.boolean()), { maxLength: 30 })
  .map((pairs) => pairs.flatMap(([each, twice]) => (twice ? [each, each] : [each])));
const ALPHABET = "cb😀 a';αé";
const orders = fc.constantFrom(
  undefined,
  { descending: true },
  { alphabet: ALPHABET },
  { compare: (a, b) => ALPHABET.indexOf(a) - ALPHABET.indexOf(b) },
);
const flags = fc.record({ ranks: fc.boolean(), labels: fc.constantFrom("letters", "positions") });

test.each(["newick", "brackets", "json", "dot", "text", "tikz"])(
  "%s is the same for one block, many blocks and single calls",
  (format) => {
    const property = fc.property(
      wordLists,
      fc.constantFrom("left", "right"),
      orders,
      flags,
      fc.boolean(),
      fc.integer({ min: 1, max: 5 }),
      (words, side, order, shown, isNamed, size) => {
        const options = { format, ...shown };
        const names = isNamed ? words.map((_, k) => `w${k}`) : undefined;
        const ofRange = (from, to) =>
          trees[`${side}LyndonForests`](
            wordBlock(words.slice(from, to), { names: names?.slice(from, to) }),
            order,
          );
        const expected = oneByOne(words, names, side, order, options);
        const starts = naive.range(Math.ceil(words.length / size)).map((k) => k * size);
        expect(written(ofRange(0, words.length), options) === expected).toBe(true);
        expect(written([...ofRange(0, words.length)], options) === expected).toBe(true);
        expect(
          starts.map((from) => written(ofRange(from, from + size), options)).join("") === expected,
        ).toBe(true);
      },
    );
    fc.assert(property, {
      ...SEEDED,
      numRuns: serialisers.FOREST_FORMATS[format].isReadable ? 200 : 25,
    });
  },
);

test.each(["left", "right"])(
  "the %s forests of all short words are those of the definition",
  (side) => {
    const words = [...allWords("abc", 7)];
    const expected = words.flatMap((each) => naive.forest(each, side)).map((tree) => `${tree}\n`);
    const text = written(trees[`${side}LyndonForests`](wordBlock(words)), { format: "newick" });
    expect(text.replaceAll(";", "")).toBe(
      expected.join("").replaceAll(";", "").replaceAll("[", "(").replaceAll("]", ")"),
    );
  },
);

test("the kernel's headings equal the plain ones, at its limits too", () => {
  const check = (block) => {
    const forests = trees.leftLyndonForests(block);
    for (const format of ["newick", "brackets", "json"])
      expect(written(forests, { format }) === written([...forests], { format })).toBe(true);
  };
  const words = naive.range(3 * WORDS).map((k) => ["", "ab", "b", "", ""][k % 5]);
  check(wordBlock(words, { names: words.map((_, k) => `é[${k}];\t `.slice(k % 9)) }));
  check(
    wordBlock([...Array(2 * WORDS).fill(""), textOf(families.random(50))], {
      names: naive.range(2 * WORDS + 1).map(String),
    }),
  );
  for (const length of [NAME_BYTES - 1, NAME_BYTES, NAME_BYTES + 1, 100_000])
    check(wordBlock(Array(30).fill("aab"), { names: Array(30).fill("n".repeat(length)) }));
  check({
    ...wordBlock(words),
    names: Float64Array.from(words, (_, k) => [k, 2 ** 31 - 1, 2 ** 31, -1, 0.5, 1e9][k % 6]),
  });
});

test("bytes are numbers unless they are said to be characters, and chunks may be kept", () => {
  const forests = trees.leftLyndonForests(wordBlock([Uint8Array.of(65, 67), new Uint8Array()]));
  expect(written(forests, { format: "newick" })).toBe("(65,67);\n");
  expect(written(forests, { format: "newick", characters: true })).toBe("(A,C);\n");
  expect(written(forests, { format: "json" })).toBe(written([...forests], { format: "json" }));
  const many = trees.leftLyndonForests(wordBlock([families.random(300_000)]));
  const copies = Array.from(writeForests(many, { format: "newick", reuse: true }), (chunk) =>
    chunk.slice(),
  );
  expect(Buffer.concat(copies).toString() === written(many, { format: "newick" })).toBe(true);
});

test("SVG holds one forest, and a reused arena is noticed", () => {
  const forests = trees.leftLyndonForests(wordBlock(["ab", "c"], { names: ["x", "y"] }));
  expect(written([forests.at(0)], { format: "svg" })).toBe(
    `${serialisers.toSvg(forests.at(0).forest)}\n`,
  );
  expect(() => written(forests, { format: "svg" })).toThrow("holds one forest");
  expect(() => writeForests(forests, { format: "png" })).toThrow("format must be one of");
  const arena = new trees.NodeArena();
  const stale = writeForests(trees.rightLyndonForests(wordBlock(["ab", "c"]), { arena }), {
    format: "newick",
  });
  trees.rightLyndonForest("a", { arena });
  expect(thrownBy(() => [...stale])).toMatchObject({ code: "STALE_FOREST" });
});

describe("readForests", () => {
  async function read(source, options?) {
    const found = [];
    for await (const { name, forest } of readForests(source, options))
      found.push([name, toJson(forest)]);
    return found;
  }
  const inChunksOf = (size, whole) =>
    naive.range(Math.ceil(whole.length / size)).map((k) => whole.slice(k * size, (k + 1) * size));
  const name = fc.string({
    unit: fc.constantFrom(
      ..."ant#x1 []';\"\\\t\n\r\0\x1b\x85\xa0\u2028\ufeff😀",
      "\ud800",
      "(escaped)",
    ),
  });

  test.each(["newick", "brackets", "json"])(
    "gives back every forest and name of %s, wherever the chunks end",
    async (format) => {
      const items = fc.array(fc.tuple(name, over("ab#{ ;\né", 6)), { minLength: 1 });
      const property = fc.asyncProperty(
        items,
        fc.integer({ min: 1, max: 40 }),
        async (pairs, size) => {
          const block = wordBlock(
            pairs.map(([, each]) => each),
            { names: pairs.map(([each]) => each) },
          );
          const text = written(trees.leftLyndonForests(block), { format });
          const expected = pairs.map(([own, each]) => [own, toJson(trees.leftLyndonForest(each))]);
          expect(await read(text, { format })).toEqual(expected);
          expect(await read(inChunksOf(size, text.replaceAll("\n", "\r\n")))).toEqual(expected);
          expect(await read(inChunksOf(size, Buffer.from(`\ufeff${text}`)))).toEqual(expected);
        },
      );
      await fc.assert(property, SEEDED);
    },
  );

  test("a backslash in an unmarked name of brackets is only a backslash", async () => {
    expect((await read("# C:\\new\\table  \n[a,b]\n"))[0][0]).toBe("C:\\new\\table");
  });

  test("reads no further than the next heading", async () => {
    let given = 0;
    function* endless() {
      for (;;) yield `[forest ${given++}]\n(a,b);\n`;
    }
    for await (const { name: own, forest } of readForests(endless())) {
      expect([toNewick(forest), given - Number(own)]).toEqual(["(a,b);", 2]);
      if (given > 100) break;
    }
  });

  test("an error has the line and position in the whole text, after the forests before it", async () => {
    const text = "[forest x]\r\n(a,b);\r\n[forest y]\r\n(a,b;\r\n";
    const forests = readForests(inChunksOf(3, text));
    expect((await forests.next()).value.name).toBe("x");
    await expect(forests.next()).rejects.toMatchObject({
      message: expect.stringContaining("at line 4, column 5"),
      position: text.lastIndexOf(";"),
      index: 1,
    });
    await expect(read(Uint8Array.of(0xff))).rejects.toMatchObject({ code: "INVALID_ENCODING" });
    expect(() => readForests("", { format: "svg" })).toThrow("format must be one of");
    expect(await read(" \n[a comment]\n")).toEqual([]);
  });
});
