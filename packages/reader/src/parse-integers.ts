import { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
import { integersIn } from "./formats/integers";

/**
 * The word of integers in a text, which is written like a line of the format `"integers"`. Spaces, commas
 * or semicolons separate the integers, and brackets or quotes may enclose them.
 *
 * @remarks O(n) time. Throws `PARSE_ERROR` unless each entry is an integer within ±(2^53 − 1).
 * @example
 * ```js
 * import { parseIntegers } from "@lyndon/reader";
 *
 * parseIntegers("[3, -1, 10]"); // => Float64Array.of(3, -1, 10)
 * ```
 */
export function parseIntegers(text: string): Float64Array {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  const integers = integersIn(text);
  if (typeof integers === "string") throw new LyndonError("PARSE_ERROR", integers);
  return integers;
}
