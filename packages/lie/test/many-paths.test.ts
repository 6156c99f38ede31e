import { naive, seeded, thrownBy } from "@lyndon/testing";
import { expect, test, vi } from "vitest";
import { logSignature, logSignatures, signature } from "../src/index";
import { LONG_PATH } from "../src/paths";

/** A second copy of the package, which has found that WebAssembly is missing. */
vi.resetModules();
const plain = await import("../src/index");
vi.stubGlobal("WebAssembly", undefined);
plain.signature([[0]], { depth: 1 });
vi.unstubAllGlobals();

function walk(length, channels) {
  const random = seeded(length + channels);
  let point = Array(channels).fill(0);
  return Array.from({ length }, () => (point = point.map((x) => x + (random(201) - 100) / 700)));
}

const SHAPES = [
  ...naive.range(28).map((k) => [1 + (k % 7), 1 + Math.floor(k / 7)]),
  [2, 10],
  [3, 6],
];

test.each(SHAPES)(
  "in %i channels at depth %i, the kernel equals the plain version to the last bit",
  (channels, depth) => {
    // The last lengths are at the edge of a block.
    const edge = 2 * Math.ceil(1024 / channels);
    const lengths = [
      1,
      2,
      LONG_PATH,
      3,
      20,
      LONG_PATH + 1,
      LONG_PATH + 2,
      edge + 1,
      edge + 2,
      edge + 3,
    ];
    const paths = lengths.map((length) => walk(length, channels));
    for (const basis of ["brackets", "words"])
      expect(logSignatures(paths, { depth, basis }).join()).toBe(
        plain.logSignatures(paths, { depth, basis }).join(),
      );
    for (const points of paths)
      expect(signature(points, { depth }).join()).toBe(plain.signature(points, { depth }).join());
  },
);

test("each row is the result for its path or its window alone", () => {
  const paths = [5, 100, 1, 7, 30, 90, 80, 4].map((length) => walk(length, 3));
  const alone = (list) => list.flatMap((points) => [...logSignature(points, { depth: 4 })]);
  expect([...logSignatures(paths, { depth: 4 })]).toEqual(alone(paths));
  for (const [window, step] of [
    [1, 9],
    [5, undefined],
    [7, 3],
    [80, 10],
    [101, 1],
  ]) {
    const windows = paths.flatMap((points) =>
      points
        .map((_, start) => points.slice(start, start + window))
        .filter((stretch, start) => stretch.length === window && start % (step ?? 1) === 0),
    );
    expect([...logSignatures(paths, { depth: 4, window, step })]).toEqual(alone(windows));
  }
  expect(logSignatures([], { depth: 2 })).toEqual(new Float64Array(0));
});

test("progress rises to 1, and its listener may call the library", () => {
  const paths = [3000, 5, 9].map((length) => walk(length, 2));
  const shares = [];
  const onProgress = (share) => shares.push(share) && logSignature(walk(4, 3), { depth: 2 });
  expect(logSignatures(paths, { depth: 3, onProgress })).toEqual(
    logSignatures(paths, { depth: 3 }),
  );
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0] < 1, shares.at(-1)]).toEqual([true, 1]);
});

test("a bad path is named, and a result that cannot fit is refused before any work", () => {
  const faultOf = (paths, options) =>
    thrownBy(() => logSignatures(paths, { depth: 2, ...options }));
  expect(faultOf([[[0, 0]], [[0]]])).toMatchObject({ code: "INVALID_OPTION", position: 1 });
  expect(faultOf([[[0]], [[0]], []])).toMatchObject({ code: "TOO_SHORT", position: 2 });
  expect(faultOf([[[0]], [[0], [NaN]]]).message).toContain("point 1 of path 1");
  for (const paths of [null, [[0, 1]], new Array(2e8)])
    expect(faultOf(paths)).toBeInstanceOf(TypeError);
  for (const options of [{ window: 0 }, { window: 2, step: 0 }, { step: 2 }])
    expect(faultOf([[[0]]], options).code).toBe("INVALID_OPTION");
  expect(faultOf([Array(1e6).fill([0, 0])], { depth: 16, window: 9 }).code).toBe("TOO_LARGE");
});
