import { DRAW_LIMIT } from "./letters";
import { parseSpan, type Link, type Span } from "./link";

/** Whether the view is of the whole word, however long that is. */
export function showsWhole(view: Link["view"]): boolean {
  return view === "forest" || view === "download";
}

/** The letters that are drawn node by node: the start of the link's part, or all of a short word that is not cropped. */
export function drawnPart(length: number, { part, crop, view }: Link): Span {
  const span = length > DRAW_LIMIT || (crop && !showsWhole(view)) ? parseSpan(part) : undefined;
  const { start, end } = span && span.start < length ? span : { start: 0, end: length };
  return { start, end: Math.min(end, length, start + DRAW_LIMIT) };
}
