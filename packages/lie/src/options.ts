import { wrongType } from "@lyndon/core/internal";

export function readProgress(onProgress: unknown): ((share: number) => void) | undefined {
  if (onProgress === undefined || typeof onProgress === "function")
    return onProgress as ((share: number) => void) | undefined;
  throw wrongType("onProgress", "a function", onProgress);
}

/** About how many Lyndon words there are up to a length, for a message. */
export function basisSize(letters: number, length: number): string {
  if (letters === 1) return "1";
  const digits = length * Math.log10(letters) + Math.log10(letters / (letters - 1) / length);
  return digits < 9
    ? `about ${Number((10 ** digits).toPrecision(2))}`
    : `about 10^${Math.round(digits)}`;
}
