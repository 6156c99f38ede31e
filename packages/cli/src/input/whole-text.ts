import { getHeapStatistics } from "node:v8";
import { readText } from "@lyndon/reader";
import { Failure } from "../failure";
import { megabytes } from "../output/numbers";
import type { Source } from "./sources";

/** The part of V8's heap limit that only short-lived objects may use. */
const YOUNG_BYTES = 48 * 2 ** 20;
const ALWAYS_FITS = 1 << 20;

/**
 * A whole file as text, through gzip and any byte-order mark. V8 aborts when its heap is full, so a
 * text that would not fit there once parsed, at `heapPerByte` bytes for each of its own, is refused.
 */
export function wholeText(source: Source, heapPerByte: number, encoding?: string): Promise<string> {
  const { heap_size_limit: heap, used_heap_size: used } = getHeapStatistics();
  const limit = Math.max(ALWAYS_FITS, (heap - YOUNG_BYTES - used) / heapPerByte);
  let isTooLarge = false;
  async function* capped(
    chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  ): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of chunks) {
      isTooLarge ||= (size += chunk.length) > limit;
      if (isTooLarge) throw new RangeError("The text is too large");
      yield chunk;
    }
  }
  const { name, chunks } = source;
  const options = { fileName: name, encoding };
  return readText(capped(chunks), {
    ...options,
    gunzip: (data) => capped(source.gunzip(data)),
  }).catch((error: unknown) => {
    // The reader takes any error from gunzip for damage.
    if (!isTooLarge) throw error;
    const message =
      `${name}: more than ${megabytes(limit)} of text does not fit in Node's heap. Split the ` +
      "file, or raise the limit, as in NODE_OPTIONS=--max-old-space-size=8000.";
    throw new Failure(message, "TOO_LARGE");
  });
}
