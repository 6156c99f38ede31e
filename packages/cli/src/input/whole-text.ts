import { getHeapStatistics } from "node:v8";
import { readText } from "@lyndon/reader";
import { Failure } from "../failure";
import type { Source } from "./sources";

/** The part of V8's heap limit that only short-lived objects may use. */
const YOUNG_BYTES = 48 * 2 ** 20;
const ALWAYS_FITS = 1 << 20;

function lineCount(chunk: Uint8Array): number {
  const end = chunk.includes(0x0a) ? 0x0a : 0x0d;
  let count = 0;
  for (let k = 0; k < chunk.length; k++) if (chunk[k] === end) count++;
  return count;
}

/**
 * A whole file as text, through gzip and any byte-order mark. V8 aborts when its heap is full, so a
 * text that would not fit there once parsed, at `heapPerByte` bytes for each of its own and
 * `heapPerLine` for each line, is refused.
 */
export function wholeText(
  source: Source,
  heapPerByte: number,
  encoding?: string,
  heapPerLine = 0,
): Promise<string> {
  const { heap_size_limit: heap, used_heap_size: used } = getHeapStatistics();
  const limit = Math.max(ALWAYS_FITS, (heap - YOUNG_BYTES - used) / heapPerByte);
  let isTooLarge = false;
  async function* capped(
    chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  ): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length + (heapPerLine && (lineCount(chunk) * heapPerLine) / heapPerByte);
      isTooLarge ||= size > limit;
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
      `${name}: the text does not fit in Node's heap. Split the ` +
      "file, or raise the limit, as in NODE_OPTIONS=--max-old-space-size=8000.";
    throw new Failure(message, "TOO_LARGE");
  });
}
