import { readFileSync } from "node:fs";
import { LyndonError } from "@lyndon/core";
import { allWords, families, naive, SEEDED, thrownBy } from "@lyndon/testing";
import { cartesianTree, leftLyndonForest, leftLyndonTree, rightLyndonForest } from "@lyndon/trees";
import schema from "@lyndon/serialisers/forest.schema.json";
import Ajv from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromJson, toJson } from "../src";
import {
  awkwardWord,
  firstDifferentNode,
  isWellFormed,
  labelsOf,
  mutated,
  nested,
} from "./helpers";

const validate = new Ajv({ strict: true }).compile(schema);
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8").trim();

/** The trees (a,b) and (c,d), with some members replaced. */
const changed = (members) =>
  JSON.stringify({ ...JSON.parse(toJson(leftLyndonForest("cdab"))), ...members });

function expectRoundTrip(forest) {
  const json = Buffer.from(toJson(forest)).toString();
  expect(validate(JSON.parse(json))).toBe(true);
  expect(firstDifferentNode(fromJson(json), forest)).toBe(-1);
}

describe("the permanent version 1 fixtures", () => {
  test("a named forest opens whole, and is what is still written", () => {
    const text = fixture("version-1.json");
    const forest = leftLyndonForest("babbababbaabb");
    expect(validate(JSON.parse(text))).toBe(true);
    expect(firstDifferentNode(fromJson(text), forest)).toBe(-1);
    expect(toJson(forest, { name: "babbababbaabb" })).toBe(text);
  });

  test("so does every other kind of document", () => {
    const lines = fixture("version-1-kinds.jsonl").split(/\r?\n/);
    const trees = [
      leftLyndonForest(["", "\n", "two words", "\ud800", "\udc00", "😀"]),
      leftLyndonForest([-Infinity, 0.1, 1e21, Infinity]),
      leftLyndonForest([2n ** 64n + 1n, -1n]),
      cartesianTree([3, 1, 2]),
      leftLyndonForest(""),
    ];
    expect(trees.map((tree) => toJson(tree))).toEqual(lines);
    lines.forEach((line, k) => {
      expect(validate(JSON.parse(line))).toBe(true);
      expect(firstDifferentNode(fromJson(line), trees[k].withLeaves?.() ?? trees[k])).toBe(-1);
    });
  });
});

describe("toJson", () => {
  test("left, right and roots give the trees of the definition", () => {
    for (const word of allWords("abc", 6)) {
      for (const [side, build] of [
        ["left", leftLyndonForest],
        ["right", rightLyndonForest],
      ]) {
        const { leafCount: n, labels, left, right, roots } = JSON.parse(toJson(build(word)));
        const write = (v) => (v < n ? labels[v] : `(${write(left[v - n])},${write(right[v - n])})`);
        expect(roots.map(write)).toEqual(naive.forest(word, side));
        expectRoundTrip(build(word));
      }
    }
  });

  test("letters of every type read back exactly", () => {
    const words = fc.oneof(
      awkwardWord,
      fc.string({ unit: "binary" }),
      fc.array(fc.double({ noNaN: true })),
      fc.array(fc.bigInt()),
      fc.uint8Array(),
      fc.int32Array(),
      fc.float32Array({ noNaN: true }),
    );
    fc.assert(
      fc.property(words, (word) => expectRoundTrip(leftLyndonForest(word))),
      { ...SEEDED, numRuns: 1500 },
    );
    const odd = [0, -0, NaN, 0.5];
    expect(labelsOf(fromJson(toJson(leftLyndonForest(odd, { compare: () => 0 }))))).toEqual(odd);
    expectRoundTrip(leftLyndonForest(BigInt64Array.of(-5n, 7n)));
    expectRoundTrip(leftLyndonForest(["x".repeat(200_000), "中".repeat(100_000), "y"]));
    expectRoundTrip(leftLyndonForest(families.random(50_000)));
  });

  test.each([
    [[{}, {}], 0],
    [[1, "a"], 1],
    [[true], 0],
  ])("refuses the letters %j", (word, position) => {
    const options = { compare: () => 0 };
    for (const tree of [leftLyndonForest(word, options), cartesianTree(word, options)]) {
      expect(thrownBy(() => toJson(tree))).toMatchObject({ code: "INVALID_LETTER", position });
    }
  });

  test("a deep tree is flat", () => {
    const json = toJson(leftLyndonTree("a".repeat(500) + "b"));
    expect(json.match(/[[\]{}]/g).join("")).toBe("{[][][][]}");
  });

  test("any name stays on the line", () => {
    const name = 'a "b"\n\u2028\x9b\ud800';
    const json = toJson(leftLyndonTree("a"), { name });
    expect(json).toMatch(/^[ -~]+$/);
    expect(JSON.parse(json).name).toBe(name);
    expect(() => toJson(leftLyndonTree("a"), { name: 1 })).toThrow(TypeError);
  });
});

