import { families, seeded } from "@lyndon/testing";
import {
  cartesianTree,
  compactLeftLyndonForest,
  coveringNode,
  leftLyndonForest,
  rangeMinimum,
} from "@lyndon/trees";
import { inputs } from "../inputs";
import { expectEqual, timeInTurns, timeOnce } from "../measure";
import { figure, printTable } from "../report";
import type { Settings } from "../settings";

const VALUE_COUNT = 2_000_000;
const QUERY_COUNT = 100_000;
/** The greatest width of each kind of range. */
const WIDTHS = { wide: Infinity, narrow: 100 };
const HEADER = ["Ranges", "Ours", "Sparse table", "Ratio", "First call, ms", "Bytes per value"];

type Query = (start: number, end: number) => number;

/** The textbook structure: the index of the leftmost least value in each range of 2^level values. */
function sparseTable(values: Int32Array): Query {
  const lesser = (a: number, b: number): number => (values[b] < values[a] ? b : a);
  const levels = [values.map((_, k) => k)];
  for (let half = 1; 2 * half <= values.length; half *= 2) {
    const below = levels[levels.length - 1];
    const level = new Int32Array(below.length - half);
    for (let k = 0; k < level.length; k++) level[k] = lesser(below[k], below[k + half]);
    levels.push(level);
  }
  return (start, end) => {
    const level = 31 - Math.clz32(end - start);
    return lesser(levels[level][start], levels[level][end - (1 << level)]);
  };
}

/** A job that asks the same seeded ranges of any query, and sums the answers. */
function asking(query: Query, length: number, width: number): () => number {
  const random = seeded(1);
  const starts = Int32Array.from({ length: QUERY_COUNT }, () => random(length));
  const ends = starts.map((start) => start + 1 + random(Math.min(width, length - start)));
  return () => {
    let sum = 0;
    for (let k = 0; k < QUERY_COUNT; k++) sum += query(starts[k], ends[k]);
    return sum;
  };
}

function liveBytes(): number {
  for (let k = 0; k < 2; k++) globalThis.gc?.();
  return process.memoryUsage().arrayBuffers;
}

/** A row for each width. `ours` has not been called yet, so its first call builds the index. */
function rowsOf(name: string, ours: Query, length: number, table: Query): string[][] {
  const before = liveBytes();
  const firstCall = timeOnce(() => ours(0, 2));
  const costs = [firstCall / 1e6, Math.max(0, liveBytes() - before) / length].map(figure);
  return Object.entries(WIDTHS).map(([kind, width]) => {
    const jobs = [asking(ours, length, width), asking(table, VALUE_COUNT, width)];
    const [own, plain] = timeInTurns(jobs, 5).map((elapsed) => elapsed / QUERY_COUNT);
    return [name, kind, ...[own, plain, own / plain].map(figure), ...costs];
  });
}

function series(valueAt: (k: number) => number): Int32Array {
  return new Int32Array(VALUE_COUNT).map((_, k) => valueAt(k));
}

function randomSeries(): Int32Array {
  const random = seeded(2);
  return series(() => random(1e9));
}

const SERIES: Record<string, () => Int32Array> = {
  random: randomSeries,
  sorted: () => series((k) => k),
  zigzag: () => series((k) => (k % 2 ? VALUE_COUNT - k : k)),
};

function rangeMinimumRows(only: RegExp): string[][] {
  return Object.entries(SERIES)
    .filter(([name]) => only.test(`rangeMinimum ${name}`))
    .flatMap(([name, make]) => {
      const values = make();
      const tree = cartesianTree(values);
      const table = sparseTable(values);
      const ours: Query = (start, end) => rangeMinimum(tree, start, end);
      const rows = rowsOf(name, ours, VALUE_COUNT, table);
      for (const width of Object.values(WIDTHS)) {
        const [own, plain] = [ours, table].map((query) => asking(query, VALUE_COUNT, width)());
        expectEqual("The range minima", own, plain);
      }
      return rows;
    });
}

async function coveringNodeRows({ inputNames, only }: Settings): Promise<string[][]> {
  const words = [{ name: "aaa…ab", bytes: families.comb(VALUE_COUNT) }];
  for await (const word of inputs(inputNames.filter((name) => name === "genome")))
    words.unshift(word);
  const table = sparseTable(randomSeries());
  return Object.entries({ left: leftLyndonForest, compact: compactLeftLyndonForest }).flatMap(
    ([kind, build]) =>
      words
        .filter(({ name }) => only.test(`coveringNode ${name}, ${kind}`))
        .flatMap(({ name, bytes }) => {
          const forest = build(bytes);
          const ours: Query = (start, end) => coveringNode(forest, start, end);
          return rowsOf(`${name}, ${kind}`, ours, bytes.length, table);
        }),
  );
}

/** The time of a query against that of a plain sparse table, and what its index costs. */
export async function queries(settings: Settings): Promise<void> {
  printTable("Nanoseconds per rangeMinimum, on 2 M values", [
    ["Values", ...HEADER],
    ...rangeMinimumRows(settings.only),
  ]);
  printTable("Nanoseconds per coveringNode, against the sparse table of 2 M random values", [
    ["Forest", ...HEADER],
    ...(await coveringNodeRows(settings)),
  ]);
}
