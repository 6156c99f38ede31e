import { LyndonError } from "@lyndon/core";
import { readOptions, readWholeNumber, wrongType } from "@lyndon/core/internal";
import { countLyndonWords } from "@lyndon/generate";
import { readProgress } from "./options";
import { channelsOf, checkPoints, isList, type OnSteps, type Points, type Stretch } from "./paths";
import { planFor } from "./plan";
import { rowsOf } from "./rows";
import { readShape, type Shape } from "./shape";

/** Options of `logSignature`. */
export interface LogSignatureOptions {
  /** The length of the longest words. */
  readonly depth: number;
  /**
   * `"brackets"` gives the coefficients in the Lyndon basis. It is the default, here and in
   * iisignature. `"words"` gives the coefficients of the Lyndon words themselves, and is
   * signatory's default. The two differ from depth 3 on.
   */
  readonly basis?: "brackets" | "words";
  /** Called periodically with the fraction of the points that have been processed, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** Options of `logSignatures`. */
export interface LogSignaturesOptions extends LogSignatureOptions {
  /** Gives a row for each window of this many points, instead of one for each path. */
  readonly window?: number;
  /** How many points each window starts after the one before. Default: 1. */
  readonly step?: number;
}

/** The most values in one result, which then takes 2 GiB. */
const VALUE_LIMIT = 2 ** 28;

/** Turns counts of steps into the shares that `onProgress` is told. */
function reporter(onProgress: unknown, total: number): OnSteps | undefined {
  const report = readProgress(onProgress);
  let done = 0;
  if (!report) return undefined;
  return (count) => {
    report(total > 0 ? (done += count) / total : 1);
  };
}

function rowOf(points: Points, shape: Shape, onProgress?: unknown): Float64Array {
  const last = points.length - 1;
  const onSteps = reporter(onProgress, last);
  checkPoints(points, shape.channels);
  return rowsOf(planFor(shape), [{ points, first: 0, last }], 1, onSteps);
}

/**
 * The log-signature of the path that joins the points by straight lines: one coordinate for each
 * Lyndon word over the channels, shorter words first. `logSignatureLabels` names them.
 *
 * @remarks O(channels^depth) time per point. The set-up for a shape is cached between calls. A
 * depth above 16, or channels^depth above 2^22, throws `TOO_LARGE`. A point with a different number
 * of coordinates throws `INVALID_OPTION`. A point that is not finite throws `OUT_OF_RANGE`. In both
 * cases the error's position is the index of the point.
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
  return rowOf(points, readShape(channelsOf(points), given), given.onProgress);
}

/**
 * The signature of the path that joins the points by straight lines, without its leading 1. It has one
 * value for each word over the channels: shorter words first, and then in lexicographic order, as in
 * iisignature.
 *
 * @remarks Time, limits and errors are those of `logSignature`.
 * @example
 * ```js
 * import { signature } from "@lyndon/lie";
 *
 * signature([[0, 0], [1, 0], [1, 1]], { depth: 2 }); // => Float64Array.of(1, 1, 0.5, 1, 0, 0.5)
 * ```
 */
export function signature(
  points: ArrayLike<ArrayLike<number>>,
  options: Pick<LogSignatureOptions, "depth">,
): Float64Array {
  const { depth } = readOptions(options);
  return rowOf(points, { ...readShape(channelsOf(points), { depth }), basis: "signature" });
}

/**
 * The log-signatures of many paths, as one table with a row for each path. With `window`, there is a row
 * for each window of each path in turn, and a path that is shorter than a window has none. Each row
 * equals the result of `logSignature`.
 *
 * @remarks O(channels^depth) time per point of each row. The paths may differ in length, but must
 * have the same number of channels. Errors are those of `logSignature`, with the path's index as
 * the position. A result of more than 2^28 values throws `TOO_LARGE`.
 * @example
 * ```js
 * import { logSignatures } from "@lyndon/lie";
 *
 * const path = [[0, 0], [1, 0], [1, 1], [3, 1]];
 * logSignatures([path], { depth: 2, window: 3 }); // => Float64Array.of(1, 1, 0.5, 2, 1, -1)
 * ```
 */
export function logSignatures(
  paths: ArrayLike<ArrayLike<ArrayLike<number>>>,
  options: LogSignaturesOptions,
): Float64Array {
  const given = readOptions(options);
  if (!isList(paths)) throw wrongType("paths", "an array of paths", paths);
  const window = given.window === undefined ? 0 : readWholeNumber("window", given.window, 1);
  const step = given.step === undefined ? 1 : readWholeNumber("step", given.step, 1);
  if (!window && given.step !== undefined)
    throw new LyndonError("INVALID_OPTION", "The step option needs the window option");
  const shape = readShape(paths.length > 0 ? channelsOf(paths[0], 0) : 1, given);

  let [rows, steps] = [0, 0];
  for (let k = 0; k < paths.length; k++) {
    channelsOf(paths[k], k);
    const size = window || paths[k].length;
    const count = Math.max(0, Math.floor((paths[k].length - size) / step) + 1);
    rows += count;
    steps += count * (size - 1);
  }
  const width = Number(countLyndonWords({ alphabet: shape.channels, maxLength: shape.depth }));
  if (rows * width > VALUE_LIMIT) {
    const message = `${rows} rows of ${width} values exceed the limit of 2^28 values. Split the input.`;
    throw new LyndonError("TOO_LARGE", message);
  }
  for (let k = 0; k < paths.length; k++) checkPoints(paths[k], shape.channels, k);

  function* stretches(): Generator<Stretch> {
    for (let k = 0; k < paths.length; k++) {
      const points = paths[k];
      const size = window || points.length;
      for (let first = 0; first + size <= points.length; first += step)
        yield { points, first, last: first + size - 1 };
    }
  }
  return rowsOf(planFor(shape), stretches(), rows, reporter(given.onProgress, steps));
}
