import { LyndonError } from "@lyndon/core";
import { allocate, describe, readOptions, wrongType } from "@lyndon/core/internal";
import { coordinatesOf, planFor } from "./coordinates";
import { fastAppendSteps } from "./kernels/signature";
import { readProgress } from "./options";
import { readShape } from "./shape";
import { levelStarts, logarithm, plainAppendSteps } from "./tensors";

/** Options of `logSignature`. */
export interface LogSignatureOptions {
  /** The length of the longest words. */
  readonly depth: number;
  /**
   * `"brackets"` (the default, and iisignature's): the coefficients in the Lyndon basis. `"words"`
   * (signatory's default): those of the Lyndon words themselves. They differ from depth 3 on.
   */
  readonly basis?: "brackets" | "words";
  /** Is told now and then what share of the points is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

type Points = ArrayLike<ArrayLike<number>>;

/** A block of steps has at most this many numbers, and costs about this many multiplications. */
const BLOCK_NUMBERS = 1 << 14;
const BLOCK_WORK = 1 << 28;

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Checks every point before any work is done, and gives the number of channels. */
function checkPoints(points: unknown): number {
  if (!isList(points)) throw wrongType("points", "an array of points", points);
  if (points.length === 0) throw new LyndonError("TOO_SHORT", "A path needs at least one point");
  let channels = 0;
  for (let k = 0; k < points.length; k++) {
    const point = points[k];
    if (!isList(point)) throw wrongType(`Point ${k}`, "an array of numbers", point);
    channels ||= point.length;
    if (point.length !== channels || channels === 0) {
      const needed = k === 0 ? "it needs at least one" : `point 0 has ${channels}`;
      throw new LyndonError(
        "INVALID_OPTION",
        `Point ${k} has ${point.length} coordinates, but ${needed}`,
        k,
      );
    }
    for (let channel = 0; channel < channels; channel++) {
      const value = point[channel];
      if (Number.isFinite(value)) continue;
      const place = `Coordinate ${channel} of point ${k}`;
      throw typeof value === "number"
        ? new LyndonError("OUT_OF_RANGE", `${place} is ${describe(value)}`, k)
        : wrongType(place, "a number", value);
    }
  }
  return channels;
}

function stepsBetween(points: Points, first: number, last: number, channels: number): Float64Array {
  const steps = new Float64Array((last - first) * channels);
  for (let k = first, at = 0; k < last; k++) {
    const from = points[k];
    const to = points[k + 1];
    for (let channel = 0; channel < channels; channel++) steps[at++] = to[channel] - from[channel];
  }
  return steps;
}

/**
 * The log-signature of the path that joins the points by straight lines: one coordinate for each
 * Lyndon word over the channels, shorter words first. `logSignatureLabels` names them.
 *
 * @remarks O(channels^depth) time per point. The set-up for a shape is remembered between calls. A
 * depth above 16, or channels^depth above 2^22, is `TOO_LARGE`. A point of another length is an
 * `INVALID_OPTION` and one that is not finite is `OUT_OF_RANGE`, with its index as the position.
 * @example
 * ```js
 * import { logSignature } from "@lyndon/lie";
 *
 * // One step right and one up, which encloses half a unit with its chord.
 * logSignature([[0, 0], [1, 0], [1, 1]], { depth: 2 }); // => Float64Array.of(1, 1, 0.5)
 * ```
 */
export function logSignature(
  points: ArrayLike<ArrayLike<number>>,
  options: LogSignatureOptions,
): Float64Array {
  const given = readOptions(options);
  const onProgress = readProgress(given.onProgress);
  const shape = readShape(checkPoints(points), given);
  const { channels, depth } = shape;
  const signature = allocate(Float64Array, levelStarts(channels, depth)[depth + 1]);
  const block = Math.ceil(Math.min(BLOCK_NUMBERS / channels, BLOCK_WORK / signature.length));
  for (let first = 0, end = points.length - 1; first < end; first += block) {
    onProgress?.(first / end);
    const steps = stepsBetween(points, first, Math.min(first + block, end), channels);
    if (!fastAppendSteps(signature, steps, channels, depth))
      plainAppendSteps(signature, steps, channels, depth);
  }
  const coordinates = coordinatesOf(logarithm(signature, channels, depth), planFor(shape));
  if (!coordinates.every(Number.isFinite)) {
    throw new LyndonError(
      "OUT_OF_RANGE",
      `At depth ${depth} the result overflows a double. Scale the points down.`,
    );
  }
  onProgress?.(1);
  return coordinates;
}
