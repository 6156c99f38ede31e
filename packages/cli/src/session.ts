import { Status, systemFailure } from "./failure";
import type { Host, OutputFile } from "./host";
import type { InputBlock } from "./input/records";
import { doubtAboutName } from "./output/extensions";
import { Output } from "./output/output";
import { Progress } from "./output/progress";
import { printable } from "./plain-text";
import type { OutputFlags } from "./program/flags";
import type { WorkerPool } from "./threads/worker-pool";

/** How long a question is worked on for its exit status alone. The input may never end. */
const UNHEARD_MS = 3000;

/** One run of the command: its results, its messages and its exit status. */
export class Session {
  status: number = Status.ok;
  out: Output;
  /** The flags of the command that is running. */
  flags: OutputFlags = {};
  /** Whether the output has to hold all that an input does, because it replaces that input. */
  replacesInput: boolean | undefined;
  /** The workers that handle blocks, once they have been started. */
  pool: WorkerPool | undefined;
  /** On a worker thread, this stands in for the reading of blocks. */
  readonly serve?: (handle: (block: InputBlock) => unknown, isGathered: boolean) => Promise<never>;
  readonly progress: Progress;
  readonly #stdout: Output;
  readonly #files: { path: string; file: OutputFile; out: Output }[] = [];
  #isQuestion = false;
  readonly #warnings = new Set<string>();

  constructor(
    readonly args: readonly string[],
    readonly host: Host,
  ) {
    this.progress = new Progress(host);
    this.out = this.#stdout = new Output(host.stdout, "standard output", this.progress);
  }

  /** Runs a command with its results going to the file of `-o`, which changes only if it succeeds. */
  async writingTo(flags: OutputFlags, command: () => Promise<void> | void): Promise<void> {
    const { output: path, json } = (this.flags = flags);
    try {
      if (path !== undefined) this.out = await this.open(path);
      await command();
      this.#stdout.flush();
      for (const { out } of this.#files) out.flush();
      const written = json ? "json" : this.out.format;
      const doubt = path && !("format" in flags) && doubtAboutName(path, written);
      if (doubt) this.warn(doubt);
      for (const { path: name, file } of this.#files) {
        await file.commit().catch((error: unknown) => {
          throw systemFailure(`cannot write ${name}`, error);
        });
      }
    } catch (error) {
      this.out.salvage();
      throw error;
    } finally {
      for (const { file } of this.#files) file.close();
      this.progress.clear();
    }
  }

  /** An output to a file, which changes only if the command succeeds. */
  async open(path: string): Promise<Output> {
    if (path === "-" || path === "/dev/stdout") return this.#stdout;
    const { openOutputFile } = await import("./output/output-file");
    const file = await openOutputFile(path, this);
    const out = new Output(file, path, this.progress);
    this.#files.push({ path, file, out });
    return out;
  }

  /** Marks the exit status as an answer, which a closed pipe must not turn into a yes. */
  answersYesOrNo(): void {
    let deadline: number | undefined;
    this.#isQuestion = true;
    this.out.outlivesPipe = () => {
      const now = this.host.now();
      return this.status === Status.ok && now <= (deadline ??= now + UNHEARD_MS);
    };
  }

  /** The exit status if the run ends because nobody reads its output. */
  get statusIfCutShort(): number {
    return this.#isQuestion && this.status === Status.ok ? Status.cutShort : this.status;
  }

  get hasWarned(): boolean {
    return this.#warnings.size > 0;
  }

  /** Writes to standard error. If that fails, there is nowhere left to say so. */
  writeError(text: string): void {
    this.progress.clear();
    try {
      this.host.stderr.write(text);
    } catch {
      // The exit status still tells.
    }
  }

  /** One line on standard error. */
  tell(message: string): void {
    this.writeError(`lyndon: ${printable(message)}\n`);
  }

  /** Gives one warning on a topic, however many words give cause. */
  warn(message: string, topic = message): void {
    if (this.isNewTopic(topic)) this.tell(`warning: ${message}`);
  }

  protected isNewTopic(topic: string): boolean {
    return this.#warnings.size < this.#warnings.add(topic).size;
  }
}
