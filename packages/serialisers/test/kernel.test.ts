import { families, naive, nearPeriodic, randomBytes, textOf } from "@lyndon/testing";
import { compactLeftLyndonForest, leftLyndonForest, rightLyndonForest } from "@lyndon/trees";
import { expect, test, vi } from "vitest";
import * as fast from "../src";
import { ENTRIES, MOST_BRACKETS } from "../src/kernels/layout";
import { textKernelFor } from "../src/kernels/text";
import { ByteBuffer } from "../src/output/byte-buffer";

/** A second copy of the writers, which has found that WebAssembly is missing. */
vi.resetModules();
const plain = await import("../src");
const { ByteBuffer: PlainBuffer } = await import("../src/output/byte-buffer");
const plainKernel = await import("../src/kernels/text");
vi.stubGlobal("WebAssembly", undefined);
plainKernel.textKernelFor(ENTRIES);
vi.unstubAllGlobals();

/** Newick of positions and ranks by the definition, from the public methods. */
function newickByWalking(forest) {
  const trees = Array.from(forest.roots, (root) => {
    const texts = [];
    let rank = 0;
    for (const node of forest.postorder(root)) {
      const [left, right] = forest.isLeaf(node) ? [] : texts.splice(-2);
      texts.push(left === undefined ? `${node}` : `(${left},${right})${rank++}`);
    }
    return `${texts[0]};`;
  });
  return trees.join("\n");
}

function expectSame(word) {
  for (const build of [leftLyndonForest, compactLeftLyndonForest, rightLyndonForest]) {
    const forest = build(word);
    const numbered = { labels: "positions", ranks: true };
    expect(fast.toNewick(forest, numbered) === newickByWalking(forest)).toBe(true);
    for (const name of ["toNewick", "toBrackets"]) {
      for (const options of [
        {},
        { characters: true },
        { ranks: true },
        { labels: "positions" },
        numbered,
      ]) {
        const [actual, expected] = [fast, plain].map((writers) => writers[name](forest, options));
        if (actual !== expected) expect(actual).toBe(expected);
      }
    }
    const { left, right } = JSON.parse(fast.toJson(forest));
    const wrong = left.findIndex(
      (child, r) =>
        child !== forest.left(word.length + r) || right[r] !== forest.right(word.length + r),
    );
    expect([wrong, left.length]).toEqual([-1, forest.nodeCount - word.length]);
    expect(fast.toJson(forest) === plain.toJson(forest)).toBe(true);
  }
}

test("one copy has the kernel, and the other has not", () => {
  expect([!!textKernelFor(ENTRIES), !!plainKernel.textKernelFor(ENTRIES)]).toEqual([true, false]);
});

test.each(Object.keys(families))("the %s family is the same, at the edges of windows", (name) => {
  for (const length of [11, 12, ENTRIES - 1, ENTRIES, ENTRIES + 1, 10 * ENTRIES])
    expectSame(families[name](length));
});

test("so are nearly periodic words, and every byte", () => {
  for (let seed = 0; seed < 100; seed++) expectSame(nearPeriodic(seed * seed, seed));
  const bytes = randomBytes(50_000, naive.range(256));
  expectSame(bytes);
  expectSame(Buffer.from(bytes).toString("latin1"));
});

test("and every number of brackets beside a leaf", () => {
  const counts = naive.range(MOST_BRACKETS + 4);
  const word = counts.map((n) => `${"b".repeat(n)}c${"d".repeat(n)}`).join("a");
  expectSame(`0${word}${word}`);
  expectSame(textOf(families.random(16_000)) + "a".repeat(70_000) + "c");
});

test.each([ByteBuffer, PlainBuffer])("integers have their digits at every power of ten", (Kind) => {
  const edges = naive.range(10).flatMap((k) => [10 ** k - 1, 10 ** k, 10 ** k + 1, 2 * 10 ** k]);
  const table = Int32Array.from([...edges, 2 ** 31 - 1, -1, -12_345, ...naive.range(30_000)]);
  const out = new Kind();
  let text = "";
  for (let k = 0; k < table.length; text += out.take())
    k = out.integers(table, k, table.length, 0x2c);
  expect(text === `${table.join()},`).toBe(true);
});
