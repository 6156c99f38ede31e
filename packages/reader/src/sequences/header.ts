import { LyndonError, type JoinedStrings } from "@lyndon/core";
import { startAt } from "@lyndon/core/internal";
import { bytesOf } from "@lyndon/core/machinery";
import type { RecordBlock } from "../types";
import { decodeHeader } from "../utf8";

/** A trimmed header's first word, and the rest. */
export function splitHeader(header: string): [name: string, description: string] {
  const gap = header.search(/\s/);
  return gap < 0 ? [header, ""] : [header.slice(0, gap), header.slice(gap + 1).trimStart()];
}

/**
 * The whole header of word `k` of a block, as text. It is `""` if the format has no headers. A header that
 * is not UTF-8 is read as Windows-1252.
 *
 * @remarks The time is proportional to the length of the header.
 * @example
 * ```js
 * import { headerAt, readBlocks } from "@lyndon/reader";
 *
 * for await (const block of readBlocks(Buffer.from(">pA  a plasmid\nACGT\n"))) {
 *   headerAt(block, 0); // => "pA  a plasmid"
 * }
 * ```
 */
export function headerAt(block: RecordBlock, k: number): string {
  if (!Number.isInteger(k) || k < 0 || k >= block.ends.length)
    throw new LyndonError("OUT_OF_RANGE", `The block has no word ${k}.`);
  return block.headers ? headerIn(block.headers, k) : "";
}

export function headerIn({ text, ends }: JoinedStrings, k: number): string {
  const bytes = text.slice(startAt(ends, k), ends[k]);
  return /[\x80-\xff]/.test(bytes) ? decodeHeader(bytesOf(bytes)) : bytes;
}
