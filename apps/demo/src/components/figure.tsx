import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Span } from "../model/link";
import { classes } from "./classes";
import { figureSvg } from "./figure-svg";
import { save } from "./save";
import { Tree, type Scale, type TreeProps } from "./tree";
import { useWidth } from "./use-width";

/** A table row with one cell under each letter. */
export interface Row {
  readonly name: string;
  readonly values: ArrayLike<number | undefined>;
  readonly cellClass?: (position: number) => string | false | undefined;
}

interface FigureProps extends TreeProps {
  readonly rows?: readonly Row[];
  /** Marks behind the tree, which may also use `above` and `below` pixels around it. */
  readonly marks?: (scale: Scale) => ComponentChildren;
  readonly above?: number;
  readonly below?: number;
  /** The number of levels to leave room for, so that figures side by side share a baseline. */
  readonly levels?: number;
  /** A position to keep in sight when the figure is wider than the page. */
  readonly follow?: number;
}

/** The greatest height of a tree, in pixels. */
const TALLEST = 260;

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** A forest over its letters, with tables lined up under them. */
export function Figure(props: FigureProps): VNode {
  const { letters, rows = [], above = 0, below = 0, levels = props.drawing.height, follow } = props;
  const n = letters.length;
  const [room, measure] = useWidth();
  const gutter = rows.length === 0 ? 4 : room < 480 ? 48 : 72;
  const column = clamp(Math.floor((room - gutter - 4) / n), n > 99 ? 26 : 19, 54);
  const tile = Math.min(column - 3, 34);
  const rise = clamp(column * 0.9, 22, 40);
  // The levels of a deep tree close up towards the top, so that root and letters are seen together.
  const squeeze = levels * rise > TALLEST ? ((levels * rise) / TALLEST - 1) / (levels - 1) : 0;
  const lift = (level: number): number =>
    level > 0 ? Math.round(tile / 2 + (rise * level) / (1 + squeeze * (level - 1))) : 0;
  const baseline = above + 20 + lift(levels);
  const scale: Scale = {
    column,
    tile,
    x: (position) => gutter + position * column,
    y: (level) => baseline - lift(level),
  };
  const width = scale.x(n);

  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || room === 0 || follow === undefined) return;
    const offset = follow * column - element.scrollLeft;
    if (offset < 0 || offset > room - gutter - column) element.scrollLeft += offset - room / 2;
  }, [follow, column, room, gutter]);

  const sheet = useRef<HTMLDivElement>(null);
  const saveSvg = (): void => {
    if (!sheet.current) return;
    const name = `${props.label.toLowerCase().replace(/\W+/g, "-")}.svg`;
    save(new Blob([figureSvg(sheet.current)], { type: "image/svg+xml" }), name);
  };

  const positions = { name: "position", values: letters.map((_, position) => position) };
  return (
    <div class="figure" ref={measure}>
      <button class="save" aria-label={`Save SVG: ${props.label}`} onClick={saveSvg}>
        Save SVG
      </button>
      <div class="scroller" ref={scroller} tabindex={props.selection ? undefined : 0}>
        <div class="sheet" ref={sheet} style={{ width: `${width + 4}px` }}>
          <svg width={width + 4} height={baseline + tile / 2 + below + 6}>
            {props.marks?.(scale)}
            <Tree {...props} scale={scale} />
          </svg>
          <table
            class={classes("tables", column < 30 && "tight")}
            style={{ width: `${width}px` }}
            aria-label={`${props.label}: values by position`}
          >
            <tbody>
              {[positions, ...rows].map(({ name, values, cellClass }: Row) => (
                <tr key={name} data-row={name}>
                  <th scope="row" style={{ width: `${gutter}px` }}>
                    <span class={classes(rows.length === 0 && "unseen")}>{name}</span>
                  </th>
                  {letters.map((_, position) => (
                    <td key={position} class={classes(cellClass?.(position))}>
                      {values[position]}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      {width > room && <p class="hint">Scroll sideways for all {n} letters.</p>}
    </div>
  );
}

interface BracketProps {
  readonly scale: Scale;
  readonly span: Span;
  /** How far under the letters, in pixels. */
  readonly drop: number;
  readonly class: string;
  readonly text?: string;
}

/** A bracket under some letters, with a word or two under it. */
export function Bracket({ scale, span, drop, text, class: name }: BracketProps): VNode {
  const [left, right] = [scale.x(span.start) + 3, scale.x(span.end) - 3];
  const y = scale.y(0) + scale.tile / 2 + drop;
  return (
    <g class={`bracket ${name}`} data-span={`${span.start}-${span.end}`} aria-hidden="true">
      <path d={`M${left} ${y - 4}V${y}H${right}V${y - 4}`} />
      <text x={(left + right) / 2} y={y + 9}>
        {text}
      </text>
    </g>
  );
}
