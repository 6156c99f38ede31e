import { readFileSync } from "node:fs";
import { LyndonError, prefixRanks } from "@lyndon/core";
import { allWords, families, naive, SEEDED, textOf, thrownBy } from "@lyndon/testing";
import { cartesianTree, leftLyndonForest, leftLyndonTree, rightLyndonForest } from "@lyndon/trees";
import fc from "fast-check";
import { parse } from "newick-js";
import { describe, expect, test } from "vitest";
import { fromNewick, toBrackets, toNewick } from "../src";
import {
  awkwardWord,
  firstDifferentNode,
  isWellFormed,
  labelsOf,
  mutated,
  nested,
  PAPER_WORD,
} from "./helpers";

describe("toNewick", () => {
  test.each([
    ["", ""],
    ["aab", "(a,(a,b));"],
    ["babbababbaabb", "b;\n((a,b),b);\n((a,b),((a,b),b));\n((a,(a,b)),b);"],
    ["'a", "('''',a);"],
    [" _", "(' ','_');"],
    ["\n\\", "('\\n'[&lyndon=escaped],'\\');"],
    [["", "x y"], "('','x y');"],
    [[-1.5, 0, 999, 1000, 70000], "((((-1.5,0),999),1000),70000);"],
    [[1n, 2n], "(1,2);"],
    [Uint8Array.of(0, 255), "(0,255);"],
  ])("%o", (word, newick) => {
    const forest = leftLyndonForest(word);
    // The second call uses the spellings that the first one learnt.
    expect([toNewick(forest), toNewick(forest)]).toEqual([newick, newick]);
    expect(labelsOf(fromNewick(newick))).toEqual(Array.from(word, String));
  });

  test("equals the definition on every short word, and reads back", () => {
    for (const word of [...allWords("ab", 10), ...allWords("abc", 6)]) {
      for (const [side, build] of [
        ["left", leftLyndonForest],
        ["right", rightLyndonForest],
      ]) {
        const forest = build(word);
        const newick = toNewick(forest);
        expect(newick).toBe(
          naive
            .forest(word, side)
            .map((tree) => `${tree};`)
            .join("\n"),
        );
        expect(firstDifferentNode(fromNewick(newick), forest)).toBe(-1);
      }
    }
  });

  test("runs of brackets of every length around a word, a byte and a carry", () => {
    for (let k = 1; k < 270; k++) {
      expect(toNewick(leftLyndonTree("a".repeat(k) + "b"))).toBe(
        `${"(a,".repeat(k)}b${")".repeat(k)};`,
      );
      expect(toNewick(leftLyndonTree("a" + "b".repeat(k)))).toBe(
        `${"(".repeat(k)}a${",b)".repeat(k)};`,
      );
    }
  });

  test("writes integers of every length", () => {
    const edges = naive.range(10).flatMap((k) => [10 ** k - 1, 10 ** k, 10 ** k + 1]);
    const word = [...naive.range(10_100), ...edges, 2 ** 31 - 1, 2 ** 31, 2 ** 53];
    expect(toNewick(leftLyndonForest(word)).match(/\d+/g).join()).toBe(word.join());
  });

  test("ranks are the prefix ranks, and start again in each tree", () => {
    const tree = leftLyndonTree(PAPER_WORD);
    const { graph } = parse(toNewick(tree, { ranks: true }));
    // This parser reads from the end, so it finds each right child first.
    const children = (vertex) =>
      [...graph[1]].filter(([from]) => from === vertex).map(([, to]) => to);
    const inorder = (vertex) => {
      const [right, left] = children(vertex);
      return left ? [...inorder(left), vertex.label, ...inorder(right)] : [vertex.label];
    };
    const labels = inorder([...graph[0]].find((vertex) => vertex.label === "12"));
    expect(labels.filter((_, k) => k % 2 === 0).join("")).toBe(PAPER_WORD);
    expect(labels.filter((_, k) => k % 2).map(Number)).toEqual([...prefixRanks(PAPER_WORD)]);
    expect(toNewick(leftLyndonForest("babbab"), { labels: "positions", ranks: true })).toBe(
      "0;\n((1,2)0,3)1;\n(4,5)0;",
    );
  });

  test("Cartesian trees equal a recursion over their links", () => {
    for (const word of allWords("abc", 6, 1)) {
      const tree = cartesianTree(word);
      const write = (index, join) => {
        if (index < 0) return "";
        const [left, right] = [write(tree.left(index), join), write(tree.right(index), join)];
        return left || right ? join(left, word[index], right) : word[index];
      };
      expect(toNewick(tree)).toBe(`${write(tree.root, (l, value, r) => `(${l},${r})${value}`)};`);
      expect(toBrackets(tree)).toBe(write(tree.root, (l, value, r) => `[${l},${value},${r}]`));
    }
    expect(toNewick(cartesianTree([3, 1, 2, 4]), { labels: "positions" })).toBe("(0,(,3)2)1;");
    expect(toNewick(cartesianTree([]))).toBe("");
  });
});

