import { lyndonBoundaries } from "@lyndon/core";
import type { Order } from "../program/flags";
import { Spelling, type HeldWord } from "../text/spelling";

/** A reason that can be checked by eye, or `undefined` for a Lyndon word. */
export function whyNotLyndon(word: HeldWord, order?: Order): string | undefined {
  const boundaries = lyndonBoundaries(word, order);
  if (boundaries.length === 1) return "it is empty";
  if (boundaries.length === 2) return undefined;
  // The last factor is the least suffix.
  const start = boundaries[boundaries.length - 2];
  const suffix = new Spelling(word).preview(start, boundaries[boundaries.length - 1], 20);
  return `its suffix ${suffix}, from position ${start}, is smaller`;
}
