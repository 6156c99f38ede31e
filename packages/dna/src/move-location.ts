import { LyndonError } from "@lyndon/core";
import { describe, readOptions, readWholeNumber, wrongType } from "@lyndon/core/internal";
import { parseLocation, writeLocation, type Location, type Span } from "./location";

/** Where a circle is cut. `canonicalCircle` gives the `start` and the `strand`. */
export interface CircleCut {
  /** The number of bases in the circle. */
  readonly length: number;
  /** The new first base, counted from 0 along `strand`. */
  readonly start: number;
  /**
   * `"-"` if the circle is reverse-complemented, so that its other strand is read. Default: `"+"`.
   */
  readonly strand?: "+" | "-";
}

/** Checks the `start` and `strand` of a cut. An empty circle can be cut only at 0. */
export function readCut(cut: unknown, length: number): Required<CircleCut> {
  const { strand = "+", start: given } = readOptions(cut);
  const start = readWholeNumber("start", given);
  if (start > 0 && start >= length)
    throw new LyndonError(
      "INVALID_OPTION",
      `start must be less than the length (${length}); got ${start}`,
    );
  if (strand !== "+" && strand !== "-")
    throw new LyndonError("INVALID_OPTION", `strand must be "+" or "-"; got ${describe(strand)}`);
  return { length, start, strand };
}

/** The one span that two parts make, if they are apart only because the origin lies between them. */
function united(first: Span, second: Span, length: number): Span | undefined {
  const [low, high] = first.isComplement ? [second, first] : [first, second];
  const meet = (low.start + low.count) % length === 0 && high.start === 0;
  const areWhole = low.count > 0 && high.count > 0 && !low.isOpenAbove && !high.isOpenBelow;
  if (!meet || !areWhole || low.isComplement !== high.isComplement) return undefined;
  return { ...low, count: low.count + high.count, isOpenAbove: high.isOpenAbove };
}

function closedAtOrigin({ operator, parts }: Location, length: number): Location["parts"] {
  const closed: Location["parts"] = [];
  for (const part of parts) {
    const last = operator === "join" ? closed.at(-1) : undefined;
    const both = last && "start" in last && "start" in part && united(last, part, length);
    if (both) closed[closed.length - 1] = both;
    else closed.push(part);
  }
  return closed;
}

/** The same bases, counted along the other strand. */
function turnedOver(span: Span, length: number): Span {
  return {
    start: length - ((span.start + span.count) % length),
    count: span.count,
    isOpenBelow: span.isOpenAbove,
    isOpenAbove: span.isOpenBelow,
    isComplement: !span.isComplement,
  };
}

/** The span's pieces on either side of a new origin, in the order in which they are read. */
function cutAt(origin: number, span: Span, length: number): Span[] {
  const pieces: Span[] = [];
  let start = (span.start - origin + length) % length;
  for (let left = span.count; left > 0 || pieces.length === 0; start = 0) {
    const count = Math.min(left, length - start);
    left -= count;
    const isOpenBelow = span.isOpenBelow && pieces.length === 0;
    pieces.push({
      ...span,
      start,
      count,
      isOpenBelow,
      isOpenAbove: span.isOpenAbove && left === 0,
    });
  }
  return span.isComplement ? pieces.reverse() : pieces;
}

/**
 * The new location of a feature after its circle is cut at another position or
 * reverse-complemented. The location is written as in GenBank and EMBL, and the result names the
 * same bases in the same order. A range that now crosses the origin becomes a `join`, and a `join`
 * across the old origin becomes one range.
 *
 * @remarks O(m) time for a location of m characters. It accepts `join`, `order`, `complement`,
 * partial ends and sites between two bases. A part of another record stays as it is. Throws
 * `PARSE_ERROR` for any other location, such as `102.110`, and for one that lies outside the
 * circle.
 * @example
 * ```js
 * import { canonicalCircle, moveLocation } from "@lyndon/dna";
 *
 * moveLocation("<1..6", { length: 10, start: 4 }); // => "join(<7..10,1..2)"
 *
 * const { start, strand } = canonicalCircle("GATTACAGGC", { bothStrands: true });
 * moveLocation("1..4", { length: 10, start, strand }); // => "complement(1..4)"
 * ```
 */
export function moveLocation(location: string, cut: CircleCut): string {
  if (typeof location !== "string") throw wrongType("A location", "a string", location);
  const length = readWholeNumber("length", readOptions(cut).length, 1);
  const { start, strand } = readCut(cut, length);
  const parsed = parseLocation(location, length);
  const parts = closedAtOrigin(parsed, length).flatMap((part): Location["parts"] =>
    "text" in part
      ? [part]
      : cutAt(start, strand === "-" ? turnedOver(part, length) : part, length),
  );
  return writeLocation({ operator: parsed.operator, parts }, length);
}
