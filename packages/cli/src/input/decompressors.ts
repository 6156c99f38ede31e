// The build keeps this file apart from the commands, which load it only for a file that needs it.
import type { UnderlyingSource } from "node:stream/web";
import unbzip2 from "unbzip2-stream";
import xzDecompress from "xz-decompress";
import { ZSTDDecoder } from "zstddec/stream";

/** Each reads every stream of a file, verifies its checksums, and throws if it is damaged or cut short. */
type Decompressor = (
  chunks: Iterable<Uint8Array>,
) => AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export const bzip2: Decompressor = function* (chunks) {
  const output: Uint8Array[] = [];
  // This stream works within `write` and `end`, which throw its errors since nothing listens for them.
  const stream = unbzip2().on("data", (block: Uint8Array) => output.push(block));
  for (const chunk of chunks) {
    stream.write(Buffer.from(chunk));
    yield* output.splice(0);
  }
  stream.end();
  yield* output;
};

export const zstd: Decompressor = async function* (chunks) {
  const decoder = new ZSTDDecoder();
  await decoder.init();
  // On damaged data the decoder does not throw, but stops taking input and yields nothing for ever.
  let idleSteps = 0;
  let chunkLength = 0;
  function* watched(): Generator<Uint8Array> {
    for (const chunk of chunks) {
      [idleSteps, chunkLength] = [0, chunk.length];
      yield chunk;
    }
  }
  for (const piece of decoder.decodeStreaming(watched())) {
    if (piece.length > 0) yield piece;
    else if (++idleSteps > chunkLength) throw new Error("The decoder makes no progress");
  }
};

/** The same bytes, cut after each "Z", which is the last byte of an xz stream's footer. */
function* cutAtFooters(chunks: Iterable<Uint8Array>): Generator<Uint8Array, undefined> {
  for (const chunk of chunks) {
    for (let start = 0, end: number; start < chunk.length; start = end) {
      end = chunk.indexOf(0x5a, start) + 1;
      while (end > 1 && chunk[end - 2] !== 0x59) end = chunk.indexOf(0x5a, end) + 1;
      yield chunk.subarray(start, (end ||= chunk.length));
    }
  }
}

/** The library stops after one stream, and asks for a piece only when it has used up the one before. */
export const xz: Decompressor = async function* (chunks) {
  const pieces = cutAtFooters(chunks);
  try {
    for (let next; (next = pieces.next().value);) {
      // Zeros may pad a stream.
      const start = next.findIndex((byte) => byte !== 0);
      if (start < 0) continue;
      const first = next.subarray(start);
      const source: UnderlyingSource<Uint8Array> = {
        start(controller) {
          controller.enqueue(first);
        },
        pull(controller) {
          const { value } = pieces.next();
          if (value) controller.enqueue(value);
          else controller.close();
        },
      };
      yield* new xzDecompress.XzReadableStream(new ReadableStream(source, { highWaterMark: 0 }));
    }
  } finally {
    pieces.return(undefined);
  }
};
