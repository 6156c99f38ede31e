import { attempt } from "../input/attempt";
import type { InputBlock } from "../input/records";
import type { Session } from "../session";
import { Forecast } from "./forecast";
import { startWorkers, threadCount } from "./threads";
import { WorkerPool } from "./worker-pool";

/** A longer record stays on the main thread, so that memory holds only one of them at a time. */
const LONGEST_SHARED = 1 << 24;

/** What a command does with each block, in up to three stages. */
export interface Stages<Value> {
  /** Whether `handle` keeps nothing from one block to the next, so that any thread can run it. */
  readonly isIndependent?: boolean;
  /** Sees each block first, on the main thread. */
  readonly watch?: (block: InputBlock) => void;
  readonly handle: (block: InputBlock) => Value;
  /** Takes the plain data that `handle` gave, on the main thread and in the order of the input. */
  readonly gather?: (block: InputBlock, value: Value) => void;
}

/** Takes the blocks of a run through their stages, on the main thread or with the help of workers. */
export class BlockQueue<Value> {
  readonly #formats = new Set<InputBlock["format"]>();
  #mayStartWorkers: boolean;
  readonly #forecast: Forecast;

  constructor(
    private readonly session: Session,
    private readonly stages: Stages<Value>,
  ) {
    this.#forecast = new Forecast(session.progress);
    // What a terminal shows depends on what it has shown, and it is slower than one thread anyway.
    this.#mayStartWorkers = !!stages.isIndependent && session.out.columns === undefined;
  }

  /** Adds a block, which is from the argument if it has no `file`. */
  async add(block: InputBlock, file?: string): Promise<void> {
    const { session } = this;
    // The first block of a format settles the format of the output, or is refused for it.
    if (file && this.#formats.has(block.format) && block.letters.length <= LONGEST_SHARED) {
      if (this.#mayStartWorkers && this.#forecast.isLong) this.#startWorkers();
      if (await session.pool?.offer(block, file)) return;
    }
    this.#formats.add(block.format);
    await session.pool?.drain();
    const start = session.host.now();
    attempt(session, this.#runAll, block, file);
    this.#forecast.addWork(session.host.now() - start);
  }

  readonly #runAll = (block: InputBlock): void => {
    const { watch, handle, gather } = this.stages;
    watch?.(block);
    const value = handle(block);
    gather?.(block, value);
  };

  #startWorkers(): void {
    const { session, stages } = this;
    const { host, args, flags, replacesInput } = session;
    const count = threadCount(flags.threads);
    this.#mayStartWorkers = false;
    if (count === 1) return;
    const workers = startWorkers(count, () => host.startWorker({ args, replacesInput }));
    session.pool = new WorkerPool(session, workers, {
      begin: (block) => stages.watch?.(block),
      gather: (block, file, value) => {
        attempt(session, (named) => stages.gather?.(named, value as Value), block, file);
      },
    });
  }
}
