import type { Word } from "@lyndon/core";
import { allocate, codePoints, narrowestCopy, typedArrayKind } from "@lyndon/core/internal";
import { PairIndex } from "./compact/pair-index";
import type { ArenaMemory } from "./node-arena";

/** A forest's letters. */
export interface Labels {
  /** Whether they are characters, so that a number in `values` is a code point. */
  readonly isText: boolean;
  /** One entry per leaf, and perhaps spare ones. With `pairs`, the string that it indexes. */
  readonly values: ArrayLike<unknown>;
  readonly pairs?: PairIndex;
}

/** The forest's own record of its letters, which later changes to the word do not reach. */
export function labelsOf(word: Word, leafCount: number, memory: ArenaMemory): Labels {
  if (typeof word !== "string") return { isText: false, values: copyOf(word, memory) };
  return { isText: true, values: word.length === leafCount ? word : codePoints(word) };
}

/** The word itself. */
export function borrowedLabels(word: Word, leafCount: number): Labels {
  if (typeof word !== "string") return { isText: false, values: word };
  return {
    isText: true,
    values: word,
    pairs: word.length > leafCount ? new PairIndex(word, leafCount) : undefined,
  };
}

function copyOf(word: Exclude<Word, string>, memory: ArenaMemory): ArrayLike<unknown> {
  const kind = typedArrayKind(word);
  if (kind === "Uint8Array") return memory.keep(word as Uint8Array);
  if (kind !== undefined && kind !== "Float64Array") {
    const copy = allocate(word.constructor as Int32ArrayConstructor, word.length);
    copy.set(word as Int32Array);
    return copy;
  }
  const values = word as readonly unknown[];
  return values.every((value) => typeof value === "number")
    ? narrowestCopy(values)
    : values.slice();
}

export function labelAt({ isText, values, pairs }: Labels, leaf: number): unknown {
  const value = pairs ? pairs.pointAt(leaf) : values[leaf];
  return isText && typeof value === "number" ? String.fromCodePoint(value) : value;
}
