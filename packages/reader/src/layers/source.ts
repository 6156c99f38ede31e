import { typedArrayKind, wrongType } from "@lyndon/core/internal";
import type { BlobLike, ByteSource } from "../types";

/** Longer chunks are cut to this size, which bounds what each later layer holds. */
const CHUNK = 1 << 18;
const BLOB_SLICE = 4 * CHUNK;

/** The caller's source as plain, non-empty chunks of bounded size. Its owner must `close` it. */
export class Source implements AsyncIterable<Uint8Array> {
  private readonly iterable: Iterable<unknown> | AsyncIterable<unknown>;
  private iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  private waiting = false;

  constructor(source: ByteSource | BlobLike) {
    if (isBytes(source)) this.iterable = [source];
    else if (isIterable(source)) this.iterable = source;
    else if (isBlob(source)) this.iterable = slicesOf(source);
    else
      throw wrongType(
        "source",
        "a Uint8Array, or an iterable or async iterable of them, or a Blob",
        source,
      );
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    this.iterator =
      Symbol.asyncIterator in this.iterable
        ? this.iterable[Symbol.asyncIterator]()
        : this.iterable[Symbol.iterator]();
    while (this.iterator) {
      this.waiting = true;
      const step: IteratorResult<unknown> = await this.iterator.next();
      this.waiting = false;
      if (step.done) this.iterator = undefined;
      else yield* pieces(step.value);
    }
  }

  /** Tells a source that has not ended that no more will be read. */
  async close(): Promise<void> {
    const { iterator } = this;
    this.iterator = undefined;
    // A failure to close must not hide the reason for closing.
    const closed = (async () => iterator?.return?.())().catch(() => undefined);
    // A gunzip that reads ahead may be waiting on a silent pipe, and `return` queues behind it.
    if (!this.waiting) await closed;
  }
}

function isBlob(value: unknown): value is BlobLike {
  const { size, slice, arrayBuffer } = Object(value) as Record<string, unknown>;
  return (
    typeof size === "number" && typeof slice === "function" && typeof arrayBuffer === "function"
  );
}

async function* slicesOf(blob: BlobLike): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < blob.size; start += BLOB_SLICE)
    yield new Uint8Array(await blob.slice(start, start + BLOB_SLICE).arrayBuffer());
}

/** A chunk from outside as plain views of bounded size. */
export function* pieces(chunk: unknown): Generator<Uint8Array> {
  if (!isBytes(chunk)) throw wrongType("Each chunk", "a Uint8Array", chunk);
  for (let start = 0; start < chunk.length; start += CHUNK) {
    const length = Math.min(CHUNK, chunk.length - start);
    yield new Uint8Array(chunk.buffer, chunk.byteOffset + start, length);
  }
}

export function isBytes(value: unknown): value is Uint8Array {
  return typedArrayKind(value) === "Uint8Array";
}

export function isIterable(value: unknown): value is Iterable<unknown> | AsyncIterable<unknown> {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
  return Symbol.asyncIterator in value || Symbol.iterator in value;
}
