import { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";

/** Throws unless `index` is one of the `count` things called `name`. */
export function checkIndex(index: number, count: number, name: string): void {
  if (typeof index !== "number" || index >>> 0 !== index || index >= count) {
    throw badIndex(index, count, name);
  }
}

function badIndex(index: unknown, count: number, name: string): Error {
  if (typeof index !== "number") return wrongType(`A ${name}`, "a number", index);
  const range = count > 0 ? `the valid range is 0 to ${count - 1}` : "there are none";
  return new LyndonError("OUT_OF_RANGE", `There is no ${name} ${index}: ${range}`);
}
