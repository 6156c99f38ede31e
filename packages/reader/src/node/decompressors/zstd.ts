import { LyndonError } from "@lyndon/core";
import { ZSTDDecoder } from "zstddec/stream";
import { ByteQueue } from "./byte-queue";
import { damaged, outOfMemory, unsupported } from "./errors";
import { lazyDecoder } from "./webassembly";

/** The reference decoder, as zstddec compiles it. */
interface Decoder {
  readonly memory: WebAssembly.Memory;
  malloc(size: number): number;
  free(address: number): void;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  /** Returns 0 at the end of a frame, a positive number within one, or an error code negated. */
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const Code = {
  largeWindow: 16,
  corruption: 20,
  missingTable: 30,
  wrongDictionary: 32,
  noMemory: 64,
} as const;

/** The size of the buffers for input and output, which is that of the largest block. */
const CAPACITY = 1 << 17;
/** The decoder is told of each buffer in three 32-bit fields: address, size and position. */
const DESCRIPTOR_BYTES = 12;

/**
 * Where there is a `fetch`, zstddec uses it to decode its own base64. That starts Node's HTTP client,
 * which ends the process if its own WebAssembly finds no memory. Nothing else runs while it is hidden.
 */
function withoutFetch<T>(action: () => T): T {
  const property = Object.getOwnPropertyDescriptor(globalThis, "fetch");
  Reflect.deleteProperty(globalThis, "fetch");
  try {
    return action();
  } finally {
    if (property) Object.defineProperty(globalThis, "fetch", property);
  }
}

// The package's own loop cannot wait for input, and discards the error codes. So this uses its
// WebAssembly directly, and package.json names the exact version. Only the first caller can reach that
// WebAssembly, so the build bundles a copy of the package, which no other code can start.
const loadDecoder = lazyDecoder("zstd", async () => {
  const loader = new ZSTDDecoder();
  const finishLoading = loader._init.bind(loader);
  let decoder: Decoder | undefined;
  loader._init = (source): void => {
    finishLoading(source);
    decoder = source.instance.exports as unknown as Decoder;
  };
  await withoutFetch(() => loader.init());
  return decoder as Decoder;
});

function errorFor(code: number): LyndonError {
  switch (code) {
    case Code.noMemory:
      return outOfMemory("zstd");
    case Code.largeWindow:
      return unsupported("zstd", "a window of over 128 MiB", "zstd -dc --long=31");
    case Code.wrongDictionary:
      return unsupported("zstd", "a separate dictionary", "zstd -dc -D DICTIONARY");
    case Code.corruption:
    case Code.missingTable:
      // A frame need not say that it was made with a dictionary.
      return new LyndonError(
        "PARSE_ERROR",
        "The zstd data refers to content that it does not hold. If it was made with -D or --patch-from, " +
          "decompress it first with zstd -dc and the same option. Otherwise, download or copy the file again.",
      );
    default:
      return damaged("zstd");
  }
}

/** Decompresses the frame at the front of the queue. `room` holds two descriptors and two buffers. */
async function* frame(
  decoder: Decoder,
  context: number,
  room: number,
  queue: ByteQueue,
): AsyncGenerator<Uint8Array> {
  const input = room + 2 * DESCRIPTOR_BYTES;
  const output = input + CAPACITY;
  // A view is lost whenever the memory grows.
  const heap = (): Uint8Array => new Uint8Array(decoder.memory.buffer);
  const fields = (): Uint32Array => new Uint32Array(decoder.memory.buffer, room, 6);
  for (;;) {
    const bytes = queue.bytes.subarray(0, CAPACITY);
    heap().set(bytes, input);
    fields().set([input, bytes.length, 0, output, CAPACITY, 0]);
    const result = decoder.ZSTD_decompressStream(context, room + DESCRIPTOR_BYTES, room);
    if (result < 0) throw errorFor(-result);
    const [, , used, , , length] = fields();
    queue.drop(used);
    if (length > 0) yield heap().slice(output, output + length);
    if (result === 0) return;
    if (length < CAPACITY && !(await queue.fill(1))) throw damaged("zstd");
  }
}

/** Decompresses zstd. */
export async function* zstd(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const queue = new ByteQueue(chunks);
  try {
    const decoder = await loadDecoder();
    const context = decoder.ZSTD_createDCtx();
    const room = decoder.malloc(2 * (DESCRIPTOR_BYTES + CAPACITY));
    try {
      if (context === 0 || room === 0) throw outOfMemory("zstd");
      do yield* frame(decoder, context, room, queue);
      while (await queue.skipZeros());
    } finally {
      decoder.free(room);
      decoder.ZSTD_freeDCtx(context);
    }
  } finally {
    await queue.close();
  }
}
