import { LyndonError } from "@lyndon/core";
import { describe, wrongType } from "@lyndon/core/internal";

export type Points = ArrayLike<ArrayLike<number>>;

/** The points of a path from `first` to `last`, both included. */
export interface Stretch {
  readonly points: Points;
  readonly first: number;
  readonly last: number;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** What a message adds to say which of several paths it is about. */
const inPath = (path: number | undefined): string => (path === undefined ? "" : ` of path ${path}`);

/** Checks that there is a first point, and gives the number of its coordinates. */
export function channelsOf(points: unknown, path?: number): number {
  if (!isList(points))
    throw wrongType(path === undefined ? "points" : `Path ${path}`, "an array of points", points);
  if (points.length === 0)
    throw new LyndonError(
      "TOO_SHORT",
      `${path === undefined ? "A path" : `Path ${path}`} needs at least one point`,
      path,
    );
  const point = points[0];
  if (!isList(point)) throw wrongType(`Point 0${inPath(path)}`, "an array of numbers", point);
  if (point.length > 0) return point.length;
  throw new LyndonError(
    "INVALID_OPTION",
    `Point 0${inPath(path)} needs at least one coordinate`,
    path ?? 0,
  );
}

/** Checks every point. An error's position is that of the path if it has one, or else of the point. */
export function checkPoints(points: ArrayLike<unknown>, channels: number, path?: number): void {
  for (let k = 0; k < points.length; k++) {
    const point = points[k];
    if (!isList(point)) throw wrongType(`Point ${k}${inPath(path)}`, "an array of numbers", point);
    if (point.length !== channels) {
      const fault = `Point ${k}${inPath(path)} has ${point.length} coordinates, but the first has ${channels}`;
      throw new LyndonError("INVALID_OPTION", fault, path ?? k);
    }
    for (let channel = 0; channel < channels; channel++) {
      const value = point[channel];
      if (Number.isFinite(value)) continue;
      const place = `Coordinate ${channel} of point ${k}${inPath(path)}`;
      throw typeof value === "number"
        ? new LyndonError("OUT_OF_RANGE", `${place} is ${describe(value)}`, path ?? k)
        : wrongType(place, "a number", value);
    }
  }
}

/** Is told of each further number of steps that are done. */
export type OnSteps = (count: number) => void;

/** A path of so many steps is worked out in halves, which the kernel can do at the same time. */
export const LONG_PATH = 64;

/** The halves of a long stretch. The plain version takes them too, so that it rounds alike. */
export function halvesOf({ points, first, last }: Stretch): [Stretch, Stretch] | undefined {
  if (last - first < LONG_PATH) return undefined;
  const middle = first + ((last - first) >> 1);
  return [
    { points, first, last: middle },
    { points, first: middle, last },
  ];
}
