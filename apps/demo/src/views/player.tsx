import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

const STEP_MILLISECONDS = 1400;

interface Props {
  /** From 1 to `count`. */
  readonly step: number;
  readonly count: number;
  readonly onStep: (step: number) => void;
}

export function Player({ step, count, onStep }: Props): VNode {
  const [wanted, setPlaying] = useState(false);
  const playing = wanted && step < count;
  useLayoutEffect(() => {
    if (!playing) {
      setPlaying(false);
      return undefined;
    }
    const timer = setTimeout(onStep, STEP_MILLISECONDS, step + 1);
    return () => {
      clearTimeout(timer);
    };
  }, [playing, step]);
  const go = (target: number): void => {
    setPlaying(false);
    onStep(Math.max(1, Math.min(count, target)));
  };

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
      <button
        class="primary"
        onClick={() => {
          if (step === count) onStep(1);
          setPlaying(!playing);
        }}
      >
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
