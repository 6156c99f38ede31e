// The kernel works in two lanes. Two short paths share them, and a long path takes one for each half.
import { lazyKernel, MEMORY_END, type KernelCode } from "@lyndon/core/machinery";
import { halvesOf, type OnSteps, type Stretch } from "../paths";
import type { Plan } from "../plan";
import { levelStarts } from "../tensors";
import { SIGNATURE } from "./compiled";

/** assembly/signature.ts describes these. */
interface SignatureCode extends Pick<KernelCode, "memory"> {
  prepare(channels: number, depth: number, words: number, count: number, tensors: number): void;
  clear(): void;
  appendSteps(step: number, end: number): void;
  joinLanes(): void;
  takeLogarithm(additions: number, end: number): number;
}

const signatureKernel = /* @__PURE__ */ lazyKernel<SignatureCode>(SIGNATURE);

/** A block of steps has at most this many entries, and costs about this many multiplications. */
const BLOCK_ENTRIES = 1 << 10;
const BLOCK_WORK = 1 << 24;

const NO_PATH: Stretch = { points: [], first: 0, last: 0 };

/** Writes `count` steps from the point `from` to a lane. Past the stretch's end, they are zero. */
function writeSteps(
  memory: Float64Array,
  lane: number,
  stretch: Stretch,
  from: number,
  count: number,
  channels: number,
): void {
  const { points } = stretch;
  let at = lane;
  for (let k = from, last = Math.min(from + count, stretch.last); k < last; k++) {
    const before = points[k];
    const after = points[k + 1];
    for (let channel = 0; channel < channels; channel++, at += 2)
      memory[at] = after[channel] - before[channel];
  }
  for (; at < 2 * count * channels; at += 2) memory[at] = 0;
}

/** Does what `plainRows` does, or says that it cannot. */
export function fastRows(
  plan: Plan,
  stretches: Iterable<Stretch>,
  rows: Float64Array,
  onSteps?: OnSteps,
): boolean {
  const { channels, depth, topWords, additions, picks } = plan;
  const entries = levelStarts(channels, depth)[depth] + topWords.length;
  const block = Math.ceil(Math.min(BLOCK_ENTRIES / channels, BLOCK_WORK / entries));
  // The memory holds a block of steps, three tensors, the longest words and the additions.
  const tensors = 16 * block * channels;
  const words = tensors + 3 * 16 * entries;
  const sums = words + 8 * topWords.length;
  const end = sums + 4 * additions.length;
  // A listener might call the library in the middle of this work, so that gets an instance of its own.
  const kernel = signatureKernel(onSteps ? Math.max(end, 2 * MEMORY_END) : end);
  if (!kernel) return false;
  const { code, ints } = kernel;
  const memory = new Float64Array(ints.buffer);
  ints.set(topWords, words / 4);
  ints.set(additions, sums / 4);
  code.prepare(channels, depth, words, topWords.length, tensors);

  let written = 0;
  /** Works out the rows of two stretches, or the one row of which they are the halves. */
  const addRows = (a: Stretch, b: Stretch, areHalves: boolean): void => {
    code.clear();
    const [aSteps, bSteps] = [a.last - a.first, b.last - b.first];
    for (let done = 0, most = Math.max(aSteps, bSteps); done < most; done += block) {
      const count = Math.min(block, most - done);
      writeSteps(memory, 0, a, a.first + done, count, channels);
      writeSteps(memory, 1, b, b.first + done, count, channels);
      code.appendSteps(0, 16 * count * channels);
      onSteps?.(
        Math.min(count, Math.max(0, aSteps - done)) + Math.min(count, Math.max(0, bSteps - done)),
      );
    }
    if (areHalves) code.joinLanes();
    const result = (plan.takesLogarithm ? code.takeLogarithm(sums, end) : tensors) / 8;
    for (let lane = 0; lane < (areHalves || b === NO_PATH ? 1 : 2); lane++)
      for (let k = 0; k < picks.length; k++) rows[written++] = memory[result + 2 * picks[k] + lane];
  };

  let waiting: Stretch | undefined;
  for (const stretch of stretches) {
    const halves = halvesOf(stretch);
    if (waiting) addRows(waiting, halves ? NO_PATH : stretch, false);
    if (halves) addRows(...halves, true);
    waiting = waiting || halves ? undefined : stretch;
  }
  if (waiting) addRows(waiting, NO_PATH, false);
  return true;
}
