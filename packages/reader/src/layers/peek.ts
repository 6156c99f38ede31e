import type { Chunks } from "../types";

/** The start of a stream, and the whole stream to read again. */
export interface Peeked {
  readonly head: Uint8Array;
  readonly chunks: Chunks;
}

/**
 * Reads until the head has `limit` bytes, or is `enough`, or the stream ends. A failure on the way
 * is kept for its place in the stream, so that it is reported at its own line.
 */
export async function peek(
  chunks: Chunks,
  limit: number,
  enough: (head: Uint8Array) => boolean,
): Promise<Peeked> {
  const iterator = chunks[Symbol.asyncIterator]();
  let seen: Uint8Array = new Uint8Array(0);
  let ended = false;
  let failure: { error: unknown } | undefined;
  try {
    while (!ended && seen.length < limit && !enough(seen)) {
      const step = await iterator.next();
      if (step.done) ended = true;
      else seen = concat(seen, step.value);
    }
  } catch (error) {
    if (seen.length === 0) throw error;
    failure = { error };
  }

  // Not a generator: one that is closed before it starts would leave `iterator` open.
  let unread = seen.length > 0;
  const replay: AsyncIterableIterator<Uint8Array> = {
    [Symbol.asyncIterator]: () => replay,
    async next() {
      if (unread) {
        unread = false;
        return { value: seen };
      }
      if (failure) throw failure.error;
      return iterator.next();
    },
    async return() {
      await iterator.return?.();
      return { done: true, value: undefined };
    },
  };
  return { head: seen.subarray(0, limit), chunks: replay };
}

export function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Stops a stream that will not be read. */
export async function abandon(chunks: Chunks): Promise<void> {
  await chunks[Symbol.asyncIterator]().return?.();
}