describe("toBrackets", () => {
  test("writes Lie brackets", () => {
    expect(toBrackets(rightLyndonForest("baabb"))).toBe("b\n[a,[[a,b],b]]");
    expect(toBrackets(leftLyndonTree("aab"), { ranks: true })).toBe("[a,[a,b]_0]_1");
    expect(toBrackets(leftLyndonTree(",["))).toBe('[",","["]');
  });

  test("is unambiguous for any letters", () => {
    const read = (line) =>
      JSON.parse(
        line.replace(/"(?:\\.|[^"\\])*"|[^[\],]+/g, (s) => (s[0] === '"' ? s : JSON.stringify(s))),
      );
    const property = fc.property(awkwardWord, (word) => {
      const forest = leftLyndonForest(word);
      expect(toBrackets(forest).split("\n").filter(Boolean).map(read)).toEqual(nested(forest));
    });
    fc.assert(property, SEEDED);
  });
});

describe("fromNewick", () => {
  test("the permanent fixture opens whole, and is what is still written", () => {
    const text = readFileSync(new URL("fixtures/version-1.nwk", import.meta.url), "utf8");
    const forest = fromNewick(text);
    expect(nested(forest)).toEqual([
      "b",
      [
        ["a", "b"],
        [["a", "b"], "b"],
      ],
      [[[[["\n", " "], "'"], "\\"], "_"], "😀"],
      [[["", "\\\x1b"], "\ud800"], "two words"],
    ]);
    expect(toNewick(forest)).toBe(text.replaceAll("\r", "").trimEnd());
  });

  test.each([
    ["(a[x,y]:0.1,b:2e-3)root;", [["a", "b"]]],
    ["\ufeff[&R] ( a ,\r\n\t'b c' ) 'the root' : 0 ;\r\ufeffc;\n", [["a", "b c"], "c"]],
    ["((A:[&rate=1]1.,B:-.5E+2)95/100:NaN,C[&&NHX:S=x[y]'])[end];[after]", [[["A", "B"], "C"]]],
    ["(Homo_sapiens,'Pan_paniscus');", [["Homo sapiens", "Pan_paniscus"]]],
    ["(,(:1,));", [["", ["", ""]]]],
    ["('C:\\new','\\u0041'[other]);", [["C:\\new", "\\u0041"]]],
    [
      "(a,(中,😀));(é,long);",
      [
        ["a", ["中", "😀"]],
        ["é", "long"],
      ],
    ],
    ["(\ud83d,\ude00);", [["\ud83d", "\ude00"]]],
    [" \n", []],
  ])("reads %j", (text, trees) => {
    expect(nested(fromNewick(text))).toEqual(trees);
  });

  test.each([
    ["(a,b,c);", 4, /third child at line 1, column 5.*binary/],
    ["((a),b);", 3, /only one child/],
    ["();", 1, /only one child/],
    ["(a,b)", 5, /Expected ";" but found the end of the text/],
    ["((a,b);", 6, /Expected ","/],
    ["(a,b));", 5, /Expected ";"/],
    ["a,b;", 1, /Expected ";"/],
    ["a;;", 2, /Expected a tree/],
    ["(a,b)\n(c,d);", 6, /line 2, column 1/],
    ["\ufeffa;\r\nb;\r(😀 x,b);", 12, /line 3, column 4.*quotes/],
    ["(a,'b);", 3, /Unclosed quote/],
    ["(a,b)[x;", 5, /Unclosed comment/],
    ["(a:x,b);", 3, /branch length/],
    ["(a,b]);", 4, /found "]"/],
    ["(a,\x1b);", 3, /found "\\u001b"/],
    ["(a,'\\q'[&lyndon=escaped]);", 3, /Malformed escape/],
    ["#NEXUS\nbegin trees;", 7, /NEXUS/],
  ])("refuses %j", (text, position, message) => {
    const error = thrownBy(() => fromNewick(text));
    expect(error).toMatchObject({ code: "PARSE_ERROR", position });
    expect(error.message).toMatch(message);
  });

  test("wants a string", () => {
    expect(() => fromNewick(new Uint8Array(1))).toThrow(TypeError);
  });

  test("punctuation as letters", () => {
    expect(labelsOf(fromNewick(toNewick(leftLyndonForest("(),:;[]"))))).toEqual([..."(),:;[]"]);
  });

  test("any letters read back, through UTF-8", () => {
    const property = fc.property(awkwardWord, (word) => {
      const forest = leftLyndonForest(word);
      expect(nested(fromNewick(Buffer.from(toNewick(forest)).toString()))).toEqual(nested(forest));
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });

  test.each(Object.keys(families))("a %s word of many chunks reads back", (family) => {
    const forest = leftLyndonForest(textOf(families[family](50_000)).replaceAll("b", "中"));
    expect(firstDifferentNode(fromNewick(toNewick(forest)), forest)).toBe(-1);
  });

  test("mutated text gives a forest or a PARSE_ERROR", () => {
    const outcomes = { read: 0, refused: 0 };
    const pieces = [..."(),;:'[]\\_ a1\n\0", "\ud800", ":1e3", "[&lyndon=escaped]"];
    const property = fc.property(mutated(toNewick, pieces), (text) => {
      let forest;
      try {
        forest = fromNewick(text);
      } catch (error) {
        outcomes.refused++;
        expect(error).toBeInstanceOf(LyndonError);
        return error.code === "PARSE_ERROR" && error.position <= text.length;
      }
      outcomes.read++;
      return isWellFormed(forest) && firstDifferentNode(fromNewick(toNewick(forest)), forest) < 0;
    });
    fc.assert(property, { ...SEEDED, numRuns: 5000 });
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(300);
  });
});
