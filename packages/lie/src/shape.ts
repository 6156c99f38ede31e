import { LyndonError } from "@lyndon/core";
import { describe, readWholeNumber, wrongType } from "@lyndon/core/internal";
import { basisSize } from "./options";

/** Which values are wanted of a path: its log-signature in some basis, or its signature. */
export interface Shape {
  readonly channels: number;
  readonly depth: number;
  readonly basis: "brackets" | "words" | "signature";
}

const DEPTH_LIMIT = 16;
const WORD_LIMIT = 2 ** 22;
const CHANNEL_LIMIT = 2 ** 15;

export function readShape(channels: number, options: Record<string, unknown>): Shape {
  const depth = readWholeNumber("depth", options.depth, 1);
  const { basis = "brackets" } = options;
  if (typeof basis !== "string") throw wrongType("basis", "a string", basis);
  if (basis !== "brackets" && basis !== "words") {
    throw new LyndonError(
      "INVALID_OPTION",
      `basis must be "brackets" or "words"; got ${describe(basis)}`,
    );
  }
  if (depth > DEPTH_LIMIT || channels > CHANNEL_LIMIT || channels ** depth > WORD_LIMIT) {
    const asked = `Depth ${depth} in ${channels} channels has ${basisSize(channels, depth)} coordinates`;
    throw new LyndonError(
      "TOO_LARGE",
      `${asked}. The limits are ${DEPTH_LIMIT} for the depth, 2^15 for the number of channels, and 2^22 for channels^depth.`,
    );
  }
  return { channels, depth, basis };
}
