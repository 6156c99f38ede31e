import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

const STEP_MILLISECONDS = 1400;
const SPEEDS = [0.5, 1, 2, 4, 16];

interface Props {
  /** From 1 to `count`. */
  readonly step: number;
  readonly count: number;
  readonly onStep: (step: number) => void;
}

export function Player({ step, count, onStep }: Props): VNode {
  const [wanted, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const playing = wanted && step < count;
  useLayoutEffect(() => {
    if (!playing) {
      setPlaying(false);
      return undefined;
    }
    const timer = setTimeout(onStep, STEP_MILLISECONDS / speed, step + 1);
    return () => {
      clearTimeout(timer);
    };
  }, [playing, step, speed]);
  const go = (target: number): void => {
    setPlaying(false);
    onStep(Math.max(1, Math.min(count, target)));
  };
  const toggle = (): void => {
    if (step === count) onStep(1);
    setPlaying(!playing);
  };
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const isTaken = (event.target as Element).closest("input, textarea, select");
      if (isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.key === "ArrowLeft") go(step - 1);
      else if (event.key === "ArrowRight") go(step + 1);
      else if (event.key.toLowerCase() === "p") toggle();
      else return;
      // The figure follows the step, and must not also scroll.
      event.preventDefault();
    };
    addEventListener("keydown", onKey);
    return () => {
      removeEventListener("keydown", onKey);
    };
  });

  // The ends use aria-disabled: a button that became disabled would lose the keyboard's focus.
  return (
    <div class="player">
      <button
        aria-disabled={step === 1}
        onClick={() => {
          go(step - 1);
        }}
      >
        Back
      </button>
      <button class="primary" onClick={toggle}>
        {playing ? "Pause" : "Play"}
      </button>
      <button
        aria-disabled={step === count}
        onClick={() => {
          go(step + 1);
        }}
      >
        Next
      </button>
      <select
        aria-label="Speed"
        value={speed}
        onChange={(event) => {
          setSpeed(Number(event.currentTarget.value));
        }}
      >
        {SPEEDS.map((times) => (
          <option key={times} value={times}>
            {times}×
          </option>
        ))}
      </select>
      <input
        type="range"
        aria-label="Step"
        min={1}
        max={count}
        value={step}
        onInput={(event) => {
          go(event.currentTarget.valueAsNumber);
        }}
      />
      <span class="counter">
        {step} of {count}
      </span>
    </div>
  );
}
