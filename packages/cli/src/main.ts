import type { MessagePort } from "node:worker_threads";
import { CommanderError } from "commander";
import { ClosedPipe, explained, Failure, Status } from "./failure";
import { processHost } from "./host";
import type { Commands } from "./program/definition";
import { createProgram } from "./program/program";
import { Session } from "./session";
import { WORKER_ARGUMENT, type Setup } from "./threads/threads";
import { WorkerSession } from "./threads/worker-session";

/** Runs the session's command line, and gives its exit status. */
export async function main(session: Session, commands: Commands): Promise<number> {
  try {
    await createProgram(session, commands).parseAsync(session.args, { from: "user" });
    return session.status;
  } catch (thrown) {
    const error = explained(thrown);
    if (error instanceof CommanderError) return error.exitCode === 0 ? Status.ok : Status.bad;
    if (error instanceof ClosedPipe) return session.statusIfCutShort;
    if (error instanceof Failure) {
      session.tell(error.code ? `${error.message} [${error.code}]` : error.message);
      return error.status;
    }
    // Left to Node, a bug would exit with 1, which scripts take for the answer "no".
    const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
    for (const line of `internal error: ${trace}`.split("\n")) session.tell(line);
    return Status.bad;
  }
}

async function work(commands: Commands): Promise<void> {
  const thread = await import("node:worker_threads");
  const setup = thread.workerData as Setup;
  if ("args" in setup)
    await main(new WorkerSession(thread.parentPort as MessagePort, setup), commands);
  else (await import("./output/block-compressor")).compressForEver(setup);
}

/** Runs this process's command line, or this worker thread's part in it. */
export function start(commands: Commands): void {
  const args = process.argv.slice(2);
  if (args[0] === WORKER_ARGUMENT) void work(commands);
  else {
    void main(new Session(args, processHost()), commands).then((status) => {
      process.exitCode = status;
    });
  }
}
