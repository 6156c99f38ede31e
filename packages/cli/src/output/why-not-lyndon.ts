import type { Spelling } from "./spelling";

/** The parts of the reason, around the suffix and its position. */
export const REASON = {
  empty: "it is empty",
  before: "its suffix ",
  between: ", from position ",
  after: ", is smaller",
};
export const SHOWN_SUFFIX = 20;

/**
 * A reason that can be checked by eye, or `undefined` for a Lyndon word. The word reaches from `start` to
 * `end`, and its last factor, which is its least suffix, starts at `last`.
 */
export function whyNotLyndon(
  letters: Spelling,
  start: number,
  last: number,
  end: number,
): string | undefined {
  if (start === end) return REASON.empty;
  if (last === start) return undefined;
  return `${REASON.before}${letters.preview(last, end, SHOWN_SUFFIX)}${REASON.between}${last - start}${REASON.after}`;
}
