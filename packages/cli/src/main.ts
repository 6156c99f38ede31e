import { CommanderError } from "commander";
import { ClosedPipe, explained, Failure, Status } from "./failure";
import { processHost, type Host } from "./host";
import type { Commands } from "./program/definition";
import { createProgram } from "./program/program";
import { Session } from "./session";

/** Runs one command line, and gives its exit status. */
export async function main(args: string[], host: Host, commands: Commands): Promise<number> {
  const session = new Session(host);
  try {
    await createProgram(session, commands).parseAsync(args, { from: "user" });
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

/** Runs this process's command line. */
export function start(commands: Commands): void {
  void main(process.argv.slice(2), processHost(), commands).then((status) => {
    process.exitCode = status;
  });
}
