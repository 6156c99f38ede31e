import type { LetterOf, OrderOptions, Word } from "@lyndon/core";
import { newTable, readWord, type Letters } from "@lyndon/core/internal";

/** The state of the scan once a step is done. */
export interface TraceState {
  /** Where the factor being read starts. */
  readonly factorStart: number;
  /** The length of the Lyndon word that the letters since `factorStart` repeat. */
  readonly period: number;
}

/** The next letter is compared with the one that would continue the period. */
export interface ComparisonStep extends TraceState {
  readonly type: "comparison";
  /** The position of the next letter. */
  readonly position: number;
  /** The matching position in the period's first copy. */
  readonly against: number;
  /** −1 if the next letter is smaller, 0 if it is equal, and 1 if it is greater. */
  readonly order: number;
}

/**
 * An entry of the suffix table is written. After a restart, the same entry may be written again
 * with the same value.
 */
export interface EntryStep extends TraceState {
  readonly type: "entry";
  readonly position: number;
  /** The length of the longest Lyndon word that ends at `position`. */
  readonly value: number;
  /** The position whose entry was copied, or −1 if this one reaches back to `factorStart`. */
  readonly copiedFrom: number;
}

/** Two neighbouring trees are joined. Ids and ranges are those of the finished forest. */
export interface NodeStep extends TraceState {
  readonly type: "node";
  readonly node: number;
  readonly left: number;
  readonly right: number;
  readonly start: number;
  readonly end: number;
}

/** A smaller letter has finished the factors before `factorStart`; the scan resumes from there. */
export interface RestartStep extends TraceState {
  readonly type: "restart";
  /** Where the first of the finished factors starts. */
  readonly previousStart: number;
  /** How many equal factors were finished. */
  readonly copies: number;
}

/** One step of the left construction. */
export type TraceStep = ComparisonStep | EntryStep | NodeStep | RestartStep;

/**
 * The construction of the left Lyndon forest, one step at a time, for teaching and checking.
 * The `node` steps are exactly the internal nodes of `leftLyndonForest(word)`, in order.
 *
 * @remarks O(n) steps, generated lazily. The word must not change while they are read.
 * @example
 * ```js
 * import { traceLeftLyndonForest } from "@lyndon/trees";
 *
 * const steps = [...traceLeftLyndonForest("ab")];
 * steps.map((step) => step.type); // => ["entry", "comparison", "entry", "node"]
 * ```
 */
export function traceLeftLyndonForest<W extends Word>(
  word: W,
  options?: OrderOptions<LetterOf<W>>,
): IterableIterator<TraceStep> {
  return steps(readWord(word, options));
}

function* steps(letters: Letters): IterableIterator<TraceStep> {
  const n = letters.length;
  const table = newTable(n);
  const rootAt = newTable(n);
  let nextNode = n;
  let factorStart = 0;
  let period = 1;
  for (let j = 0, against = 0; j < n; j++) {
    const order = j > 0 ? Math.sign(letters.compare(j, against)) || 0 : 1;
    if (j > 0) yield { type: "comparison", position: j, against, order, factorStart, period };
    if (order < 0) {
      const previousStart = factorStart;
      factorStart = j -= against - factorStart;
      const copies = (factorStart - previousStart) / period;
      yield { type: "restart", previousStart, copies, factorStart, period: 1 };
    }

    // An entry depends only on the letters up to it, so its nodes are made on the first visit.
    const firstVisit = table[j] === 0;
    const copiedFrom = order === 0 ? against : -1;
    table[j] = order === 0 ? table[against] : (period = j + 1 - factorStart);
    against = order === 0 && against + 1 < factorStart + period ? against + 1 : factorStart;
    yield { type: "entry", position: j, value: table[j], copiedFrom, factorStart, period };
    if (!firstVisit) continue;

    rootAt[j] = j;
    for (let k = j - 1; k > j - table[j]; k -= table[k]) {
      const children = { left: rootAt[k], right: rootAt[j] };
      const range = { start: k + 1 - table[k], end: j + 1 };
      rootAt[j] = nextNode++;
      yield { type: "node", node: rootAt[j], ...children, ...range, factorStart, period };
    }
  }
}
