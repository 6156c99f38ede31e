import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Worker } from "node:worker_threads";
import { expect, inject } from "vitest";
import { COMMANDS } from "../src/commands";
import { main } from "../src/main";
import { Session } from "../src/session";
import { startWorker } from "../src/threads/threads";

const EXAMPLES = fileURLToPath(new URL("../../../examples", import.meta.url));
export const LAMBDA = join(EXAMPLES, "lambda.fa");

interface Setting {
  /** Without it, standard input is a terminal. */
  stdin?: string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** Makes standard output a terminal of this width. */
  columns?: number;
  errorColumns?: number;
  /** Makes standard output a file with this much room. */
  room?: number;
  now?: () => number;
  /** Is shown each worker that starts. */
  onWorker?: (worker: Worker) => void;
}

/** Runs a command line in this process. A string is split at spaces. */
export async function lyndon(line: string | string[], setting: Setting = {}) {
  const { stdin, columns, errorColumns, room, now = () => 0, onWorker } = setting;
  const writes: Buffer[] = [];
  let stderr = "";
  const isWhole = typeof stdin === "string" || stdin instanceof Uint8Array;
  const session = new Session(typeof line === "string" ? line.split(" ") : line, {
    stdin: {
      isTerminal: () => stdin === undefined,
      chunks: () => (isWhole ? [Buffer.from(stdin)] : (stdin ?? [])),
    },
    stdout: { write: (data) => void writes.push(Buffer.from(data)), columns, room: () => room },
    stderr: { write: (data) => void (stderr += data), columns: errorColumns },
    now,
    startWorker: (setup) => {
      const worker = startWorker(join(inject("bin"), "lyndon.cjs"), setup);
      onWorker?.(worker);
      return worker;
    },
  });
  const status = await main(session, COMMANDS);
  const bytes = Buffer.concat(writes);
  return { status, stdout: bytes.toString(), stderr, bytes, writes: writes.length };
}

/** The output of a command that succeeds and has nothing to say. */
export async function output(line: string | string[], stdin?: Setting["stdin"]) {
  const { status, stdout, stderr } = await lyndon(line, { stdin });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

export async function lines(line: string | string[], stdin?: Setting["stdin"]) {
  return (await output(line, stdin)).split("\n").slice(0, -1);
}

export async function objects(line: string | string[], stdin?: Setting["stdin"]) {
  return (await lines(line, stdin)).map((text) => JSON.parse(text));
}

/** The message of a command that ends in exit status 2, which is never a stack trace. */
export async function refusal(line: string | string[], setting?: Setting) {
  const { status, stderr } = await lyndon(line, setting);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^lyndon: /);
  expect(stderr).not.toMatch(/internal error|\n.*\sat /);
  return stderr;
}

/** A new folder with these files. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(inject("bin"), "scratch-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function scratchWithExamples() {
  const folder = scratch();
  symlinkSync(EXAMPLES, join(folder, "examples"));
  return folder;
}

/** Runs a shell line with the real command on the PATH. */
export function shell(line: string, cwd = scratch()) {
  const PATH = [inject("bin"), dirname(process.execPath), process.env.PATH].join(delimiter);
  const options = { cwd, env: { PATH }, encoding: "utf8", timeout: 120_000 } as const;
  const { status, stdout, stderr } = spawnSync("sh", ["-c", line], options);
  return { status, stdout, stderr };
}

/** Starts the real command. */
export function start(args: string[], cwd = scratch(), nodeFlags: string[] = []) {
  const script = join(inject("bin"), "lyndon.cjs");
  return spawn(process.execPath, [...nodeFlags, script, ...args], { cwd });
}
