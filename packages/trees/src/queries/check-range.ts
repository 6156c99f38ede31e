import { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";

/** Throws unless the range from `start` to `end` holds one or more of the `count` things called `name`. */
export function checkRange(start: number, end: number, count: number, name: string): void {
  if (
    !Number.isInteger(start) ||
    !Number.isInteger(end) ||
    start < 0 ||
    start >= end ||
    end > count
  ) {
    throw badRange(start, end, count, name);
  }
}

function badRange(start: unknown, end: unknown, count: number, name: string): Error {
  if (typeof start !== "number") return wrongType("start", "a number", start);
  if (typeof end !== "number") return wrongType("end", "a number", end);
  const reason =
    count === 0
      ? `there are no ${name}`
      : start >= end
        ? "it is empty, because start is not less than end"
        : `start and end must be whole numbers from 0 to ${count}, the number of ${name}`;
  return new LyndonError(
    "OUT_OF_RANGE",
    `The range from ${start} to ${end} is not valid: ${reason}`,
  );
}
