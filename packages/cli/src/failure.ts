import type { LyndonError, LyndonErrorCode } from "@lyndon/core";
import { reword, type Notice } from "@lyndon/reader";

export const Status = { ok: 0, no: 1, bad: 2, cutShort: 141 } as const;

/** Ends the run with a message that is ready for the user. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly code?: LyndonErrorCode,
    readonly status: number = Status.bad,
  ) {
    super(message);
  }
}

/** Ends the run quietly: whoever reads the output has seen enough. */
export class ClosedPipe extends Error {}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Tests the name, so that a run that only prints help need not load the library. */
export function isLyndonError(error: unknown): error is LyndonError {
  return error instanceof Error && error.name === "LyndonError";
}

/** A system error, such as "EACCES: permission denied, open 'x'", as "`action`: its cause". */
export function systemFailure(action: string, error: unknown): unknown {
  if (!(error instanceof Error && "syscall" in error)) return error;
  if (codeOf(error) === "EPIPE") return new ClosedPipe();
  const cause = /^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
  return new Failure(`${action}: ${codeOf(error) === "EISDIR" ? "it is a directory" : cause}`);
}

/** The message with flags in place of the reader's options, which have the same names. */
export function withFlags(problem: Error | Notice): string {
  return reword(problem, ({ option, value, isRequest }) => {
    const flag = value === undefined ? `--${option}` : `--${option} ${value}`;
    return isRequest ? `pass ${flag}` : flag;
  });
}

const NO_MEMORY = /allocation failed|allocate memory|out of memory/i;
const PAST_LIMIT = /Invalid [a-z ]+ length|BigInt.*(too big|size)|Cannot create a string longer/;

/** The error as the user should see it, with `place` in front. A bug is returned as it is. */
export function explained(error: unknown, place?: string): unknown {
  const prefix = place === undefined ? "" : `${place}: `;
  if (isLyndonError(error)) return new Failure(prefix + withFlags(error), error.code);
  if (error instanceof Failure || !(error instanceof Error)) return error;
  const { message } = error;
  if (!NO_MEMORY.test(message) && !PAST_LIMIT.test(message)) return error;
  const advice = NO_MEMORY.test(message) ? "Allow more memory, or split" : "Split";
  return new Failure(
    `${prefix}The input is too large (${message}). ${advice} the input.`,
    "TOO_LARGE",
  );
}
