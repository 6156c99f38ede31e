import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { readChunk, readChunks, type Background } from "./descriptors";
import { statOf } from "./input/file-names";

/** A pipe that starts with so many bytes of a file is taken to come from it. */
const TELLING_BYTES = 4096;

function startsWith(path: string, bytes: Uint8Array): boolean {
  let fd: number | undefined;
  try {
    const start = Buffer.alloc(bytes.length);
    return readSync((fd = openSync(path, "r")), start) === bytes.length && start.equals(bytes);
  } catch {
    return false;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

export class StandardInput {
  /** The first chunk, if it has been looked at. */
  #first: Uint8Array | undefined;

  constructor(readonly isTerminal: () => boolean) {}

  async *chunks(background: Background): AsyncGenerator<Uint8Array> {
    if (this.#first) yield this.#first;
    yield* readChunks(0, background);
  }

  /** Whether it is redirected from this file, or is a pipe that seems to copy it, as `cat` does. */
  comesFrom(path: string): boolean {
    const [own, file] = [fstatSync(0), statOf(path)];
    if (!file?.isFile()) return false;
    if (!own.isFIFO() && !own.isSocket()) return own.dev === file.dev && own.ino === file.ino;
    const first = (this.#first ??= readChunk(0));
    return first.length >= Math.min(file.size || 1, TELLING_BYTES) && startsWith(path, first);
  }
}
