import { Readable } from "node:stream";
import { gunzip } from "@lyndon/reader/node";
import { codeOf } from "../failure";
import type { Host, OutputFile } from "../host";
import type { OutputFlags } from "../program/flags";
import { startWorkers, threadCount } from "../threads/threads";
import { BLOCK_BYTES, BlockCompressor } from "./block-compressor";
import { isGzip } from "./extensions";

const GREATEST_RATIO = 1032;

/** The parts of a session that its output files use. */
export interface Opener {
  readonly host: Host;
  readonly flags: OutputFlags;
  warn(message: string): void;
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
  readonly #compressor: BlockCompressor;

  constructor(
    private readonly file: OutputFile,
    private readonly session: Opener,
  ) {
    this.#compressor = new BlockCompressor(file.write.bind(file), (setup) =>
      startWorkers(threadCount(session.flags.threads) - 1, () => session.host.startWorker(setup)),
    );
  }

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
      // An empty block marks the end.
      for (const block of [...this.#held, new Uint8Array(0)]) this.#compressor.add(block);
      this.#compressor.finish();
      if (this.#startsAsGzip) {
        this.session.warn(
          "the result starts as gzip does but is not a valid gzip file, so it was compressed. To read it back, pipe it through gzip -d.",
        );
      }
    }
    await this.file.commit();
  }

  close(): void {
    this.#compressor.close();
    this.file.close();
  }

  #flush(): void {
    const block = this.#block.subarray(0, this.#length);
    this.#startsAsGzip ??= isGzip(block);
    if (this.#startsAsGzip) this.#held.push(Buffer.from(block));
    else this.#compressor.add(block);
    this.#length = 0;
  }
}
