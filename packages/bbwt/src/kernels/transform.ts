import { LyndonError } from "@lyndon/core";
import { readWord } from "@lyndon/core/internal";
import { fastBoundaries } from "@lyndon/core/machinery";
import type { RankedWord } from "../ranked-word";
import type { FactoredText } from "../valleys";
import { TRANSFORM } from "./compiled";
import { entriesAt, isBytes, lazyWorkspace, lettersAtText, type Code } from "./workspace";

/** assembly/transform.ts describes these. */
interface TransformCode extends Code {
  sort(n: number, size: number, table: number, boundaries: number, free: number): void;
  transform(n: number, table: number, boundaries: number, wanted: number, count: number): void;
}

const load = /* @__PURE__ */ lazyWorkspace<TransformCode>(TRANSFORM);

/** Runs a kernel, which traps if its memory cannot grow. */
function run(call: () => void): void {
  try {
    call();
  } catch (error) {
    if (!String(error).toLowerCase().includes("unreachable")) throw error;
    throw new LyndonError("TOO_LARGE", "There is not enough memory to sort. Split the input.");
  }
}

/** Equals `transformBySortedRotations`, or is `undefined` unless the word is bytes. */
export function fastTransform(
  word: RankedWord,
  wanted: Int32Array,
): { last: Uint8Array; rows: Int32Array } | undefined {
  if (!isBytes(word)) return undefined;
  const n = word.ranks.length;
  // Room that is not touched costs nothing, and growing it does.
  const space = load(word.ranks, wanted.byteLength + 2 * n);
  if (!space) return undefined;
  const { code, table, free } = space;
  const boundaries = fastBoundaries(readWord(word.ranks), entriesAt(code, table, n + 2));
  if (!boundaries) return undefined;
  entriesAt(code, free, wanted.length).set(wanted);
  run(() => {
    code.transform(n, table, boundaries.length, free, wanted.length);
  });
  return { last: lettersAtText(code, word), rows: entriesAt(code, free, wanted.length).slice() };
}

/** Equals `sortRotations` where the kernel can run. The table is good until the next sort. */
export function fastSort({ text, alphabetSize, boundaries }: FactoredText): Int32Array | undefined {
  const space = load(text instanceof Int32Array ? text : Int32Array.from(text), 0);
  if (!space) return undefined;
  const { code, table, free } = space;
  entriesAt(code, table, boundaries.length).set(boundaries);
  run(() => {
    code.sort(text.length, alphabetSize, table, boundaries.length, free);
  });
  return entriesAt(code, table, text.length);
}
