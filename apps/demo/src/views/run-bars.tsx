import type { VNode } from "preact";
import { classes } from "../components/classes";
import type { Selection } from "../components/roving";
import type { Scale } from "../components/tree";
import type { Run } from "../model/runs";

export const LANE_HEIGHT = 14;

interface Props {
  readonly scale: Scale;
  readonly lanes: ReadonlyMap<Run, number>;
  readonly laneCount: number;
  readonly selection: Selection;
}

/** A bar for each run, cut into periods. The list of runs offers the same to the keyboard. */
export function RunBars({ scale, lanes, laneCount, selection }: Props): VNode {
  const topOf = (lane: number): number => (laneCount - 1 - lane) * LANE_HEIGHT + 4;
  return (
    <g aria-hidden="true">
      {[...lanes]
        .filter(([run]) => run.key === selection.active)
        .map(([run, lane]) => (
          <rect
            key="band"
            class="band"
            x={scale.x(run.start) + 1}
            y={topOf(lane)}
            width={(run.end - run.start) * scale.column - 2}
            height={scale.y(0) + scale.tile / 2 + 3 - topOf(lane)}
          />
        ))}
      {[...lanes].map(([{ key, start, end, period }, lane]) => {
        const y = topOf(lane);
        const [x, width] = [scale.x(start) + 1, (end - start) * scale.column - 2];
        const cuts = Array.from(
          { length: Math.ceil((end - start) / period) - 1 },
          (_, k) => `M${scale.x(start + (k + 1) * period)} ${y}v9`,
        );
        return (
          <g key={key} class={classes("run", key === selection.active && "active")} data-run={key}>
            <rect
              class="bar"
              {...{ x, y, width }}
              height={9}
              rx={3}
              onClick={() => {
                selection.pick(key);
              }}
              onPointerMove={() => {
                selection.point(key);
              }}
              onPointerLeave={() => {
                selection.point("");
              }}
            />
            <path d={cuts.join("")} />
          </g>
        );
      })}
    </g>
  );
}
