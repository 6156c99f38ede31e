import type { VNode } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { DisplayContext } from "../components/display";
import { useWidth } from "../components/use-width";
import { counted, grouped } from "../model/counts";
import type { Span } from "../model/link";
import type { Mark, Repeat, Scene, Viewport } from "./protocol";
import { around, panned, within, zoomed } from "./range";
import { pictureHeight, ScenePicture, TRACK_TOP, TREE_HEIGHT } from "./scene-picture";

interface Props {
  readonly length: number;
  readonly range: Span;
  /** The moves of a wheel or a drag come as a gesture, which Back undoes at once. */
  readonly onRange: (range: Span, entry?: "gesture") => void;
  readonly hasTrack: boolean;
  readonly scene: Scene | undefined;
  readonly show: (viewport: Viewport) => void;
}

/** How near to a node the pointer must be, and how far it must move to drag, in pixels. */
const REACH = 12;
const SLIP = 4;

/** A zoomable picture of a forest of any size. */
export function Overview({ length, range, onRange, hasTrack, scene, show }: Props): VNode {
  const [width, measure] = useWidth();
  const [pointed, setPointed] = useState<Mark | (Mark & Repeat)>();
  const drag = useRef<{ x: number; range: Span; moved: boolean }>(undefined);
  const { base } = useContext(DisplayContext);
  const { start, end } = range;
  useLayoutEffect(() => {
    setPointed(undefined);
    if (width > 0) show({ start, end, width, height: TREE_HEIGHT });
  }, [start, end, width]);

  const place = (event: MouseEvent): { x: number; y: number } => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    return { x: event.clientX - box.left, y: event.clientY - box.top };
  };
  const markAt = (event: MouseEvent): Mark | undefined => {
    const { x, y } = place(event);
    if (y > TRACK_TOP) {
      const pitch = width / (end - start);
      const gap = (repeat: Span): number =>
        Math.max((repeat.start - start) * pitch - x, x - (repeat.end - start) * pitch);
      const repeat = scene?.repeats?.toSorted((a, b) => gap(a) - gap(b)).at(0);
      return repeat && gap(repeat) <= SLIP
        ? { ...repeat, x: (repeat.start - start) * pitch, y: 0, factor: 0 }
        : undefined;
    }
    const distance = (mark: Mark): number => Math.hypot(mark.x - x, mark.y - y);
    const near = scene?.marks.filter((mark) => distance(mark) <= REACH);
    return near?.sort((a, b) => distance(a) - distance(b)).at(0);
  };
  const moves = {
    "Zoom in": zoomed(range, 3, length),
    "Zoom out": zoomed(range, 1 / 3, length),
    "Single letters": around((start + end) / 2, width / 24, length),
    "Whole word": { start: 0, end: length },
  };
  const keys: Partial<Record<string, Span>> = {
    "+": moves["Zoom in"],
    "=": moves["Zoom in"],
    "-": moves["Zoom out"],
    Home: moves["Whole word"],
    ArrowLeft: panned(range, -0.25, length),
    ArrowRight: panned(range, 0.25, length),
  };

  return (
    <>
      <div class="toolbar">
        {Object.entries(moves).map(([title, target]) => (
          <button
            key={title}
            onClick={() => {
              onRange(target);
            }}
          >
            {title}
          </button>
        ))}
        <label class="go-to">
          Go to position
          <input
            type="number"
            min={base}
            max={length - 1 + base}
            onChange={({ currentTarget: { valueAsNumber } }) => {
              if (!Number.isNaN(valueAsNumber))
                onRange(around(valueAsNumber - base, width / 24, length));
            }}
          />
        </label>
      </div>
      <div class="locator" aria-hidden="true">
        <span
          style={{
            left: `min(${(100 * start) / length}%, 100% - 4px)`,
            width: `${(100 * (end - start)) / length}%`,
          }}
        />
      </div>
      <div
        class="overview"
        role="application"
        aria-label="Overview of the forest. Plus and minus zoom, arrows move, Home shows all."
        tabindex={0}
        ref={measure}
        style={{ height: `${pictureHeight(hasTrack)}px` }}
        onKeyDown={(event) => {
          const target = keys[event.key];
          if (!target || event.ctrlKey || event.metaKey || event.altKey) return;
          event.preventDefault();
          onRange(target);
        }}
        onWheel={(event) => {
          // A plain wheel scrolls the page, until the picture has been clicked.
          if (!event.ctrlKey && document.activeElement !== event.currentTarget) return;
          event.preventDefault();
          if (event.deltaY === 0) return;
          onRange(
            zoomed(range, 2 ** (-event.deltaY / 200), length, place(event).x / width),
            "gesture",
          );
        }}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          drag.current = { x: event.clientX, range, moved: false };
        }}
        onPointerMove={(event) => {
          const from = drag.current;
          if (!from) setPointed(markAt(event));
          else if ((from.moved ||= Math.abs(event.clientX - from.x) > SLIP)) {
            onRange(panned(from.range, (from.x - event.clientX) / width, length), "gesture");
          }
        }}
        onPointerUp={(event) => {
          if (drag.current?.moved === false) {
            const mark = markAt(event);
            onRange(mark ? within(mark, length) : zoomed(range, 3, length, place(event).x / width));
          }
          drag.current = undefined;
        }}
        onPointerCancel={() => (drag.current = undefined)}
        onPointerLeave={() => {
          setPointed(undefined);
        }}
      >
        <div class="sheet">
          {scene?.height === TREE_HEIGHT && <ScenePicture scene={scene} pointed={pointed} />}
        </div>
      </div>
      <p class="caption" role="status">
        {!pointed
          ? "Showing "
          : "motif" in pointed
            ? `This is a repeat of ${pointed.motif} over `
            : "This node is a Lyndon word of "}
        <b>{counted((pointed ?? range).end - (pointed ?? range).start, "letter")}</b>, positions{" "}
        {grouped((pointed ?? range).start + base)} to {grouped((pointed ?? range).end - 1 + base)}.
        <span class="unseen">
          {" "}
          {scene && scene.letters.length <= 60 && scene.letters.join(" ")}
        </span>
      </p>
    </>
  );
}
