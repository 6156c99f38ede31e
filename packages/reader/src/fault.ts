import type { LyndonError, LyndonErrorCode } from "@lyndon/core";
import { lazyPattern, revealed } from "@lyndon/core/internal";
import { errorOf, noticeOf, option, pass, say, type Message } from "./advice";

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
    private readonly wording: Message,
  ) {
    super(noticeOf(wording).message);
  }

  /** The error that the caller sees. A fault of the file as a whole has no place. */
  at(fileName: string, place?: Place): LyndonError {
    return errorOf(this.code, placed(this.wording, fileName, place), place && place.line - 1);
  }
}

/** Reports something doubtful about a file, or about one of its lines. */
export type Warn = (message: Message, place?: Place) => void;

/** The message, after the file and place that it is about. */
export function placed(message: Message, fileName: string, place?: Place): Message {
  let where = revealed(fileName);
  if (place) where += `, line ${place.line}`;
  if (place?.record) where += `, record ${place.record}`;
  if (place?.name) where += ` (${excerpt(place.name)})`;
  return say`${where}: ${message}`;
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
    say`The file contains a NUL byte, so it is binary data or is not UTF-8. ${pass("input", "bytes")} to read the whole file as one word, or name its encoding, as in ${option("encoding", "utf-16le")}.`,
  );
}
