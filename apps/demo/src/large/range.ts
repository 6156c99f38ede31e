import type { Span } from "../model/link";

const FEWEST_LETTERS = 6;
const ZOOM_STEP = 3;

/** The stretch of about `size` letters around `centre` that lies within a word of `length`. */
export function around(centre: number, size: number, length: number): Span {
  const count = Math.min(length, Math.max(FEWEST_LETTERS, Math.round(size)));
  const start = Math.max(0, Math.min(length - count, Math.round(centre - count / 2)));
  return { start, end: start + count };
}

export function within({ start, end }: Span, length: number): Span {
  return around((start + end) / 2, end - start, length);
}

/** Magnifies by `times`, keeping still the point at `anchor`, a fraction of the width. */
export function zoomed({ start, end }: Span, times: number, length: number, anchor = 0.5): Span {
  // Rounding away from the present size lets the smallest turn of a wheel count.
  const size = Math.max(
    FEWEST_LETTERS,
    (times > 1 ? Math.floor : Math.ceil)((end - start) / times),
  );
  return around(start + (end - start) * anchor + size * (0.5 - anchor), size, length);
}

/** Where one step leads, whether it is asked for by a button, a key or a click at `anchor`. */
export function zoomSteps(
  range: Span,
  length: number,
  anchor?: number,
): Record<"closer" | "further" | "whole", Span> {
  return {
    closer: zoomed(range, ZOOM_STEP, length, anchor),
    further: zoomed(range, 1 / ZOOM_STEP, length, anchor),
    whole: { start: 0, end: length },
  };
}

/** Moves by a fraction of the width. */
export function panned({ start, end }: Span, by: number, length: number): Span {
  return around(start + (end - start) * (0.5 + by), end - start, length);
}

/** Round positions for an axis, at most about `count` of them. */
export function ticks({ start, end }: Span, count: number): number[] {
  const least = Math.max(1, (end - start) / count);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
  const first = Math.ceil(start / step);
  return Array.from({ length: Math.ceil(end / step) - first }, (_, k) => (first + k) * step);
}
