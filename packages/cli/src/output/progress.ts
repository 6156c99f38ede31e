import type { Host, Sink } from "../host";
import { columnsOf, printable } from "../plain-text";
import { grouped, megabytes } from "./numbers";

const QUIET_MS = 500;
const REDRAW_MS = 100;
const PAGER_MS = 400;
/** Work on a word this long may take a while with nothing read or written, so it is announced. */
const LONG_WORD = 2_000_000;
const ERASE_LINE = "\r\x1b[K";

/** One line on standard error that says how far the work is. Silent unless that is a terminal. */
export class Progress {
  bytesRead = 0;
  /** The size of all the inputs, or NaN if that is not known. */
  bytesInAll = 0;
  #columns: number | undefined;
  #written = 0;
  #subject = "";
  #nextDraw: number;
  #isShown = false;
  #isPipe: boolean | undefined;

  constructor(private readonly host: Host) {
    this.#columns = process.env.TERM === "dumb" ? undefined : host.stderr.columns;
    this.#nextDraw = host.now() + QUIET_MS;
  }

  read(bytes: number): void {
    this.bytesRead += bytes;
    this.#subject = "";
    this.#tick();
  }

  /** Writes results, keeping out of their way: a pipe too may end on the terminal, in a pager. */
  write(sink: Sink, data: string | Uint8Array): void {
    if (this.#columns === undefined || sink.columns !== undefined) {
      this.clear();
      sink.write(data);
      return;
    }
    const start = this.host.now();
    this.#isPipe ??= sink.room?.() === undefined;
    if (this.#isPipe && this.#written === 0) {
      this.clear();
      this.#nextDraw = start + QUIET_MS;
    }
    sink.write(data);
    this.#written += Buffer.byteLength(data);
    // A reader this slow is waiting for a person.
    if (this.#isPipe && this.host.now() - start > PAGER_MS) this.#columns = undefined;
    this.#tick();
  }

  startWord(length: number, name: string): void {
    if (length < LONG_WORD) return;
    this.#subject = `, working on ${grouped(length)} letters of ${printable(name)}`;
    this.#draw();
  }

  /** For work that tells what share of it is done. */
  readonly advance = (share: number): void => {
    this.#subject = `, ${Math.floor(100 * share)}% computed`;
    this.#tick();
  };

  clear(): void {
    if (this.#isShown) this.host.stderr.write(ERASE_LINE);
    this.#isShown = false;
  }

  #tick(): void {
    if (this.#columns !== undefined && this.host.now() >= this.#nextDraw) this.#draw();
  }

  #draw(): void {
    if (this.#columns === undefined) return;
    const full = `read ${megabytes(this.bytesRead)}, wrote ${megabytes(this.#written)}${this.#subject}`;
    // A line that wrapped could not be erased.
    let line = "";
    let width = 0;
    for (const letter of full) {
      if ((width += columnsOf(letter)) >= this.#columns) break;
      line += letter;
    }
    this.host.stderr.write(ERASE_LINE + line);
    this.#isShown = true;
    this.#nextDraw = this.host.now() + REDRAW_MS;
  }
}
