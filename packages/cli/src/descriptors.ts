// Blocking reads and writes. A write that waits for the reader is the back-pressure, and a closed
// pipe shows at the write itself, however long the work between two turns of the event loop.
import { closeSync, fstatSync, readSync, statfsSync, writeSync } from "node:fs";
import type { Socket } from "node:net";
import { codeOf } from "./failure";

const CHUNK_BYTES = 1 << 18;
const neverNotified = new Int32Array(new SharedArrayBuffer(4));

/** Another process may have made a shared pipe non-blocking. Then wait, and try again. */
function whenReady(transfer: () => number): number {
  for (let pause = 0.1; ; pause = Math.min(2 * pause, 20)) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(neverNotified, 0, 0, pause);
    }
  }
}

/** Writes all of `data`, at `position` or where the last write ended. */
export function writeAll(fd: number, data: string | Uint8Array, position?: number): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) {
    const at = position === undefined ? null : position + done;
    done += whenReady(() => writeSync(fd, bytes, done, bytes.length - done, at));
  }
}

/** The next bytes of the file, or none at its end. */
export function readChunk(fd: number, room = Buffer.allocUnsafe(CHUNK_BYTES)): Uint8Array {
  return room.subarray(
    0,
    whenReady(() => readSync(fd, room)),
  );
}

/** Once a run has workers, their results must not wait behind a read that blocks. */
export interface Background {
  readonly pool?: { readonly signal: AbortSignal; drain(): Promise<void> };
}

/** The rest of the file, which is then closed unless it is standard input. Each chunk lasts until the next is asked for. */
export async function* readChunks(fd: number, background: Background): AsyncGenerator<Uint8Array> {
  const room = Buffer.allocUnsafe(CHUNK_BYTES);
  let socket: Socket | undefined;
  try {
    const stats = fstatSync(fd);
    for (;;) {
      const { pool } = background;
      if (pool && (stats.isFIFO() || stats.isSocket())) {
        const net = await import("node:net");
        yield* (socket = new net.Socket({ fd, writable: false, signal: pool.signal }));
        return;
      }
      if (!stats.isFile()) await pool?.drain();
      const chunk = readChunk(fd, room);
      if (chunk.length === 0) return;
      yield chunk;
    }
  } finally {
    if (fd !== 0 && !socket) closeSync(fd);
  }
}

/** The free space on the disk of an open regular file, where the system tells. */
export function freeBytes(fd: number, path = `/dev/fd/${fd}`): number | undefined {
  try {
    if (!fstatSync(fd).isFile()) return undefined;
    const { blocks, bfree, bsize } = statfsSync(path);
    return blocks > 0 ? bfree * bsize : undefined;
  } catch {
    return undefined;
  }
}
