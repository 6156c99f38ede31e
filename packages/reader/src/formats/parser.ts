import type { Place } from "../fault";
import type { ParsedRecord } from "../types";

/**
 * Turns chunks into records. Except for raw bytes, a chunk is UTF-8 in whole letters, with line
 * feeds as its only line ends. A parser keeps no reference to a chunk, and throws `Fault`.
 */
export interface Parser {
  /** The records finished so far, for the caller to take away. */
  readonly records: ParsedRecord[];
  push(chunk: Uint8Array): void;
  /** The file has ended. */
  finish(): void;
  place(): Place | undefined;
  /** The records given so far are done with, so that their memory may serve again. */
  recycle?(): void;
}
