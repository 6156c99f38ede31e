// What the main thread and a worker that handles blocks tell each other.
import type { Failure } from "../failure";
import type { InputBlock } from "../input/records";
import type { OutputFormat } from "../output/extensions";

export interface WorkerSetup {
  /** The command line, which the worker runs too. */
  readonly args: readonly string[];
  /** Whether the output replaces an input. Only the main thread can tell for standard input. */
  readonly replacesInput: boolean | undefined;
}

export interface Task {
  readonly block: InputBlock;
  readonly file: string;
  /** The format of the results so far. */
  readonly format: OutputFormat | undefined;
}

/** A worker says "ready" once. Then it answers each task with some replies, of which "done" is the last. */
export type Reply =
  | { readonly type: "ready"; readonly memory: SharedArrayBuffer }
  | { readonly type: "bytes"; readonly length: number; readonly format: OutputFormat | undefined }
  | { readonly type: "warning"; readonly message: string; readonly topic: string }
  /** What `gather` is to get, for the first `count` words of the block. */
  | { readonly type: "value"; readonly value: unknown; readonly count: number }
  | {
      readonly type: "done";
      readonly status: number;
      readonly failure?: Pick<Failure, "message" | "code" | "status">;
    };
