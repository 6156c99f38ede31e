import { DRAW_LIMIT } from "./letters";
import { parseSpan, type Span } from "./link";

/** The letters that are drawn node by node: all of a short word, or else the start of the link's part. */
export function drawnPart(length: number, part: string): Span {
  const span = length > DRAW_LIMIT ? parseSpan(part) : undefined;
  const { start, end } = span && span.start < length ? span : { start: 0, end: length };
  return { start, end: Math.min(end, length, start + DRAW_LIMIT) };
}
