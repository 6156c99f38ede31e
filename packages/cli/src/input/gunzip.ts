/** Deflate expands up to a thousandfold, so this bounds what one step holds. */
const STEP_BYTES = 1 << 14;

/**
 * All members of a gzip stream; throws if it is damaged or cut short. Nothing is read ahead, and
 * whatever precedes a fault is passed on first, so that the reader names the right record.
 */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import("node:zlib");
  const inflater = createGunzip({ chunkSize: 1 << 16 });
  const ready: Uint8Array[] = [];
  let fault: Error | undefined;
  let wake = (): void => undefined;
  inflater.on("data", (piece: Uint8Array) => ready.push(piece));
  inflater.on("error", (error) => (fault = error));
  inflater.on("close", () => {
    wake();
  });

  async function* step(begin: () => void): AsyncGenerator<Uint8Array> {
    await new Promise<void>((resolve) => {
      wake = resolve;
      if (inflater.closed) resolve();
      else begin();
    });
    yield* ready.splice(0);
    if (fault) throw fault;
  }

  try {
    let fed = 0;
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += STEP_BYTES) {
        const slice = chunk.subarray(at, at + STEP_BYTES);
        if (inflater.bytesWritten === fed)
          yield* step(() =>
            inflater.write(slice, () => {
              wake();
            }),
          );
        // zlib stops without a word at a zero byte after a member. Only padding may follow that.
        const unread = slice.subarray(Math.max(0, inflater.bytesWritten - fed));
        if (unread.some((byte) => byte !== 0)) throw new Error("data after the end of the stream");
        fed += slice.length;
      }
    }
    yield* step(() => inflater.end());
  } finally {
    inflater.destroy();
  }
}
