import { allocate, checkWord, typedArrayKind, wrongType } from "@lyndon/core/internal";
import type { CopyLetters } from "@lyndon/core/machinery";

/** Nucleotide codes: a string, or its ASCII bytes as `@lyndon/reader` gives them. */
export type Sequence = string | Uint8Array;

/** Where a circle's least rotation starts, with strands whose letters are made on demand. */
export interface Cut {
  readonly start: number;
  readonly strand: "+" | "-";
  /** The strand that holds the least rotation, and the other one if both count. Neither is rotated. */
  readonly own: CopyLetters;
  readonly opposite: CopyLetters | undefined;
}

export function checkSequence(sequence: unknown): asserts sequence is Sequence {
  if (typeof sequence !== "string" && typedArrayKind(sequence) !== "Uint8Array") {
    throw wrongType("A sequence", "a string or a Uint8Array", sequence);
  }
  checkWord(sequence);
}

export function codeAt(sequence: Sequence, position: number): number {
  return typeof sequence === "string" ? sequence.charCodeAt(position) : sequence[position];
}

/** As many new bytes as the sequence has letters, in a `Buffer` if it is one. */
export function bytesLike(sequence: Sequence): Uint8Array {
  if (typeof sequence === "string") return allocate(Uint8Array, sequence.length);
  // Buffer's own constructor is deprecated; its species is not.
  const Kind = sequence.constructor as unknown as { [Symbol.species]: Uint8ArrayConstructor };
  return allocate(Kind[Symbol.species], sequence.length);
}

/** A boolean option. A number for `options` is the index that `map` passes. */
export function flagOf(options: unknown, name: string): boolean | undefined {
  if (options === undefined || typeof options === "number") return undefined;
  if (Object(options) !== options) throw wrongType("options", "an object", options);
  const value = (options as Record<string, unknown>)[name];
  if (value === undefined || typeof value === "boolean") return value;
  throw wrongType(name, "a boolean", value);
}
