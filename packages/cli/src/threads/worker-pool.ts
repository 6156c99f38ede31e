import { on, setMaxListeners } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { Failure } from "../failure";
import { firstWords, type InputBlock } from "../input/records";
import type { Output } from "../output/output";
import type { Reply, Task } from "./protocol";
import { ResultRing } from "./result-ring";

/** So that a worker has its next block while an earlier one waits for its turn to be written. */
const BLOCKS_PER_WORKER = 3;

/** A worker that is ready. */
interface Lane {
  readonly worker: Worker;
  readonly ring: ResultRing;
  readonly replies: AsyncIterator<[Reply]>;
  /** How many of its blocks have not been written yet. */
  load: number;
}

/** The parts of a session that a worker's replies go to. */
interface Results {
  readonly out: Output;
  status: number;
  warn(message: string, topic: string): void;
}

/** What the main thread does before and after a worker has handled a block. */
interface Turn {
  readonly begin: (block: InputBlock) => void;
  readonly gather: (block: InputBlock, file: string, value: unknown) => void;
}

/**
 * Workers that handle blocks. All that can be seen of a run happens on the main thread, in turns that
 * follow the order of the input. The first turn that fails stops the later ones.
 */
export class WorkerPool {
  readonly #stop = new AbortController();
  /** Aborts at the first failure, which is its reason. */
  readonly signal = this.#stop.signal;
  readonly #lanes: Lane[] = [];
  #lastTurn = Promise.resolve();
  readonly #inFlight: Promise<void>[] = [];

  constructor(
    private readonly session: Results,
    private readonly workers: readonly Worker[],
    private readonly turn: Turn,
  ) {
    setMaxListeners(0, this.signal);
    for (const worker of workers) {
      worker.once("message", ({ memory }: Extract<Reply, { type: "ready" }>) => {
        if (!this.signal.aborted) this.#enlist(worker, memory);
      });
    }
  }

  /** Hands the block to a worker as soon as there is room. Gives `false` if no worker is ready. */
  async offer(block: InputBlock, file: string): Promise<boolean> {
    const lanes = this.#lanes;
    if (lanes.length < this.workers.length) await nextTurn();
    if (lanes.length === 0) return false;
    if (this.#inFlight.length >= BLOCKS_PER_WORKER * lanes.length) await this.#inFlight.shift();
    this.signal.throwIfAborted();
    const lane = lanes.reduce((best, other) => (other.load < best.load ? other : best));
    // The reader uses the memory of the letters again.
    const own = { ...block, letters: block.letters.slice() };
    lane.worker.postMessage({ block: own, file, format: this.session.out.format } satisfies Task);
    lane.load++;
    this.#inFlight.push(this.inTurn(() => this.#collect(lane, own, file)));
    return true;
  }

  /** Takes a step after all earlier ones. The promise never rejects. */
  inTurn(step: () => Promise<void> | void): Promise<void> {
    return (this.#lastTurn = this.#lastTurn
      .then(() => (this.signal.aborted ? undefined : step()))
      .catch(this.#fail));
  }

  /** Waits until every result is written, or throws the first failure. */
  async drain(): Promise<void> {
    await this.#lastTurn;
    this.signal.throwIfAborted();
  }

  /** The same, and then ends the workers. */
  async finish(): Promise<void> {
    try {
      await this.drain();
    } finally {
      this.#stop.abort();
      await Promise.all(this.workers.map((worker) => worker.terminate()));
    }
  }

  readonly #fail = (reason: unknown): void => {
    this.#stop.abort(reason);
  };

  #enlist(worker: Worker, memory: SharedArrayBuffer): void {
    worker.on("error", this.#fail);
    worker.on("exit", () => {
      this.#fail(new Failure("a worker thread has stopped. To run without workers, pass -j 1."));
    });
    const replies = on(worker, "message", { signal: this.signal }) as Lane["replies"];
    this.#lanes.push({ worker, ring: new ResultRing(memory), replies, load: 0 });
  }

  async #collect(lane: Lane, block: InputBlock, file: string): Promise<void> {
    const { session, turn } = this;
    const { out } = session;
    turn.begin(block);
    for (;;) {
      const [reply] = (await lane.replies.next()).value as [Reply];
      if (reply.type === "bytes") {
        out.format ??= reply.format;
        lane.ring.read(reply.length, out.writeBytes.bind(out));
      } else if (reply.type === "warning") session.warn(reply.message, reply.topic);
      else if (reply.type === "value")
        turn.gather(firstWords(block, reply.count), file, reply.value);
      else if (reply.type === "done") {
        const { status, failure } = reply;
        session.status = Math.max(session.status, status);
        if (failure) throw new Failure(failure.message, failure.code, failure.status);
        lane.load--;
        out.flush();
        return;
      }
    }
  }
}
