import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { CoverSentence, Stretch } from "../components/cover-sentence";
import { useWidth } from "../components/use-width";
import { extended, extension, reaching, spanOf, type LetterRange } from "../model/letter-range";
import { spanKey, type Span } from "../model/link";
import { OverviewToolbar } from "./overview-toolbar";
import type { Mark, Repeat, Scene, Viewport } from "./protocol";
import { panned, within, zoomed, zoomSteps } from "./range";
import { pictureHeight, ScenePicture, TRACK_TOP, TREE_HEIGHT } from "./scene-picture";

interface Props {
  readonly length: number;
  readonly range: Span;
  /** The moves of a wheel or a drag come as a gesture, which Back undoes at once. */
  readonly onRange: (range: Span, entry?: "gesture") => void;
  /** The letters that are selected. */
  readonly picked: Span | undefined;
  readonly onPick: (span: Span | undefined) => void;
  readonly hasTrack: boolean;
  readonly scene: Scene | undefined;
  readonly show: (viewport: Viewport) => void;
}

/** How near to a node the pointer must be, and how far it must move to drag, in pixels. */
const REACH = 12;
const SLIP = 4;
/** How far a key extends a selection, if that is more than a letter. */
const KEY_PIXELS = 8;

/** A zoomable picture of a forest of any size. */
export function Overview(props: Props): VNode {
  const { length, range, onRange, picked, onPick, hasTrack, scene, show } = props;
  const [width, measure] = useWidth();
  const [pointed, setPointed] = useState<Mark | (Mark & Repeat)>();
  // A drag that starts on a letter, its `anchor`, selects. Any other moves the picture.
  const drag = useRef<{ x: number; range: Span; anchor?: number; moved: boolean }>(undefined);
  const letters = useRef<LetterRange>(undefined);
  const { start, end } = range;
  useLayoutEffect(() => {
    setPointed(undefined);
    if (width > 0) show({ start, end, width, height: TREE_HEIGHT, picked });
  }, [start, end, width, picked?.start, picked?.end]);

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
  const letterAt = (event: MouseEvent): number =>
    Math.floor(start + (place(event).x * (end - start)) / width);
  const select = (next: LetterRange): void => {
    letters.current = next;
    onPick(spanOf(next));
  };
  /** One letter where letters can be seen, and otherwise some pixels' worth. */
  const extend = (direction: number): void => {
    const step = direction * Math.ceil(((end - start) * KEY_PIXELS) / width);
    const middle = (start + end) >> 1;
    const held = letters.current;
    const isHeld = held && picked && spanKey(spanOf(held)) === spanKey(picked);
    select(
      extended(
        isHeld ? held : undefined,
        picked ?? { start: middle, end: middle + 1 },
        step,
        length,
      ),
    );
  };
  const cover = picked && scene?.cover;
  const { closer, further, whole } = zoomSteps(range, length);
  const keys: Partial<Record<string, Span>> = {
    "+": closer,
    "=": closer,
    "-": further,
    Home: whole,
    ArrowLeft: panned(range, -0.25, length),
    ArrowRight: panned(range, 0.25, length),
    Enter: cover && within(cover, length),
  };

  return (
    <>
      <OverviewToolbar {...{ length, range, width, onRange }} />
      <div
        class="overview"
        role="application"
        aria-label="Overview of the forest. Plus and minus zoom, arrows move, Home shows all. Shift and an arrow select letters, and Enter zooms to their node."
        tabindex={0}
        ref={measure}
        style={{ height: `${pictureHeight(hasTrack)}px` }}
        onKeyDown={(event) => {
          const target = keys[event.key];
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          if (extension(event) !== 0) extend(extension(event));
          else if (event.key === "Escape") onPick(undefined);
          else if (target) onRange(target);
          else return;
          event.preventDefault();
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
          const { y } = place(event);
          const anchor = y >= TREE_HEIGHT && y <= TRACK_TOP ? letterAt(event) : undefined;
          drag.current = { x: event.clientX, range, anchor, moved: false };
        }}
        onPointerMove={(event) => {
          const from = drag.current;
          if (!from) setPointed(markAt(event));
          else if ((from.moved ||= Math.abs(event.clientX - from.x) > SLIP)) {
            if (from.anchor !== undefined) select(reaching(from.anchor, letterAt(event), length));
            else onRange(panned(from.range, (from.x - event.clientX) / width, length), "gesture");
          }
        }}
        onPointerUp={(event) => {
          if (drag.current?.moved === false) {
            const mark = markAt(event);
            onRange(
              mark ? within(mark, length) : zoomSteps(range, length, place(event).x / width).closer,
            );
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
        <Stretch span={pointed ?? range} />.
        <span class="unseen">
          {" "}
          {scene && scene.letters.length <= 60 && scene.letters.join(" ")}
        </span>
      </p>
      {picked && scene?.picked && (
        <div class="actions">
          <p class="hint" role="status">
            <CoverSentence span={scene.picked} node={cover} />
          </p>
          {cover && (
            <button
              onClick={() => {
                onRange(within(cover, length));
              }}
            >
              Zoom to the node
            </button>
          )}
          <button
            onClick={() => {
              onPick(undefined);
            }}
          >
            Clear the selection
          </button>
        </div>
      )}
    </>
  );
}
