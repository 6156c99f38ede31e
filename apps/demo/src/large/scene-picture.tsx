import type { VNode } from "preact";
import { classes } from "../components/classes";
import { useCounting } from "../components/counting";
import { LetterTile } from "../components/tree";
import { grouped } from "../model/counts";
import { hue } from "../model/drawing";
import { spanKey, type Span } from "../model/link";
import type { Mark, Scene } from "./protocol";
import { ticks } from "./range";

export const TREE_HEIGHT = 300;
const AXIS_HEIGHT = 56;
export const TRACK_TOP = TREE_HEIGHT + AXIS_HEIGHT;
const TRACK_HEIGHT = 40;

export function pictureHeight(hasTrack: boolean): number {
  return TRACK_TOP + (hasTrack ? TRACK_HEIGHT : 0);
}

/** The narrowest column in which a letter can be read. */
const LETTER_PITCH = 11;

/** A bar for each microsatellite. Where many share a pixel, its height tells how many. */
function RepeatTrack({ repeats = [], start, end, width }: Scene): VNode {
  const pitch = width / (end - start);
  const most = Math.max(...repeats.map(({ count }) => count));
  const floor = TRACK_TOP + 22;
  const bars = repeats.map((repeat) => {
    const height = Math.ceil((20 * repeat.count) / most);
    const length = Math.max(1, Math.round((repeat.end - repeat.start) * pitch));
    return `M${Math.floor((repeat.start - start) * pitch)} ${floor}h${length}v${-height}h${-length}z`;
  });
  return (
    <g class="accent">
      <path class="tick" d={`M0 ${floor}H${width}`} />
      <path class="repeats" d={bars.join("")} />
      <text class="axis" x={4} y={floor + 10}>
        microsatellites
      </text>
    </g>
  );
}

export function ScenePicture({ scene, pointed }: { scene: Scene; pointed?: Mark }): VNode {
  const { start, end, width, height, letters, picked, cover } = scene;
  const pitch = width / (end - start);
  const x = (position: number): number => (position - start) * pitch;
  const hasLetters = letters.length > 0 && pitch >= LETTER_PITCH;
  const { base } = useCounting();
  const tile = Math.min(pitch - 1, 28);
  const isClipped = (mark: Span): boolean => mark.start < start || mark.end > end;
  const covering = cover && scene.marks.find((mark) => spanKey(mark) === spanKey(cover));
  /** The part of a span that is in view, in pixels. */
  const extent = (span: Span): { x: number; width: number } => {
    const left = x(Math.max(span.start, start));
    return { x: left, width: Math.max(2, x(Math.min(span.end, end)) - left) };
  };
  const shade = (span: Span, y: number): VNode => (
    <rect class="band" {...extent(span)} y={y} height={height - y} />
  );
  const underline = picked && picked.end > start && extent(picked);
  return (
    <svg
      width={width}
      height={pictureHeight(!!scene.repeats)}
      data-range={`${start}-${end}`}
      aria-hidden="true"
    >
      {scene.levels.map(({ y }) => (
        <path key={y} class="level" d={`M0 ${y}H${width}`} />
      ))}
      {cover && shade(cover, covering?.y ?? 0)}
      {pointed && shade(pointed, pointed.y)}
      {scene.branches.map((path, k) => (
        <g key={k} class={hue(k)}>
          <path class={hasLetters ? "branches" : "branches faint"} d={path} />
          <path class="exits" d={scene.exits[k]} />
        </g>
      ))}
      {scene.marks.map((mark, k) => (
        <circle
          key={k}
          class={classes("joint", hue(mark.factor), isClipped(mark) && "clipped")}
          cx={mark.x}
          cy={mark.y}
          r={hasLetters || isClipped(mark) ? 3 : 1.25}
        />
      ))}
      {[covering, pointed].map(
        (mark, k) =>
          mark &&
          mark.y > 0 && <circle key={k} class="joint accent" cx={mark.x} cy={mark.y} r={5} />,
      )}
      {scene.bands.map((band) =>
        hasLetters ? (
          letters.slice(band.start - start, band.end - start).map((letter, k) => (
            <g
              key={band.start + k}
              class={`leaf ${hue(band.factor)}`}
              transform={`translate(${x(band.start + k + 0.5)} ${height + tile / 2})`}
            >
              <LetterTile letter={letter} size={tile} />
            </g>
          ))
        ) : (
          <rect
            key={band.start}
            class={`strip ${hue(band.factor)}`}
            x={x(band.start)}
            y={height}
            width={Math.max(1, (band.end - band.start) * pitch)}
            height={22}
          />
        ),
      )}
      {scene.levels.map(({ length, y }) => (
        <text key={y} class="axis" x={4} y={y}>
          {grouped(length)}
        </text>
      ))}
      {ticks({ start: start + base, end: end + base }, width / 110)
        .map((label) => label - base)
        .filter((position) => x(position) < width - 70)
        .map((position) => (
          <g key={position} transform={`translate(${x(position + 0.5)} ${height + 32})`}>
            <path class="tick" d="M0 0v18" />
            <text class="axis" x={5} y={12}>
              {grouped(position + base)}
            </text>
          </g>
        ))}
      {underline && <path class="picked" d={`M${underline.x} ${height + 30}h${underline.width}`} />}
      <rect class="letter-row" y={height} width={width} height={AXIS_HEIGHT} />
      {scene.repeats && <RepeatTrack {...scene} />}
    </svg>
  );
}
