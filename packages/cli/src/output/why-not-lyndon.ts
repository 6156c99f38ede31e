import type { Spelling } from "./spelling";

/** From a word's Lyndon factors, a reason that can be checked by eye; `undefined` for a Lyndon word. */
export function whyNotLyndon(boundaries: Int32Array, letters: Spelling): string | undefined {
  const count = boundaries.length - 1;
  if (count === 0) return "it is empty";
  if (count === 1) return undefined;
  // The last factor is the least suffix.
  const start = boundaries[count - 1];
  const suffix = letters.preview(start, boundaries[count], 20);
  return `its suffix ${suffix}, from position ${start}, is smaller`;
}
