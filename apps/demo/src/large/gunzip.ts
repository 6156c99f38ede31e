import { Gunzip, gzipSync, ZipPassThrough } from "fflate";

/** Pushed at a time, which bounds what one push can expand to. */
const SLICE = 1 << 15;
/** The input that is kept: enough for a trailer and the long header that may follow it. */
const KEPT = 1 << 18;

/** The CRC-32 and size of what is pushed, which fflate offers only through its ZIP entries. */
function newChecksum(): ZipPassThrough {
  const checksum = new ZipPassThrough("");
  checksum.ondata = () => undefined;
  return checksum;
}

/**
 * Decompresses every member of a gzip stream, and throws if it is cut short or damaged.
 *
 * fflate skips trailers unread, so each is checked here when the next member starts. An empty
 * member is added for the last one: it starts exactly at the end if and only if the stream is whole.
 */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = [];
  let checksum = newChecksum();
  // The latest input, and where it starts in the stream.
  const recent: Uint8Array[] = [];
  let recentStart = 0;
  let pushed = 0;
  let memberStart = 0;

  const numberAt = (offset: number): number => {
    const byteAt = (k: number): number => {
      let index = offset + k - recentStart;
      for (const slice of recent) {
        if (index < slice.length) return slice[index];
        index -= slice.length;
      }
      return 0;
    };
    return byteAt(0) | (byteAt(1) << 8) | (byteAt(2) << 16) | (byteAt(3) << 24);
  };
  const stream = new Gunzip((data) => {
    checksum.push(data);
    if (data.length > 0) output.push(data);
  });
  stream.onmember = (offset) => {
    checksum.push(new Uint8Array(), true);
    if (
      numberAt(offset - 8) !== (checksum.crc | 0) ||
      numberAt(offset - 4) !== (checksum.size | 0)
    ) {
      throw new Error("incorrect data check");
    }
    checksum = newChecksum();
    memberStart = offset;
  };
  const push = (slice: Uint8Array): void => {
    while (pushed - recentStart > KEPT) recentStart += recent.shift()?.length ?? 0;
    recent.push(slice);
    pushed += slice.length;
    stream.push(slice);
  };

  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE) {
      push(chunk.slice(at, at + SLICE));
      yield* output.splice(0);
    }
  }
  const end = pushed;
  try {
    push(gzipSync(new Uint8Array()));
  } catch {
    // The added member was read as the rest of a cut one, which the check below reports.
  }
  if (end === 0 || memberStart !== end) throw new Error("unexpected end of file");
}
