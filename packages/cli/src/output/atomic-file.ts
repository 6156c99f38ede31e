import { closeSync, fchmodSync, fchownSync, fstatSync, fsync, ftruncateSync } from "node:fs";
import { openSync, readSync, renameSync, rmSync, type Stats } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { promisify } from "node:util";
import { freeBytes, writeAll } from "../descriptors";
import { Failure } from "../failure";
import type { OutputFile } from "../host";

const BLOCK_BYTES = 1 << 22;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * A file that is replaced whole or not at all.
 *
 * A signal handler cannot run during a long computation, so cleaning up in one would make Ctrl-C
 * wait. Results therefore go to a spool whose name is removed at once: a signal ends the process
 * immediately, and however it dies the system frees the spool. Node cannot give such a file a name
 * again, so `commit` moves its blocks to a named file and renames that.
 */
export class AtomicFile implements OutputFile {
  private constructor(
    private readonly spool: number,
    private readonly path: string,
    private readonly name: string,
    private readonly existing: Stats | undefined,
  ) {}

  /** `path` has no links in it, and `name` is what the user called it. */
  static async open(path: string, name: string, existing?: Stats): Promise<AtomicFile> {
    const spool = await withTemporaryName(path, (temporary) => openSync(temporary, "wx+", 0o600));
    return new AtomicFile(spool, path, name, existing);
  }

  write(data: string | Uint8Array): void {
    writeAll(this.spool, data);
  }

  room(): number | undefined {
    return freeBytes(this.spool, dirname(this.path));
  }

  async commit(): Promise<void> {
    await withTemporaryName(this.path, async (temporary) => {
      const fd = openSync(temporary, "wx", this.existing ? 0o600 : 0o666);
      try {
        await this.#moveTo(fd);
        if (this.existing) keepPermissions(fd, this.existing);
        await promisify(fsync)(fd);
      } finally {
        closeSync(fd);
      }
      renameSync(temporary, this.path);
    });
  }

  close(): void {
    closeSync(this.spool);
  }

  /** From the end, shortening the spool on the way, so that the disk never holds the data twice. */
  async #moveTo(fd: number): Promise<void> {
    const { size } = fstatSync(this.spool);
    const block = Buffer.allocUnsafe(Math.min(size, BLOCK_BYTES));
    for (let start = size - (size % BLOCK_BYTES); start >= 0; start -= BLOCK_BYTES) {
      const length = Math.min(BLOCK_BYTES, size - start);
      if (readSync(this.spool, block, 0, length, start) !== length) {
        throw new Failure(
          `cannot write ${this.name}: the written data could not be read back from the disk`,
        );
      }
      ftruncateSync(this.spool, start);
      writeAll(fd, block.subarray(0, length), start);
      await nextTurn();
    }
  }
}

function keepPermissions(fd: number, { uid, gid, mode }: Stats): void {
  const attempts = [
    fchownSync.bind(null, fd, -1, gid),
    fchownSync.bind(null, fd, uid, -1),
    fchmodSync.bind(null, fd, mode & 0o7777),
  ];
  for (const attempt of attempts) {
    try {
      attempt();
    } catch {
      // Only root may give a file away, and some file systems have no owners or modes.
    }
  }
}

/** Lends `use` a name beside `path`, and leaves no file of that name, even after a signal. */
async function withTemporaryName<T>(
  path: string,
  use: (temporary: string) => T | Promise<T>,
): Promise<T> {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(path), `.lyndon-${unique}.tmp`);
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupted);
  };
  const interrupted = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupted);
  try {
    return await use(temporary);
  } finally {
    rmSync(temporary, { force: true });
    // Two turns pass through the loop's poll, which delivers a signal that came meanwhile.
    await nextTurn();
    await nextTurn();
    release();
  }
}
