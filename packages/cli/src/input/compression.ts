import { explained } from "../failure";
import { compressionOf, isUndecided } from "./decompressors/signatures";

/** The bytes of a file, decompressed if it is xz, zstd or bzip2. The reader itself handles gzip. */
export async function* decompressed(
  name: string,
  chunks: Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const iterator = chunks[Symbol.iterator]();
  try {
    // Nothing more is read once the format is known, so that a slow pipe is answered at once.
    let head = Buffer.alloc(0);
    while (isUndecided(head)) {
      const step = iterator.next();
      if (step.done) break;
      head = Buffer.concat([head, step.value]);
    }
    // eslint-disable-next-line @typescript-eslint/require-await -- The command's reads block.
    const whole = (async function* (): AsyncGenerator<Uint8Array> {
      yield head;
      for (let step = iterator.next(); !step.done; step = iterator.next()) yield step.value;
    })();
    const format = compressionOf(head);
    yield* format ? (await import("./decompressors"))[format](whole) : whole;
  } catch (error) {
    throw explained(error, name);
  } finally {
    iterator.return?.();
  }
}
