// How many worker threads a run may have, and how one is started.
import { readFileSync } from "node:fs";
import type { Worker } from "node:worker_threads";
import type { CompressorSetup } from "../output/block-compressor";
import type { WorkerSetup } from "./protocol";

/** One thread reads and writes for all the workers, and each of them takes memory. */
const MOST_BY_DEFAULT = 8;
/** A worker reserves less than half of this. The rest is left for the main thread to grow into. */
const ADDRESS_SPACE_PER_WORKER = 2 ** 31;

/** A worker runs the command's own file, with this argument. No shell can pass it. */
export const WORKER_ARGUMENT = "\0worker";

export type Setup = WorkerSetup | CompressorSetup;

/** What `ulimit -v` leaves. V8 ends the whole process if a new thread does not fit. */
function freeAddressSpace(): number {
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"));
    const used = /^VmSize:\s*(\d+)/m.exec(readFileSync("/proc/self/status", "latin1"));
    return limit && used ? Number(limit[1]) - 1024 * Number(used[1]) : Infinity;
  } catch {
    // Only Linux has these files.
    return Infinity;
  }
}

/** The number of threads that `--threads` asks for, or else the default. */
export function threadCount(asked: number | undefined): number {
  if (asked !== undefined) return asked;
  const os = require("node:os") as typeof import("node:os");
  return Math.min(os.availableParallelism(), MOST_BY_DEFAULT);
}

/** Starts up to `count` workers. The system may allow fewer, or none, and one that fails to start is ignored. */
export function startWorkers(count: number, start: () => Worker): Worker[] {
  const workers: Worker[] = [];
  const allowed = Math.min(count, Math.floor(freeAddressSpace() / ADDRESS_SPACE_PER_WORKER));
  try {
    while (workers.length < allowed) workers.push(start().on("error", () => undefined));
  } catch {
    // The main thread does the work of those that are missing.
  }
  return workers;
}

/** Starts a worker that runs `script`, which is a build of the command. */
export function startWorker(script: string, workerData: Setup): Worker {
  const { Worker } = require("node:worker_threads") as typeof import("node:worker_threads");
  // With streams of its own, a worker does not make Node open the standard ones.
  return new Worker(script, { argv: [WORKER_ARGUMENT], workerData, stdout: true, stderr: true });
}
