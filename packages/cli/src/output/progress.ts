import type { Host } from "../host";
import { printable } from "../text/escape";
import { grouped, megabytes } from "../text/numbers";
import { widthOf } from "../text/width";

const QUIET_MS = 500;
const REDRAW_MS = 100;
/** Work on a word this long may take a while with nothing read or written, so it is announced. */
const LONG_WORD = 2_000_000;
const ERASE_LINE = "\r\x1b[K";

/** One line on standard error that says how far the work is. Silent unless that is a terminal. */
export class Progress {
  readonly #columns: number | undefined;
  #read = 0;
  #written = 0;
  #subject = "";
  #nextDraw: number;
  #isShown = false;

  constructor(private readonly host: Host) {
    this.#columns = process.env.TERM === "dumb" ? undefined : host.stderr.columns;
    this.#nextDraw = host.now() + QUIET_MS;
  }

  read(bytes: number): void {
    this.#read += bytes;
    this.#subject = "";
    this.#tick();
  }

  wrote(bytes: number): void {
    this.#written += bytes;
    this.#tick();
  }

  startWord(name: string, length: number): void {
    if (length < LONG_WORD) return;
    this.#subject = `, working on ${grouped(length)} letters of ${printable(name)}`;
    this.#draw();
  }

  clear(): void {
    if (this.#isShown) this.host.stderr.write(ERASE_LINE);
    this.#isShown = false;
  }

  #tick(): void {
    if (this.#columns !== undefined && this.host.now() >= this.#nextDraw) this.#draw();
  }

  #draw(): void {
    if (this.#columns === undefined) return;
    const full = `read ${megabytes(this.#read)}, wrote ${megabytes(this.#written)}${this.#subject}`;
    // A line that wrapped could not be erased.
    let line = "";
    let width = 0;
    for (const letter of full) {
      if ((width += widthOf(letter)) >= this.#columns) break;
      line += letter;
    }
    this.host.stderr.write(ERASE_LINE + line);
    this.#isShown = true;
    this.#nextDraw = this.host.now() + REDRAW_MS;
  }
}
