import { readText } from "@lyndon/reader";
import { gunzip } from "./gunzip";
import type { Source } from "./sources";

/** A whole file as text, through gzip and any byte-order mark. */
export function wholeText({ name, chunks }: Source, encoding?: string): Promise<string> {
  return readText(chunks, { fileName: name, encoding, gunzip });
}
