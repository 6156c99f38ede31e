import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { classes } from "../components/classes";
import { DisplayContext } from "../components/display";
import { LetterTile } from "../components/tree";
import { grouped } from "../model/counts";
import { hue } from "../model/drawing";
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
  const { start, end, width, height, letters } = scene;
  const pitch = width / (end - start);
  const x = (position: number): number => (position - start) * pitch;
  const hasLetters = letters.length > 0 && pitch >= LETTER_PITCH;
  const { base } = useContext(DisplayContext);
  const tile = Math.min(pitch - 1, 28);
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
      {pointed && (
        <rect
          class="band"
          x={x(pointed.start)}
          y={pointed.y}
          width={(pointed.end - pointed.start) * pitch}
          height={height - pointed.y}
        />
      )}
      {scene.branches.map((path, k) => (
        <g key={k} class={hue(k)}>
          <path class={hasLetters ? "branches" : "branches faint"} d={path} />
          <path class="exits" d={scene.exits[k]} />
        </g>
      ))}
      {scene.marks.map((mark, k) => (
        <circle
          key={k}
          class={classes(
            "joint",
            hue(mark.factor),
            (mark.start < start || mark.end > end) && "clipped",
          )}
          cx={mark.x}
          cy={mark.y}
          r={hasLetters ? 3 : 1.25}
        />
      ))}
      {pointed && pointed.y > 0 && (
        <circle class="joint accent" cx={pointed.x} cy={pointed.y} r={5} />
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
      {scene.repeats && <RepeatTrack {...scene} />}
    </svg>
  );
}
