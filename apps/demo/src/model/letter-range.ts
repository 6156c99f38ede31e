import type { Span } from "./link";

/** Letters that are being selected: from the one where that began to the one that it has reached. */
export interface LetterRange {
  readonly anchor: number;
  readonly head: number;
}

export function spanOf({ anchor, head }: LetterRange): Span {
  return { start: Math.min(anchor, head), end: Math.max(anchor, head) + 1 };
}

/** The range with its head at `head`, or at the nearer end of a word of `length` letters. */
export function reaching(anchor: number, head: number, length: number): LetterRange {
  return { anchor, head: Math.max(0, Math.min(length - 1, head)) };
}

/** The direction in which a key extends a selection: Shift and an arrow do, and other keys give 0. */
export function extension({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): number {
  if (!shiftKey || altKey || ctrlKey || metaKey) return 0;
  return Number(key === "ArrowRight") - Number(key === "ArrowLeft");
}

/** The range after its head has moved by `step`. If none is under way, it grows out of `span`. */
export function extended(
  range: LetterRange | undefined,
  span: Span,
  step: number,
  length: number,
): LetterRange {
  const ends = [span.start, span.end - 1];
  const [anchor, head] = range ? [range.anchor, range.head] : step > 0 ? ends : ends.reverse();
  return reaching(anchor, head + step, length);
}
