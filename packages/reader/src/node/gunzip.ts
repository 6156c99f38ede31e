import type { Gunzip } from "node:zlib";

/** How to pace decompression. */
export interface GunzipOptions {
  /**
   * Decompresses each chunk on another thread while the one before is being used. That is quicker
   * for a file, but would hold back the latest lines of a slow pipe. Default: false.
   */
  readonly readAhead?: boolean;
}

/** Deflate expands up to a thousandfold, so the size of a step's input bounds what it holds. */
const LEAST_STEP_BYTES = 1 << 11;
const GREATEST_STEP_BYTES = 1 << 16;
/** Steps shrink where the data compresses well, so that each yields about this much at most. */
const OUTPUT_BYTES = 1 << 21;

/** Drives zlib one step at a time, so that no output is lost when it fails. */
class Inflater {
  /** What has been decompressed so far, for the caller to take away. */
  readonly output: Uint8Array[] = [];
  /** How much input the next step should take. */
  stepBytes = LEAST_STEP_BYTES;
  #fed = 0;
  #stepOutput = 0;
  #hasEnded = false;
  #fault: Error | undefined;
  #wake = (): void => undefined;

  constructor(private readonly stream: Gunzip) {
    stream.on("data", (piece: Uint8Array) => {
      this.output.push(piece);
      this.#stepOutput += piece.length;
    });
    stream.on("error", (error) => (this.#fault = error));
    stream.on("close", () => {
      this.#wake();
    });
  }

  async push(slice: Uint8Array): Promise<void> {
    this.#stepOutput = 0;
    if (!this.#hasEnded) await this.#step((done) => this.stream.write(slice, done));
    const fitting = Math.floor((OUTPUT_BYTES * slice.length) / (this.#stepOutput + 1));
    this.stepBytes = Math.max(
      LEAST_STEP_BYTES,
      Math.min(fitting, 2 * this.stepBytes, GREATEST_STEP_BYTES),
    );
    // zlib stops silently at a zero byte after a member.
    const rest = this.#hasEnded ? slice : slice.subarray(this.stream.bytesWritten - this.#fed);
    if (rest.some((byte) => byte !== 0)) {
      throw Object.assign(new Error("data after the end of the stream"), { code: "Z_DATA_ERROR" });
    }
    this.#fed += slice.length;
    this.#hasEnded = rest.length > 0;
  }

  async finish(): Promise<void> {
    if (!this.#hasEnded) await this.#step(() => this.stream.end());
  }

  async #step(begin: (done: () => void) => void): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      if (this.stream.closed) resolve();
      else begin(resolve);
    });
    if (this.#fault) throw this.#fault;
  }
}

/**
 * The `gunzip` option of `readWords` and `readText`, for a source that is not a file, such as
 * standard input.
 *
 * @remarks O(n) time. It reads every member, and throws if the data is damaged or truncated, after
 * yielding the data before the error. Only zero bytes may follow the last member. Tapes and some
 * servers pad a file with them.
 * @example
 * ```js
 * import { gzipSync } from "node:zlib";
 * import { readText } from "@lyndon/reader";
 * import { gunzip } from "@lyndon/reader/node";
 *
 * await readText(gzipSync("(a,b);"), { gunzip }); // => "(a,b);"
 * ```
 */
export async function* gunzip(
  chunks: AsyncIterable<Uint8Array>,
  { readAhead = false }: GunzipOptions = {},
): AsyncGenerator<Uint8Array> {
  // Loaded here, since most runs never need it.
  const { createGunzip } = await import("node:zlib");
  // Room for all that a step yields, so that zlib's thread seldom has to come back for more.
  const stream = createGunzip({ chunkSize: OUTPUT_BYTES });
  const inflater = new Inflater(stream);
  const { output } = inflater;
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length;) {
        const slice = chunk.subarray(at, at + inflater.stepBytes);
        at += slice.length;
        const ready = output.length;
        const step = inflater.push(slice);
        // If the caller leaves meanwhile, nobody awaits it.
        step.catch(() => undefined);
        yield* output.splice(0, ready);
        await step;
        if (!readAhead) yield* output.splice(0);
      }
    }
    await inflater.finish();
    yield* output;
  } catch (error) {
    yield* output;
    throw error;
  } finally {
    stream.destroy();
  }
}
