import type { JoinedStrings } from "@lyndon/core";
import { startAt } from "@lyndon/core/internal";
import { bytesOf } from "@lyndon/core/machinery";
import { decodeHeader } from "../utf8";

/** A trimmed header's first word, and the rest. */
export function splitHeader(header: string): [name: string, description: string] {
  const gap = header.search(/\s/);
  return gap < 0 ? [header, ""] : [header.slice(0, gap), header.slice(gap + 1).trimStart()];
}

/** The text of header k of a block. */
export function headerAt({ text, ends }: JoinedStrings, k: number): string {
  const bytes = text.slice(startAt(ends, k), ends[k]);
  return /[\x80-\xff]/.test(bytes) ? decodeHeader(bytesOf(bytes)) : bytes;
}
