import type { Word } from "@lyndon/core";
import { allocate, codePoints, narrowestCopy, typedArrayKind } from "@lyndon/core/internal";
import type { ArenaMemory } from "./node-arena";

/** A forest's own record of its letters, which later changes to the word do not reach. */
export interface Labels {
  /** The word, if it is a string. */
  readonly text: string | undefined;
  /** One entry per leaf, and perhaps spare ones. With `text`, the string or its code points. */
  readonly values: ArrayLike<unknown>;
}

export function labelsOf(word: Word, leafCount: number, memory: ArenaMemory): Labels {
  if (typeof word === "string") {
    return { text: word, values: word.length === leafCount ? word : codePoints(word) };
  }
  return { text: undefined, values: copyOf(word, memory) };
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

export function labelAt({ text, values }: Labels, leaf: number): unknown {
  const value = values[leaf];
  return text !== undefined && typeof value === "number" ? String.fromCodePoint(value) : value;
}
