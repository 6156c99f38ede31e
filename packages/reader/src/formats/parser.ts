import type { Place } from "../fault";

/**
 * Turns chunks into words, which it adds to a `BlockBuilder`. Except for raw bytes, a chunk is UTF-8 in
 * whole letters, with line feeds as its only line ends. A parser keeps no reference to a chunk, and
 * throws `Fault`.
 */
export interface Parser {
  push(chunk: Uint8Array): void;
  /** The file has ended. */
  finish(): void;
  place(): Place | undefined;
  /** Called before the words so far become a block. */
  flush?(): void;
}
