import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { gunzip } from "@lyndon/reader/node";
import { codeOf } from "../failure";
import type { OutputFile } from "../host";
import { isGzip } from "./extensions";

/** The most that a BGZF block holds, so that even data that does not compress fits 64 KiB. */
const BLOCK_BYTES = 0xff00;
const GREATEST_RATIO = 1032;

/** A gzip header with one extra field, BC, whose value follows: the size of the block, less one. */
const HEADER = Buffer.from("1f8b08040000000000ff060042430200", "hex");
const PLAIN_HEADER_BYTES = 10;

function bgzfBlock(data: Uint8Array): Buffer {
  const member = gzipSync(data, { chunkSize: 1 << 16 });
  const block = Buffer.concat([HEADER, Buffer.alloc(2), member.subarray(PLAIN_HEADER_BYTES)]);
  block.writeUInt16LE(block.length - 1, HEADER.length);
  return block;
}

/** Whether the bytes decompress to their end, with the right checksums. */
async function isSoundGzip(blocks: readonly Uint8Array[]): Promise<boolean> {
  const pieces = gunzip(Readable.from(blocks));
  try {
    while (!(await pieces.next()).done);
    return true;
  } catch (error) {
    if (codeOf(error) === "Z_DATA_ERROR" || codeOf(error) === "Z_BUF_ERROR") return false;
    throw error;
  }
}

/**
 * A file that is written as BGZF: gzip in small blocks, which tabix and samtools can index.
 * Raw bytes that are a sound gzip file already stay as they are.
 */
export class GzipFile implements OutputFile {
  readonly #block = Buffer.allocUnsafe(BLOCK_BYTES);
  #length = 0;
  #startsAsGzip: boolean | undefined;
  /** A result that starts as gzip does is held until its end shows whether it is gzip. */
  readonly #held: Uint8Array[] = [];

  constructor(
    private readonly file: OutputFile,
    private readonly warn: (message: string) => void,
  ) {}

  write(data: string | Uint8Array): void {
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    for (let done = 0; done < bytes.length;) {
      if (this.#length === BLOCK_BYTES) this.#flush();
      const piece = bytes.subarray(done, done + BLOCK_BYTES - this.#length);
      this.#block.set(piece, this.#length);
      this.#length += piece.length;
      done += piece.length;
    }
  }

  room(): number | undefined {
    const room = this.file.room?.();
    return room === undefined ? undefined : room * GREATEST_RATIO;
  }

  async commit(): Promise<void> {
    if (this.#length > 0) this.#flush();
    if (this.#startsAsGzip && (await isSoundGzip(this.#held))) {
      for (const block of this.#held) this.file.write(block);
    } else {
      for (const block of this.#held) this.file.write(bgzfBlock(block));
      // An empty block marks the end.
      this.file.write(bgzfBlock(new Uint8Array(0)));
      if (this.#startsAsGzip) {
        this.warn(
          "the result starts as gzip does but is not a valid gzip file, so it was compressed. To read it back, pipe it through gzip -d.",
        );
      }
    }
    await this.file.commit();
  }

  close(): void {
    this.file.close();
  }

  #flush(): void {
    const block = this.#block.subarray(0, this.#length);
    this.#startsAsGzip ??= isGzip(block);
    if (this.#startsAsGzip) this.#held.push(Buffer.from(block));
    else this.file.write(bgzfBlock(block));
    this.#length = 0;
  }
}
