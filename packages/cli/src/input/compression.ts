import { Failure, ClosedPipe } from "../failure";

/** How the formats start that the reader leaves to the command. Zstd may start with a skippable frame. */
const SIGNATURES = {
  xz: /^fd377a585a00/,
  zstd: /^(28b52ffd|5.2a4d18)/,
  bzip2: /^425a683[1-9](314159265359|177245385090)/,
};
const HEAD_BYTES = 10;
/** The first bytes of those signatures. Any other input is passed on at once, as a slow pipe needs. */
const OPENINGS = /^(fd|28b5|5.2a|425a)/;

/** The bytes of a file, decompressed if it is xz, zstd or bzip2. */
export async function* decompressed(
  name: string,
  chunks: Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const iterator = chunks[Symbol.iterator]();
  try {
    let head = Buffer.alloc(0);
    const opening = (): string => head.toString("hex", 0, HEAD_BYTES);
    while (head.length < 2 || (head.length < HEAD_BYTES && OPENINGS.test(opening()))) {
      const step = iterator.next();
      if (step.done) break;
      head = Buffer.concat([head, step.value]);
    }
    const whole = (function* (): Generator<Uint8Array> {
      yield head;
      yield* { [Symbol.iterator]: (): Iterator<Uint8Array> => iterator };
    })();
    const formats = Object.keys(SIGNATURES) as (keyof typeof SIGNATURES)[];
    const format = formats.find((each) => SIGNATURES[each].test(opening()));
    yield* format
      ? explained(name, format, (await import("./decompressors"))[format](whole))
      : whole;
  } finally {
    iterator.return?.();
  }
}

async function* explained(
  name: string,
  format: string,
  output: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  try {
    yield* output;
  } catch (error) {
    if (error instanceof Failure || error instanceof ClosedPipe) throw error;
    const message = `${name}: The ${format} data is truncated or damaged. Check it with ${format} -t. If that finds no error, pipe the file in through ${format} -dc.`;
    throw new Failure(message, "PARSE_ERROR");
  }
}
