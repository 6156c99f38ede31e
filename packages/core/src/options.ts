import { LyndonError, wrongType } from "./errors";
import { isWord } from "./word/kinds";

/** Checks that `options` is an object of named options, and not a word given in their place. */
export function readOptions(options: unknown): Record<string, unknown> {
  if (typeof options !== "object" || options === null || isWord(options)) {
    throw wrongType("options", "an object of named options", options);
  }
  return options as Record<string, unknown>;
}

/** Checks that `value` is a safe integer of at least `least`. */
export function readWholeNumber(name: string, value: unknown, least = 0): number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (!Number.isInteger(value) || value < least) {
    const message = `${name} must be a whole number of at least ${least}; got ${value}`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  if (!Number.isSafeInteger(value)) {
    throw new LyndonError("TOO_LARGE", `${name} must be below 2^53; got ${value}`);
  }
  return value;
}
