import { ClosedPipe, systemFailure } from "../failure";
import type { Sink } from "../host";
import { ByteBuffer, type LetterWriter, type Phrase, printable } from "../plain-text";
import { terminalSafe } from "./escape";
import type { OutputFormat } from "./extensions";
import type { Progress } from "./progress";

/** Text or bytes longer than this go straight to the sink. */
const LONGEST_BUFFERED = 1 << 14;
/** A loop copies this many bytes more quickly than a view of them is made. */
const SHORT_RANGE = 200;

/** The results of a run, gathered in one buffer so that a short line costs no system call. */
export class Output {
  /** The width of the terminal, if the results go to one. */
  readonly columns: number | undefined;
  /** The format of the results. It is plain text unless the command says otherwise. */
  format: OutputFormat | undefined;
  /** Asked at each write to a closed pipe: whether to drop the data and go on. */
  outlivesPipe = (): boolean => false;
  readonly #buffer = new ByteBuffer();
  /** The bytes that were last copied from. */
  #viewed: { bytes: Uint8Array; view: DataView } | undefined;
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

  writeByte(byte: number): void {
    this.#buffer.byte(byte);
    this.#flushIfFull();
  }

  /** Writes part of a text if it is short, not empty, and needs no escape. Says whether it has. */
  writeIfPlain(text: string, start: number, end: number): boolean {
    const buffer = this.#buffer;
    const { bytes } = buffer;
    if (start === end || end - start > SHORT_RANGE) return false;
    let { length } = buffer;
    for (let at = start; at < end; at++) {
      const unit = text.charCodeAt(at);
      if (unit < 0x20 || unit > 0x7e) return false;
      bytes[length++] = unit;
    }
    buffer.length = length;
    this.#flushIfFull();
    return true;
  }

  writePhrase(phrase: Phrase): void {
    this.#buffer.phrase(phrase);
    this.#flushIfFull();
  }

  /** The bytes from `start` to `end`, which are ASCII. */
  writeAscii(bytes: Uint8Array, start: number, end: number): void {
    const buffer = this.#buffer;
    if (end - start > SHORT_RANGE || end + 8 > bytes.length) {
      this.writeChunk(bytes.subarray(start, end));
      return;
    }
    if (bytes !== this.#viewed?.bytes)
      this.#viewed = { bytes, view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length) };
    const source = this.#viewed.view;
    const target = buffer.view;
    const shift = buffer.length - start;
    for (let at = start; at < end; at += 4)
      target.setInt32(at + shift, source.getInt32(at, true), true);
    buffer.length = end + shift;
    this.#flushIfFull();
  }

  /** Writes short pieces of a word at once, with spaces between them, or gives `false`. */
  writePieces(letters: LetterWriter, boundaries: Int32Array, first: number, last: number): boolean {
    const isWritten = letters.writePieces(this.#buffer, boundaries, first, last, 0x20);
    this.#flushIfFull();
    return isWritten;
  }

  /** Whole characters in UTF-8. */
  writeChunk(bytes: Uint8Array): void {
    if (this.columns === undefined) this.writeBytes(bytes);
    else this.write(Buffer.from(bytes).toString());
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
