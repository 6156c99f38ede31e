import { naive, shortWords } from "@lyndon/testing";
import { expect, test } from "vitest";
import { leftLyndonForest, traceLeftLyndonForest } from "../src/index";

test("the trace of every short word is true at each step and ends in its forest", () => {
  for (const word of shortWords()) {
    const table = naive.suffixTable(word);
    const entries = [];
    const nodes = [];
    const finished = [];
    for (const step of traceLeftLyndonForest(word)) {
      if (step.type === "comparison") {
        const [a, b] = [word[step.position], word[step.against]];
        expect(step.order).toBe(a < b ? -1 : a > b ? 1 : 0);
      } else if (step.type === "entry") {
        entries[step.position] = step.value;
        const period = naive.leastPeriod(word.slice(step.factorStart, step.position + 1));
        expect([step.value, step.period]).toEqual([table[step.position], period]);
      } else if (step.type === "node") {
        nodes.push([step.node, step.left, step.right, step.start, step.end]);
      } else {
        const length = (step.factorStart - step.previousStart) / step.copies;
        const factor = word.slice(step.previousStart, step.previousStart + length);
        finished.push(...Array(step.copies).fill(factor));
      }
    }
    const forest = leftLyndonForest(word);
    const expected = naive.range(forest.nodeCount).slice(word.length);
    expect(nodes).toEqual(
      expected.map((q) => [q, forest.left(q), forest.right(q), forest.start(q), forest.end(q)]),
    );
    expect(entries).toEqual(table);
    expect(finished).toEqual(naive.factors(word).slice(0, finished.length));
  }
});

test("a bad word is refused at the call, not at the first step", () => {
  expect(() => traceLeftLyndonForest("ax", { alphabet: "ab" })).toThrow(/not in the alphabet/);
});
