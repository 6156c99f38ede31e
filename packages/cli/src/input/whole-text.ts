import { getHeapStatistics } from "node:v8";
import { readText, readTextChunks } from "@lyndon/reader";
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
 * The text of a source, through gzip and any byte-order mark. V8 aborts when its heap is full, so a
 * text that would not fit there once parsed, at `heapPerByte` bytes for each of its own and
 * `heapPerLine` for each line, is refused.
 */
export class HeldText {
  /** Whether it has been nothing but white space so far. */
  isBlank = true;
  #size = 0;

  constructor(
    private readonly source: Source,
    private readonly heapPerByte: number,
    private readonly encoding?: string,
    private readonly watch?: (chunk: Uint8Array) => void,
    private readonly heapPerLine = 0,
  ) {}

  /** The text so far is no longer held. */
  release(): void {
    this.#size = 0;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    const { name, chunks, gunzip } = this.source;
    const { encoding, heapPerByte, heapPerLine } = this;
    const { heap_size_limit: heap, used_heap_size: used } = getHeapStatistics();
    const limit = Math.max(ALWAYS_FITS * heapPerByte, heap - YOUNG_BYTES - used);
    for await (const chunk of readTextChunks(chunks, { fileName: name, encoding, gunzip })) {
      this.#size += chunk.length * heapPerByte + (heapPerLine && lineCount(chunk) * heapPerLine);
      if (this.#size > limit) {
        const message =
          `${name}: the text does not fit in Node's heap. Split the ` +
          "file, or raise the limit, as in NODE_OPTIONS=--max-old-space-size=8000.";
        throw new Failure(message, "TOO_LARGE");
      }
      this.isBlank &&= chunk.every((byte) => byte <= 0x20 || byte >= 0x80);
      this.watch?.(chunk);
      yield chunk;
    }
  }
}

/** A whole file as one string, if it fits as `HeldText` asks. */
export function wholeText(
  source: Source,
  heapPerByte: number,
  encoding?: string,
  heapPerLine = 0,
): Promise<string> {
  const text = new HeldText(source, heapPerByte, encoding, undefined, heapPerLine);
  return readText(text.chunks(), { fileName: source.name, encoding: "utf-8" });
}
