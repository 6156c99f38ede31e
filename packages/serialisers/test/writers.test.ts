import { families, textOf, thrownBy } from "@lyndon/testing";
import { cartesianTree, leftLyndonForest, leftLyndonTree, NodeArena } from "@lyndon/trees";
import { describe, expect, test } from "vitest";
import { jsonChunks, newickChunks, toBrackets, toJson, toNewick } from "../src";
import { CONTROLS, WRITERS } from "./helpers";

const word = textOf(families.random(20_000));

describe.each(WRITERS)("$name", ({ name, write, chunks }) => {
  test("the chunks are the string, which has no final newline", () => {
    for (const tree of [
      leftLyndonForest(word.replaceAll("b", "😀")),
      cartesianTree(word + word.slice(0, 5000)),
    ]) {
      const pieces = [...chunks(tree, { ranks: true })];
      const text = write(tree, { ranks: true });
      expect(pieces.length).toBeGreaterThan(1);
      expect(pieces.every((piece) => piece !== "" && piece.isWellFormed())).toBe(true);
      expect(pieces.join("") === text).toBe(true);
      expect(text.at(-1)).not.toBe("\n");
    }
  });

  test("arguments are checked at the call", () => {
    const tree = leftLyndonTree("ab");
    for (const call of [write, chunks]) {
      for (const wrong of ["ab", null, undefined, {}, { leafCount: 2 }]) {
        expect(() => call(wrong)).toThrow(/must be a Forest/);
      }
      expect(() => call(tree, null)).toThrow(/options must be an object/);
      if (name === "Json") continue;
      expect(() => call(tree, { ranks: "yes" })).toThrow(TypeError);
      expect(() => call(tree, { labels: 1 })).toThrow(TypeError);
      expect(thrownBy(() => call(tree, { labels: "ranks" })).code).toBe("INVALID_OPTION");
    }
  });

  test("reusing the arena is noticed at the call, before the first chunk and between chunks", () => {
    const arena = new NodeArena();
    const forest = leftLyndonForest(word, { arena });
    const [unstarted, started] = [chunks(forest), chunks(forest)];
    started.next();
    leftLyndonForest("abc", { arena });
    for (const action of [() => chunks(forest), () => unstarted.next(), () => started.next()]) {
      expect(thrownBy(action).code).toBe("STALE_FOREST");
    }
  });

  test("control characters are never written raw and add no line", () => {
    const lineCount = (text) => text.split("\n").length;
    for (const build of [leftLyndonForest, cartesianTree]) {
      for (const control of CONTROLS) {
        for (const letters of [control, [`x${control}y`]]) {
          const text = write(build(letters));
          expect(lineCount(text)).toBe(lineCount(write(build("x"))));
          expect(text.replaceAll("\n", "")).not.toContain(control);
          expect(text).toMatch(/^[\n -~]+$/);
        }
      }
    }
  });
});

test("writers that run at the same time do not share a buffer", () => {
  const forest = leftLyndonForest(word);
  const writers = [newickChunks(forest), jsonChunks(forest)];
  const texts = ["", ""];
  for (let turn = 0; turn < 40; turn++) texts[turn % 2] += writers[turn % 2].next().value ?? "";
  expect(texts.join() === [toNewick(forest), toJson(forest)].join()).toBe(true);

  const letter = { toString: () => toBrackets(leftLyndonTree("ab")) };
  expect(toNewick(leftLyndonForest([letter, letter], { compare: () => 0 }))).toBe(
    "'[a,b]';\n'[a,b]';",
  );
});
