import { LyndonError, type LyndonErrorCode } from "@lyndon/core";
import { lazyPattern, revealed } from "@lyndon/core/internal";

const VISIBLE = /* @__PURE__ */ lazyPattern(String.raw`[\p{L}\p{N}\p{P}\p{S}]`);

/** How far reading has come. Lines and records count from 1. */
export interface Place {
  readonly line: number;
  readonly record?: number;
  readonly name?: string;
}

/** Something wrong with a file, thrown by a layer that need not know the file's name or the line. */
export class Fault extends Error {
  constructor(
    readonly code: LyndonErrorCode,
    message: string,
  ) {
    super(message);
  }

  /** The error that the caller sees. A fault of the file as a whole has no place. */
  at(fileName: string, place?: Place): LyndonError {
    return new LyndonError(
      this.code,
      placed(this.message, fileName, place),
      place && place.line - 1,
    );
  }
}

/** Reports something doubtful about a file, or about one of its lines. */
export type Warn = (message: string, place?: Place) => void;

/** The message, after the file and place that it is about. */
export function placed(message: string, fileName: string, place?: Place): string {
  let where = revealed(fileName);
  if (place) where += `, line ${place.line}`;
  if (place?.record) where += `, record ${place.record}`;
  if (place?.name) where += ` (${excerpt(place.name)})`;
  return `${where}: ${message}`;
}

/** The printable start of a text that may be of any length. */
export function excerpt(text: string): string {
  return revealed(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

/** A letter as a message shows it: itself if it is visible ASCII, else with its code point. */
export function showLetter(point: number): string {
  const letter = String.fromCodePoint(point);
  if (point > 0x20 && point < 0x7f) return `"${letter}"`;
  const code = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  return VISIBLE().test(letter) ? `"${letter}" (${code})` : code;
}

/** The fault of a NUL byte where text should be. */
export function notText(): Fault {
  return new Fault(
    "UNSUPPORTED_FORMAT",
    "The file contains a NUL byte, so it is binary data or is not UTF-8. Pass --input bytes to read the " +
      "whole file as one word, or name its encoding, as in --encoding utf-16le.",
  );
}
