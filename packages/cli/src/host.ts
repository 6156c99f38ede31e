import { fstatSync, statSync } from "node:fs";
import type { Worker } from "node:worker_threads";
import { freeBytes, writeAll, type Background } from "./descriptors";
import { StandardInput } from "./standard-input";
import { startWorker, type Setup } from "./threads/threads";

/** Where bytes go. A write returns once they are taken, and throws if they cannot be. */
export interface Sink {
  write(data: string | Uint8Array): void;
  /** The width of the terminal, if this is one. */
  readonly columns?: number;
  /** How many more bytes fit, if this is a file. */
  room?(): number | undefined;
}

/** The destination of `-o`. */
export interface OutputFile extends Sink {
  /** Makes what was written the content of the file. */
  commit(): Promise<void>;
  close(): void;
}

/** The standard streams, the clock and threads: what a run needs from its process, besides files. */
export interface Host {
  readonly stdin: {
    isTerminal(): boolean;
    chunks(background: Background): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
    comesFrom?(path: string): boolean;
  };
  readonly stdout: Sink;
  readonly stderr: Sink;
  /** Milliseconds since the start. */
  now(): number;
  startWorker(setup: Setup): Worker;
}

/** Loading `node:tty` takes milliseconds, which a pipe, a file or the null device need not wait for. */
function isatty(fd: number): boolean {
  const stats = fstatSync(fd);
  if (stats.isFile() || stats.isFIFO() || stats.isSocket()) return false;
  if (stats.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev) return false;
  return (require("node:tty") as typeof import("node:tty")).isatty(fd);
}

function standardSink(fd: number, stream: () => NodeJS.WriteStream): Sink {
  if (isatty(fd)) {
    // Only Node's own stream knows the width, and how to write to a Windows console.
    return { write: (data) => void stream().write(data), columns: stream().columns || 80 };
  }
  return {
    write: (data) => {
      writeAll(fd, data);
    },
    room: () => freeBytes(fd),
  };
}

export function processHost(): Host {
  return {
    stdin: new StandardInput(() => isatty(0)),
    stdout: standardSink(1, () => process.stdout),
    stderr: standardSink(2, () => process.stderr),
    now: () => process.uptime() * 1000,
    startWorker: (setup) => startWorker(__filename, setup),
  };
}
