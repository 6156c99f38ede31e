import type { MessagePort } from "node:worker_threads";
import { Failure } from "../failure";
import type { Host } from "../host";
import { attempt } from "../input/attempt";
import type { InputBlock } from "../input/records";
import type { Output } from "../output/output";
import { Session } from "../session";
import type { Reply, Task, WorkerSetup } from "./protocol";
import { ResultRing } from "./result-ring";

function hostWriting(write: (bytes: Uint8Array) => void): Host {
  return {
    stdin: { isTerminal: () => false, chunks: () => [] },
    stdout: {
      write: (data) => {
        write(typeof data === "string" ? Buffer.from(data) : data);
      },
    },
    stderr: { write: () => undefined },
    now: () => 0,
    startWorker: () => {
      throw new Error("A worker starts no others");
    },
  };
}

/**
 * A run on a worker thread. The command sets itself up as usual, but then its blocks come from the main
 * thread, and its results and warnings go there. It lasts until the main thread ends it.
 */
export class WorkerSession extends Session {
  readonly #ring = new ResultRing();
  #isServing = false;

  constructor(
    private readonly port: MessagePort,
    { args, replacesInput }: WorkerSetup,
  ) {
    super(
      args,
      hostWriting((bytes) => {
        this.#ring.write(bytes, this.#announce);
      }),
    );
    this.replacesInput = replacesInput;
  }

  override readonly serve = (
    handle: (block: InputBlock) => unknown,
    isGathered: boolean,
  ): Promise<never> => {
    const handleAndReply = (block: InputBlock): void => {
      const value = handle(block);
      if (isGathered) this.#reply({ type: "value", value, count: block.ends.length });
    };
    this.port.on("message", (task: Task) => {
      const failure = this.#failureOf(task, handleAndReply);
      this.out.flush();
      this.#ring.finishSlot(this.#announce);
      this.#reply({ type: "done", status: this.status, failure });
    });
    this.#isServing = true;
    this.#reply({ type: "ready", memory: this.#ring.memory });
    return new Promise(() => undefined);
  };

  /** Only the main thread opens files. */
  override open(): Promise<Output> {
    return Promise.resolve(this.out);
  }

  override warn(message: string, topic = message): void {
    // The main thread has already given the warnings of the set-up.
    if (this.#isServing && this.isNewTopic(topic)) this.#reply({ type: "warning", message, topic });
  }

  #failureOf(
    { block, file, format }: Task,
    handle: (block: InputBlock) => void,
  ): Extract<Reply, { type: "done" }>["failure"] {
    this.out.format ??= format;
    try {
      attempt(this, handle, block, file);
      return undefined;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return { message: error.message, code: error.code, status: error.status };
    }
  }

  readonly #announce = (length: number): void => {
    this.#reply({ type: "bytes", length, format: this.out.format });
  };

  #reply(reply: Reply): void {
    this.port.postMessage(reply);
  }
}
