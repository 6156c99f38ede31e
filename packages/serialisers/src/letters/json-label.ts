import { LyndonError } from "@lyndon/core";
import { describe } from "@lyndon/core/internal";
import { escapeControls, quoted } from "@lyndon/core/internal";

/** The types of letter that JSON can hold exactly. */
const LABEL_TYPES: readonly string[] = ["string", "number", "bigint"];

/** What JSON has no number for is a string, which the stated type tells from a string letter. */
export function jsonLabel(letter: unknown): string {
  if (typeof letter !== "number" || !Number.isFinite(letter)) return quoted(String(letter));
  return Object.is(letter, -0) ? "-0" : String(letter);
}

/** The one type of `count` letters. Throws `INVALID_LETTER` if there is none that JSON can hold. */
export function labelTypeOf(count: number, letterAt: (position: number) => unknown): string {
  const type = count > 0 ? typeof letterAt(0) : "string";
  const isAllowed = LABEL_TYPES.includes(type);
  for (let position = 0; position < count; position++) {
    const letter = letterAt(position);
    if (isAllowed && typeof letter === type) continue;
    throw new LyndonError(
      "INVALID_LETTER",
      `To be written as JSON, the letters must be all strings, all numbers or all bigints, but letter ${position} is ${escapeControls(describe(letter))}. Map the letters to one of those types first.`,
      position,
    );
  }
  return type;
}
