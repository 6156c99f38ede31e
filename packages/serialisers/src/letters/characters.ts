import { LyndonError } from "@lyndon/core";
import { describe, escapeControls, typedArrayKind } from "@lyndon/core/internal";
import type { Labels } from "@lyndon/trees/internal";

/** A byte as the character with its code. A string stays as it is, and anything else throws. */
export function characterOf(letter: unknown, position: number): string {
  if (typeof letter === "string") return letter;
  if (typeof letter === "number" && letter === (letter & 0xff)) return String.fromCharCode(letter);
  const message = `The characters option needs bytes, but letter ${position} is ${escapeControls(describe(letter))}.`;
  throw new LyndonError("INVALID_LETTER", message, position);
}

/** The same for all the letters of a forest. */
export function asCharacters(labels: Labels, leafCount: number): Labels {
  const { isText, values } = labels;
  if (isText) return labels;
  if (typedArrayKind(values) !== "Uint8Array")
    for (let leaf = 0; leaf < leafCount; leaf++) characterOf(values[leaf], leaf);
  return { isText: true, values };
}
