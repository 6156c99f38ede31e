import type { TypedArray } from "@lyndon/core";
import { allocate, isWord, typedArrayKind, unitsAt } from "@lyndon/core/internal";
import { borrowedLabels, type Labels } from "../labels";
import { damaged, wrongLength } from "./damaged";

/** The fields of `Labels`, with exactly one letter for each leaf. */
export interface PackedLabels {
  readonly isText: boolean;
  readonly labels: ArrayLike<unknown>;
}

export function packLabels({ isText, values, pairs }: Labels, leafCount: number): PackedLabels {
  if (typeof values === "string")
    return { isText, labels: pairs ? values : values.slice(0, leafCount) };
  const kind = typedArrayKind(values);
  if (kind === undefined)
    return { isText, labels: Array.prototype.slice.call(values, 0, leafCount) };
  // The built-in class gives a buffer of its own, which a subclass such as Buffer need not.
  const source = (values as Uint8Array).subarray(0, leafCount);
  const labels = allocate(globalThis[kind as "Uint8Array"], source.length);
  labels.set(source);
  return { isText, labels };
}

/** The labels on the packed letters themselves, once they are checked. */
export function unpackLabels(packed: Record<string, unknown>, leafCount: number): Labels {
  const { isText, labels } = packed;
  if (typeof isText !== "boolean") throw damaged(`"isText" is not a boolean`);
  if (!isWord(labels)) throw damaged(`"labels" is not a string or an array`);
  const hasPairs = typeof labels === "string" && labels.length > leafCount;
  const length = hasPairs ? letterCount(labels) : labels.length;
  if (length !== leafCount) throw wrongLength("labels", length, leafCount);
  if (typeof labels === "string") return borrowedLabels(labels, leafCount);
  if (isText && !areCodePoints(labels)) throw damaged("a label is not a character");
  return { isText, values: labels };
}

function letterCount(text: string): number {
  let count = 0;
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) count++;
  return count;
}

function areCodePoints(values: TypedArray | readonly unknown[]): boolean {
  if (typedArrayKind(values) === "Uint8Array") return true;
  for (const value of values) {
    if (typeof value !== "number" || value >>> 0 !== value || value > 0x10ffff) return false;
  }
  return true;
}