describe("fromJson", () => {
  test("takes a byte-order mark, any layout and order, and members it does not know", () => {
    const members = Object.entries(JSON.parse(changed({ extra: [{ left: [null, true] }, []] })));
    const text = JSON.stringify(Object.fromEntries(members.reverse()), null, "\t");
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      const saved = `\ufeff${text.replace('"roots"', '"r\\u006fots"').replace(" 4", " 4.0e0")}\n`;
      expect(nested(fromJson(saved.replaceAll("\n", lineEnd)))).toEqual([
        ["c", "d"],
        ["a", "b"],
      ]);
    }
    expect(fromJson(changed({}).replace("[4,5]", "[4.0, 5e0 ]")).nodeCount).toBe(6);
  });

  test.each([
    ["", 0, /end of the text at line 1, column 1/],
    ['{"a":1,}', 7, /name in double quotes/],
    ['{\r\n"a" 1}', 7, /Expected ":" but found "1" at line 2, column 5/],
    ['{"a":[1,2}', 9, /Expected "," or "]"/],
    ['{"a":01}', 6, /found "1"/],
    ['{"a":"\\x"}', 6, /Malformed escape/],
    ['{"a":"b', 5, /Unclosed string/],
    ['{"a":"\n"}', 6, /closing quote/],
    ["{}\n{}", 3, /line by line/],
    ["(a,b);", 0, /JSON value/],
  ])("malformed: %j", (text, position, message) => {
    const error = thrownBy(() => fromJson(text));
    expect(error).toMatchObject({ code: "PARSE_ERROR", position });
    expect(error.message).toMatch(message);
  });

  test("deep nesting does not overflow the stack", () => {
    const deep = "[".repeat(200_000);
    expect(thrownBy(() => fromJson(deep)).code).toBe("PARSE_ERROR");
    expect(thrownBy(() => fromJson(deep + "]".repeat(200_000))).code).toBe("INVALID_FOREST");
  });

  test.each([
    [{ format: "other" }, /Not a saved forest/],
    [{ version: "1" }, /"version" must be 1/],
    [{ leafCount: 1e9 }, /leafCount/],
    [{ labels: "cdab" }, /"labels" must be an array/],
    [{ labelType: "object" }, /labelType/],
    [{ labels: ["c", 1, "a", "b"] }, /labels\[1\] must be a string/],
    [{ labelType: "number", labels: [1, 2, "3", 4] }, /labels\[2\] must be a number/],
    [{ labelType: "bigint", labels: ["1", "2", "3", "0x4"] }, /labels\[3\]/],
    [{ roots: undefined }, /"roots" must be an array/],
    [{ right: [1] }, /differ in length/],
    [{ left: [0, 0, 0, 0], right: [1, 1, 1, 1] }, /too many/],
    [{ left: [4, 2] }, /left\[0\] makes a cycle/],
    [{ left: [5, 4] }, /left\[0\] makes a cycle/],
    [{ right: [1, 1] }, /right\[1\] uses node 1 a second time/],
    [{ roots: [4, 5, 3] }, /roots\[2\] uses node 3 a second time/],
    [{ right: [1, 6] }, /right\[1\] must be a node number below 6/],
    [{ right: [1, 2 ** 32 + 3] }, /node number/],
    [{ left: [-1, 2] }, /node number/],
    [{ left: [0.5, 2] }, /node number/],
    [{ left: [[0], 2] }, /node number/],
    [{ left: [1, 2], right: [0, 3] }, /leaves out of order/],
    [{ left: [2, 0], right: [3, 1], roots: [5, 4] }, /postorder/],
    [{ roots: [5, 4] }, /starts with leaf 0/],
    [{ roots: [4] }, /is missing the tree that contains leaf 2/],
  ])("no forest: %j", (members, message) => {
    const error = thrownBy(() => fromJson(changed(members)));
    expect(error.code).toBe("INVALID_FOREST");
    expect(error.message).toMatch(message);
  });

  test("a fault's position is its entry", () => {
    const text = changed({}).replace("[1,3]", "[ 1 ,\n 77]");
    expect(thrownBy(() => fromJson(text)).position).toBe(text.indexOf("77"));
    expect(() => fromJson(changed({}).replace("{", '{"left":[],'))).toThrow(/given twice/);
  });

  test("a newer version is refused before its members are looked at", () => {
    const text = '{"labels":{},"format":"lyndon-forest","version":2}';
    expect(thrownBy(() => fromJson(text)).code).toBe("UNSUPPORTED_VERSION");
    expect(validate(JSON.parse(changed({ version: 2 })))).toBe(false);
    expect(validate(JSON.parse(changed({ labels: [1, 2, 3, 4] })))).toBe(false);
  });

  test("wants a string", () => {
    expect(() => fromJson({})).toThrow(TypeError);
  });

  test("of all tables over three leaves, exactly the five forests are read", () => {
    const lists = (length, bound) =>
      Array.from(allWords("01234".slice(0, bound), length, length), (word) =>
        Array.from(word, Number),
      );
    const read = [];
    for (const count of [0, 1, 2]) {
      for (const children of lists(2 * count, 3 + count)) {
        for (const roots of lists(3 - count, 3 + count)) {
          const [left, right] = [children.slice(0, count), children.slice(count)];
          const text = changed({ leafCount: 3, labels: [..."abc"], left, right, roots });
          try {
            read.push(JSON.stringify(nested(fromJson(text))).replaceAll('"', ""));
          } catch (error) {
            expect(error.code).toBe("INVALID_FOREST");
          }
        }
      }
    }
    expect(read).toEqual(["[a,b,c]", "[[a,b],c]", "[a,[b,c]]", "[[[a,b],c]]", "[[a,[b,c]]]"]);
  });

  test("mutated text gives a forest or a LyndonError, and PARSE_ERROR just where JSON.parse fails", () => {
    const outcomes = { read: 0, PARSE_ERROR: 0, INVALID_FOREST: 0, UNSUPPORTED_VERSION: 0 };
    const property = fc.property(mutated(toJson, [...'{}[],:"\\-.eu01259 \n', "null"]), (text) => {
      let parsed, forest;
      try {
        parsed = JSON.parse(text);
      } catch {
        expect(thrownBy(() => fromJson(text)).code).toBe("PARSE_ERROR");
      }
      try {
        forest = fromJson(text);
      } catch (error) {
        outcomes[error.code]++;
        expect(error).toBeInstanceOf(LyndonError);
        return (
          error.position <= text.length && (error.code === "PARSE_ERROR") === (parsed === undefined)
        );
      }
      outcomes.read++;
      expect(JSON.parse(toJson(forest)).left).toEqual(parsed.left.map(Math.abs));
      return isWellFormed(forest) && validate(parsed);
    });
    fc.assert(property, { ...SEEDED, numRuns: 6000 });
    expect(Math.min(outcomes.read, outcomes.PARSE_ERROR, outcomes.INVALID_FOREST)).toBeGreaterThan(
      50,
    );
  });
});
