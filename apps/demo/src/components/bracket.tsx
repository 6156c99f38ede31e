import type { VNode } from "preact";
import type { Span } from "../model/link";
import type { Scale } from "./tree";

interface BracketProps {
  readonly scale: Scale;
  readonly span: Span;
  /** How far under the letters, in pixels. */
  readonly drop: number;
  readonly class: string;
  readonly text?: string;
}

/** In pixels. A label at the left edge moves in by this much for each of its letters. */
const HALF_LETTER = 3.5;

/** A bracket under some letters, with a word or two under it. */
export function Bracket({ scale, span, drop, text, class: name }: BracketProps): VNode {
  const [left, right] = [scale.x(span.start) + 3, scale.x(span.end) - 3];
  const y = scale.y(0) + scale.tile / 2 + drop;
  return (
    <g class={`bracket ${name}`} data-span={`${span.start}-${span.end}`} aria-hidden="true">
      <path d={`M${left} ${y - 4}V${y}H${right}V${y - 4}`} />
      <text x={Math.max((left + right) / 2, HALF_LETTER * (text?.length ?? 0))} y={y + 9}>
        {text}
      </text>
    </g>
  );
}
