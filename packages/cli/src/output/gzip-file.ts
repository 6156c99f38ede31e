import { gzipSync } from "node:zlib";
import { isGzip } from "@lyndon/reader/internal";
import type { OutputFile } from "../host";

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

/**
 * A file that is written as BGZF: gzip in small blocks, which tabix and samtools can index.
 * Raw bytes that are gzip already stay as they are.
 */
export class GzipFile implements OutputFile {
  readonly #block = Buffer.allocUnsafe(BLOCK_BYTES);
  #length = 0;
  #isGzipAlready: boolean | undefined;

  constructor(private readonly file: OutputFile) {}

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
    // An empty block marks the end.
    this.#flush();
    await this.file.commit();
  }

  close(): void {
    this.file.close();
  }

  #flush(): void {
    const block = this.#block.subarray(0, this.#length);
    this.#isGzipAlready ??= isGzip(block);
    this.file.write(this.#isGzipAlready ? block : bgzfBlock(block));
    this.#length = 0;
  }
}
