import { printable } from "@lyndon/core/internal";
import { ByteBuffer, type LetterWriter } from "@lyndon/serialisers/internal";
import { ClosedPipe, systemFailure } from "../failure";
import type { Sink } from "../host";
import { terminalSafe } from "./escape";
import type { OutputFormat } from "./extensions";
import type { Progress } from "./progress";

/** Text or bytes longer than this go straight to the sink. */
const LONGEST_BUFFERED = 1 << 17;

/** The results of a run, gathered in one buffer so that a short line costs no system call. */
export class Output {
  /** The width of the terminal, if the results go to one. */
  readonly columns: number | undefined;
  /** The format of the results. It is plain text unless the command says otherwise. */
  format: OutputFormat | undefined;
  /** Asked at each write to a closed pipe: whether to drop the data and go on. */
  outlivesPipe = (): boolean => false;
  readonly #buffer = new ByteBuffer();
  #fault: { error: unknown } | undefined;

  constructor(
    readonly sink: Sink,
    private readonly name: string,
    private readonly progress: Progress,
  ) {
    this.columns = sink.columns;
  }

  write(text: string): void {
    if (text.length > LONGEST_BUFFERED) this.#sendAfterRest(text);
    else this.#buffer.text(text);
    this.#flushIfFull();
  }

  /** Users' text, such as a name, with escapes for whatever could leave its line or column. */
  writeEscaped(text: string): void {
    this.write(printable(text));
  }

  /** Raw bytes, which are not for a terminal. */
  writeBytes(bytes: Uint8Array): void {
    if (bytes.length > LONGEST_BUFFERED) this.#sendAfterRest(bytes);
    else this.#buffer.append(bytes);
    this.#flushIfFull();
  }

  /** Bytes of ASCII as lines of `width`, each with its line end. */
  writeWrapped(letters: Uint8Array, width: number): void {
    const buffer = this.#buffer;
    const step = 900 * width;
    for (let from = 0; from < letters.length; from += step) {
      const piece = letters.length > step ? letters.subarray(from, from + step) : letters;
      const lines = Math.ceil(piece.length / width);
      buffer.reserve(piece.length + lines);
      // The piece is copied whole behind room for its line ends, and each line is then moved up.
      const { bytes } = buffer;
      const end = buffer.length + lines + piece.length;
      bytes.set(piece, buffer.length + lines);
      for (let source = buffer.length + lines; source < end; source += width) {
        const count = Math.min(width, end - source);
        bytes.copyWithin(buffer.length, source, source + count);
        buffer.length += count;
        buffer.byte(0x0a);
      }
      this.#flushIfFull();
    }
  }

  /** The letters of a word from `start` to `end`. */
  writeLetters(letters: LetterWriter, start: number, end: number): void {
    for (let at = start; (at = letters.writeRange(this.#buffer, at, end)) < end;) this.flush();
    this.#flushIfFull();
  }

  /** Lends the buffer to a writer that pauses whenever it is full. Says whether it wrote anything. */
  writeWith(write: (buffer: ByteBuffer) => Iterator<void>): boolean {
    let before = this.#buffer.length;
    for (const writing = write(this.#buffer); !writing.next().done; before = -1) this.flush();
    const hasWritten = this.#buffer.length > before;
    this.#flushIfFull();
    return hasWritten;
  }

  writeNumber(value: number): void {
    if ((value & 0x7fffffff) === value) this.#buffer.integer(value);
    else this.#buffer.text(String(value));
    this.#flushIfFull();
  }

  /** The entries with the character `separator` between them. */
  writeTable(table: Int32Array | Float64Array, separator: string): void {
    const buffer = this.#buffer;
    const { length } = table;
    if (table instanceof Float64Array) {
      for (let k = 0; k < length; k++) {
        if (k > 0) buffer.text(separator);
        this.writeNumber(table[k]);
      }
    } else if (length > 0) {
      const byte = separator.charCodeAt(0);
      for (let k = 0; (k = buffer.integers(table, k, length, byte)) < length;) this.flush();
      buffer.length--;
      this.#flushIfFull();
    }
  }

  flush(): void {
    if (this.#buffer.length === 0) return;
    this.#send(this.columns === undefined ? this.#buffer.takeBytes() : this.#buffer.take());
  }

  /**
   * After an error, passes on the results so far. If the output itself failed first, that is the
   * cause, whatever the code in between made of it, and it is thrown again.
   */
  salvage(): void {
    if (this.#fault) throw this.#fault.error;
    try {
      this.flush();
    } catch {
      // The first error is the one to report.
    }
  }

  #flushIfFull(): void {
    if (this.#buffer.full) this.flush();
  }

  #sendAfterRest(data: string | Uint8Array): void {
    this.flush();
    this.#send(data);
  }

  #send(data: string | Uint8Array): void {
    this.format ??= "text";
    const isShown = this.columns !== undefined && typeof data === "string";
    try {
      this.progress.write(this.sink, isShown ? terminalSafe(data) : data);
    } catch (error) {
      const cause = systemFailure(`cannot write ${this.name}`, error);
      if (cause instanceof ClosedPipe && this.outlivesPipe()) return;
      this.#fault = { error: cause };
      throw cause;
    }
  }
}
