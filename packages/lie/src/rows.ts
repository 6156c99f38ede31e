// The one route from paths to values, for signatures and log-signatures alike.
import { LyndonError } from "@lyndon/core";
import { allocate } from "@lyndon/core/internal";
import { fastRows } from "./kernels/signature";
import { halvesOf, type OnSteps, type Stretch } from "./paths";
import type { Plan } from "./plan";
import { levelStarts, logarithm, product, signatureOf } from "./tensors";

function plainRows(
  plan: Plan,
  stretches: Iterable<Stretch>,
  rows: Float64Array,
  onSteps?: OnSteps,
): void {
  const { channels, depth, topWords, additions, picks } = plan;
  const topStart = levelStarts(channels, depth)[depth];
  let at = 0;
  for (const stretch of stretches) {
    const signature = (halvesOf(stretch) ?? [stretch])
      .map((part) => signatureOf(part, channels, depth))
      .reduce((first, second) => product(first, second, channels, depth));
    const tensor = plan.takesLogarithm ? logarithm(signature, channels, depth) : signature;
    topWords.forEach((word, k) => (tensor[topStart + k] = tensor[topStart + word]));
    for (let k = 0; k < additions.length; k += 2) tensor[additions[k]] += tensor[additions[k + 1]];
    for (const index of picks) rows[at++] = tensor[index];
    onSteps?.(stretch.last - stretch.first);
  }
}

/** One row of values for each of `count` stretches. */
export function rowsOf(
  plan: Plan,
  stretches: Iterable<Stretch>,
  count: number,
  onSteps?: OnSteps,
): Float64Array {
  const rows = allocate(Float64Array, count * plan.picks.length);
  if (!fastRows(plan, stretches, rows, onSteps)) plainRows(plan, stretches, rows, onSteps);
  for (let k = 0; k < rows.length; k++) {
    if (Number.isFinite(rows[k])) continue;
    const message = `At depth ${plan.depth} the result overflows a double. Scale the points down.`;
    throw new LyndonError("OUT_OF_RANGE", message);
  }
  onSteps?.(0);
  return rows;
}
