import { LyndonError } from "@lyndon/core";
import type { Compression } from "../../layers/compression";

/** Loads a decoder on first use, and explains why if this process cannot run it. */
export function lazyDecoder<T>(format: Compression, load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  const wayOut = `decompress the file first with ${format} -dc`;
  return async () => {
    if (typeof WebAssembly === "undefined") {
      throw new LyndonError(
        "UNSUPPORTED_FORMAT",
        `Reading ${format} data needs WebAssembly, which is turned off, as it is by node --jitless. Turn it on, or ${wayOut}.`,
      );
    }
    try {
      return await (loading ??= load());
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new LyndonError(
        "TOO_LARGE",
        `There is not enough memory to start the ${format} decoder, for which WebAssembly reserves about 10 GB of address space. Raise the limit (ulimit -v), or ${wayOut}.`,
      );
    }
  };
}
