import type { LyndonError } from "@lyndon/core";
import * as xzDecompress from "xz-decompress";
import { ByteQueue } from "./byte-queue";
import { damaged, outOfMemory, unsupported } from "./errors";
import { compressionOf } from "../../layers/compression";
import { lazyDecoder } from "./webassembly";

/** XZ Embedded, as xz-decompress compiles it. */
interface Decoder {
  readonly memory: WebAssembly.Memory;
  create_context(): number;
  destroy_context(context: number): void;
  /** A length of 0 says that the input has ended. */
  supply_input(context: number, length: number): void;
  get_next_output(context: number): number;
}

/** The 32-bit fields of a context. Its buffers for input and output have the same capacity. */
const Field = { capacity: 0, input: 1, inputUsed: 2, output: 4, outputLength: 5 } as const;
const Result = { ok: 0, end: 1, noMemory: 3, largeDictionary: 4, options: 6 } as const;

const HEADER_BYTES = 12;
const CHECK_OFFSET = 7;
const SHA_256 = 10;

// The package's stream class blocks while another is open, and does not expose the error codes.
// So this uses its WebAssembly directly, and package.json names the exact version.
const loadDecoder = lazyDecoder("xz", async () => {
  // The package is CommonJS, and loaders differ on whether its exports are under `default`.
  const { XzReadableStream } =
    (xzDecompress as { default?: typeof xzDecompress }).default ?? xzDecompress;
  const loader = XzReadableStream as unknown as {
    _getModuleInstance(): Promise<void>;
    _moduleInstance: { exports: Decoder };
  };
  await loader._getModuleInstance();
  return loader._moduleInstance.exports;
});

/**
 * The decoder verifies the checksum of a header before it objects to the options there. `lastRead`
 * is then the header of a stream, which names the check, or the end of that of a block, which names the filters.
 */
function errorFor(result: number, lastRead: Uint8Array): LyndonError {
  if (result === Result.noMemory) return outOfMemory("xz");
  if (result === Result.largeDictionary) return unsupported("xz", "a dictionary of over 64 MiB");
  if (result !== Result.options) return damaged("xz");
  if (compressionOf(lastRead) !== "xz") {
    return unsupported("xz", "a filter other than plain LZMA2, such as --x86 or --delta");
  }
  const isSha256 = lastRead[CHECK_OFFSET] === SHA_256;
  return unsupported("xz", isSha256 ? "a SHA-256 check" : "an unknown kind of check");
}

/** The decoder itself moves from one stream to the next, and skips the padding between them. */
async function* streams(
  decoder: Decoder,
  context: number,
  queue: ByteQueue,
): AsyncGenerator<Uint8Array> {
  // A view is lost whenever the memory grows.
  const heap = (): Uint8Array => new Uint8Array(decoder.memory.buffer);
  const fields = (): Uint32Array => new Uint32Array(decoder.memory.buffer, context, 6);
  const [capacity, input, output] = [Field.capacity, Field.input, Field.output].map(
    (field) => fields()[field],
  );
  let lastRead = new Uint8Array(0);
  for (let result: number = Result.ok; result !== Result.end;) {
    await queue.fill(1);
    const bytes = queue.bytes.subarray(0, capacity);
    heap().set(bytes, input);
    decoder.supply_input(context, bytes.length);
    fields()[Field.outputLength] = 0;
    result = decoder.get_next_output(context);
    const used = bytes.subarray(0, fields()[Field.inputUsed]);
    lastRead = Uint8Array.of(...lastRead, ...used.subarray(-HEADER_BYTES)).subarray(-HEADER_BYTES);
    if (result !== Result.ok && result !== Result.end) throw errorFor(result, lastRead);
    queue.drop(used.length);
    const length = fields()[Field.outputLength];
    if (length > 0) yield heap().slice(output, output + length);
  }
}

/** Decompresses xz. As the format requires, zeros may pad a stream only in multiples of four. */
export async function* xz(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const queue = new ByteQueue(chunks);
  try {
    const decoder = await loadDecoder();
    const context = decoder.create_context();
    if (context === 0) throw outOfMemory("xz");
    try {
      yield* streams(decoder, context, queue);
    } finally {
      decoder.destroy_context(context);
    }
  } finally {
    await queue.close();
  }
}
