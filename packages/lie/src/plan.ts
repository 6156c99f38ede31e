import { newTable, TableBuilder } from "@lyndon/core/internal";
import { toLyndonBasis } from "./elimination";
import type { Shape } from "./shape";
import { levelStarts } from "./tensors";

/**
 * How to get the values of one row from a signature. Its longest words are most of it, and a
 * log-signature needs few of those. So an index here counts the shorter words as tensors.ts does, and
 * after them only the `topWords`.
 */
export interface Plan {
  readonly channels: number;
  readonly depth: number;
  readonly takesLogarithm: boolean;
  /** The longest words that are needed, by their ascending indexes within their level. */
  readonly topWords: Int32Array;
  /** Pairs of indexes: add the second entry to the first. */
  readonly additions: Int32Array;
  /** The index of each value. */
  readonly picks: Int32Array;
}

/** The plans used last are kept, up to about this many entries, and the very last in any case. */
const KEPT_ENTRIES = 1 << 22;
const plans = new Map<string, Plan>();

/** The steps of a plan, with the indexes of tensors.ts. */
function stepsFor({ channels, depth, basis }: Shape): Pick<Plan, "additions" | "picks"> {
  const starts = levelStarts(channels, depth);
  const additions = new TableBuilder();
  const picks = new TableBuilder();
  for (let length = 1; length <= depth; length++) {
    const indexOf = (word: number): number => {
      let reversed = 0;
      for (let k = 0, rest = word; k < length; k++, rest = (rest / channels) | 0)
        reversed = reversed * channels + (rest % channels);
      return starts[length] + reversed;
    };
    const words =
      basis === "signature"
        ? newTable(channels ** length).map((_, word) => word)
        : toLyndonBasis(channels, length, (target, source) => {
            if (basis === "words") return;
            additions.push(indexOf(target));
            additions.push(indexOf(source));
          });
    for (const word of words) picks.push(indexOf(word));
  }
  return { additions: additions.finish(), picks: picks.finish() };
}

function newPlan(shape: Shape): Plan {
  const { channels, depth, basis } = shape;
  const [topStart, size] = levelStarts(channels, depth).slice(depth);
  const { additions, picks } = stepsFor(shape);

  // From the last addition to the first, keep those whose result is used.
  const isNeeded = new Uint8Array(size);
  for (const index of picks) isNeeded[index] = 1;
  let first = additions.length;
  for (let k = first - 2; k >= 0; k -= 2) {
    if (!isNeeded[additions[k]]) continue;
    isNeeded[additions[k + 1]] = 1;
    additions[--first] = additions[k + 1];
    additions[--first] = additions[k];
  }

  const topWords = new TableBuilder();
  const newIndexes = newTable(size).map((_, index) => {
    if (index < topStart || !isNeeded[index]) return index;
    topWords.push(index - topStart);
    return topStart + topWords.length - 1;
  });
  return {
    channels,
    depth,
    takesLogarithm: basis !== "signature",
    topWords: topWords.finish(),
    additions: additions.subarray(first).map((index) => newIndexes[index]),
    picks: picks.map((index) => newIndexes[index]),
  };
}

export function planFor(shape: Shape): Plan {
  const key = `${shape.channels} ${shape.depth} ${shape.basis}`;
  const plan = plans.get(key) ?? newPlan(shape);
  plans.delete(key);
  let entries = 0;
  for (const [other, { additions, picks }] of [...plans].reverse()) {
    if ((entries += additions.length + 2 * picks.length + 4096) > KEPT_ENTRIES) plans.delete(other);
  }
  plans.set(key, plan);
  return plan;
}
