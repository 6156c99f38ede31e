import type { VNode } from "preact";
import { useCounting } from "../components/counting";
import type { Span } from "../model/link";
import { around, zoomSteps } from "./range";

/** The width of a letter, in pixels, when single letters are asked for. */
const LETTER_WIDTH = 24;

interface Props {
  readonly length: number;
  readonly range: Span;
  readonly width: number;
  readonly onRange: (range: Span) => void;
}

/** The buttons that move the overview, and a bar that shows where it is. */
export function OverviewToolbar({ length, range, width, onRange }: Props): VNode {
  const { base } = useCounting();
  const { start, end } = range;
  const { closer, further, whole } = zoomSteps(range, length);
  const moves = {
    "Zoom in": closer,
    "Zoom out": further,
    "Single letters": around((start + end) / 2, width / LETTER_WIDTH, length),
    "Whole word": whole,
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
                onRange(around(valueAsNumber - base, width / LETTER_WIDTH, length));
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
    </>
  );
}
