import type { ComponentChildren, VNode } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import { glyph } from "../model/letters";
import type { Cells } from "../model/rows";
import { classes } from "./classes";
import { CopyTable } from "./copy-table";
import { useCounting } from "./counting";
import { CoverSentence } from "./cover-sentence";
import { DisplayContext } from "./display";
import { saveFigure } from "./figure-svg";
import { scrollTogether } from "./scroll-together";
import { Tree, type Scale, type TreeProps } from "./tree";
import { useLetterPicking } from "./use-letter-picking";
import { useWidth } from "./use-width";

/** A table row with one cell under each letter. */
export interface Row {
  readonly name: string;
  readonly values: Cells;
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
  /** Whether a long word starts with each letter shown, instead of shrunk to fit. */
  readonly showsLetters?: boolean;
}

/** The greatest height of a tree, in pixels. */
const TALLEST = 260;
/** A word of more letters starts shrunk to fit, if it is too wide. */
const LONG_WORD = 100;

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** A forest over its letters, with tables lined up under them. */
export function Figure(props: FigureProps): VNode {
  const { letters, rows = [], above = 0, below = 0, levels = props.drawing.height, follow } = props;
  const n = letters.length;
  const [room, measure] = useWidth();
  const { zoom, onZoom } = useContext(DisplayContext);
  const counting = useCounting();
  const margin = rows.length === 0 ? 4 : room < 480 ? 48 : 72;
  const digits = String(counting.position(n)).length;
  const readable = clamp(Math.floor((room - margin - 4) / n), Math.max(19, 7 * digits + 5), 54);
  const isWide = room > 0 && margin + n * readable > room;
  const isFitted =
    isWide && (zoom === "fit" || (zoom === "auto" && n > LONG_WORD && !props.showsLetters));
  const gutter = isFitted ? 4 : margin;
  const column = isFitted ? (room - 8) / n : readable;
  const tile = isFitted ? column * 0.9 : Math.min(column - 3, 34);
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
  const [picked, handlers] = useLetterPicking(props, scale);

  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || room === 0 || follow === undefined) return;
    const offset = follow * column - element.scrollLeft;
    if (offset < 0 || offset > room - gutter - column) element.scrollLeft += offset - room / 2;
  }, [follow, column, room, gutter]);

  const sheet = useRef<HTMLDivElement>(null);
  const saveSvg = (): void => {
    if (sheet.current) saveFigure(sheet.current, props.label.toLowerCase().replace(/\W+/g, "-"));
  };

  const positions = {
    name: "position",
    values: letters.map((_, position) => counting.position(position)),
  };
  const table = (): string[][] =>
    [positions, { name: "letter", values: letters.map(glyph) }, ...rows].map(
      ({ name, values }: Row) => [name, ...letters.map((_, k) => String(values[k] ?? ""))],
    );
  return (
    <div class={classes("figure", isFitted && "fitted")} ref={measure}>
      <div
        class="scroller"
        ref={scroller}
        tabindex={props.selection ? undefined : 0}
        onScroll={scrollTogether}
      >
        <div class="sheet" ref={sheet} style={{ width: `${width + 4}px` }}>
          <svg width={width + 4} height={baseline + tile / 2 + below + 6} {...handlers}>
            {props.marks?.(scale)}
            <Tree {...props} scale={scale} rankOf={isFitted ? undefined : props.rankOf} />
            {picked && (
              <path
                class="picked"
                d={`M${scale.x(picked.start)} ${baseline + tile / 2 + 3}H${scale.x(picked.end)}`}
              />
            )}
          </svg>
          {!isFitted && (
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
          )}
        </div>
      </div>
      <div class="figure-tools">
        {picked && (
          <p class="hint" role="status">
            <CoverSentence span={picked} node={props.drawing.covering(picked)} />
          </p>
        )}
        {width > room && <p class="hint">Scroll sideways for all {n} letters.</p>}
        {isWide && onZoom && (
          <button
            onClick={() => {
              onZoom(isFitted ? "full" : "fit");
            }}
          >
            {isFitted ? "Show each letter" : "Fit to width"}
          </button>
        )}
        {rows.length > 0 && <CopyTable table={table} />}
        <button aria-label={`Save SVG: ${props.label}`} onClick={saveSvg}>
          Save SVG
        </button>
      </div>
    </div>
  );
}
