import { leastRotation } from "@lyndon/core";
import type { Order } from "./order";

/** The letters of the least rotation, and where in the word it starts. */
export function leastRotationOf(
  letters: string[],
  order: Order,
): { start: number; rotation: string[] } {
  const start = leastRotation(letters, order);
  return { start, rotation: [...letters.slice(start), ...letters.slice(0, start)] };
}
