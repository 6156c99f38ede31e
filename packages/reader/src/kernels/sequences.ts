import { lazyKernel, type Kernel } from "@lyndon/core/machinery";
import type { InputFormat, ParsedRecord } from "../types";
import { decode } from "../utf8";
import { SEQUENCES } from "./compiled";
import { CHUNK_BYTES, ENDS, HEADER_ENDS, HEADERS, INPUT, LETTER_COUNT, LETTERS } from "./layout";
import { LINE_COUNT, LINES, NAME_ENDS, RECORD_COUNT } from "./layout";

/** assembly/sequences.ts describes these. */
interface SequencesCode {
  readonly memory: WebAssembly.Memory;
  readonly begin: (length: number, keepCase: boolean) => void;
  readonly letters: (at: number, out: number) => number;
  readonly scoresEnd: (at: number) => number;
  readonly wholeLines: (at: number) => number;
  readonly records: (at: number, isFastq: boolean) => number;
  readonly hasReturn: (length: number) => number;
  readonly replaceReturns: (at: number, length: number) => number;
}

const sequencesKernel = /* @__PURE__ */ lazyKernel<SequencesCode>(SEQUENCES);

/** A shorter chunk is not worth loading the kernel for. */
const LEAST_BYTES = 1024;

/** A chunk in the kernel. It lasts until another is loaded, and a view until the next call. */
export class FastChunk {
  constructor(
    private readonly kernel: Kernel<SequencesCode>,
    private readonly length: number,
  ) {}

  /** How many lines the last call of `wholeLines` or `records` has passed. */
  get lineCount(): number {
    return this.kernel.ints[LINE_COUNT >> 2];
  }

  /** The letters that it has found. */
  get lettersFound(): Uint8Array {
    return this.kernel.bytes.subarray(LETTERS, LETTERS + this.kernel.ints[LETTER_COUNT >> 2]);
  }

  /** The letters from `at` up to anything else. */
  letters(at: number): Uint8Array {
    return this.kernel.bytes.subarray(LETTERS, LETTERS + this.kernel.code.letters(at, 0));
  }

  scoresEnd(at: number): number {
    return this.kernel.code.scoresEnd(at);
  }

  /** Passes lines that hold only letters, and gives the offset after them. */
  wholeLines(at: number): number {
    return this.kernel.code.wholeLines(at);
  }

  /** The same for short records from line `firstLine` on, which it adds to `found`. */
  records(at: number, format: InputFormat, firstLine: number, found: ParsedRecord[]): number {
    const { code, bytes, ints } = this.kernel;
    const end = code.records(at, format === "fastq");
    const count = ints[RECORD_COUNT >> 2];
    if (count === 0) return end;
    // One copy of all the letters, and one string of all the headers, which are ASCII.
    const { buffer } = this.lettersFound.slice();
    const headers = decode(bytes.subarray(HEADERS, HEADERS + ints[(HEADER_ENDS >> 2) + count - 1]));
    for (let k = 0, start = 0, headerStart = 0; k < count; k++) {
      const nameEnd = ints[(NAME_ENDS >> 2) + k];
      const headerEnd = ints[(HEADER_ENDS >> 2) + k];
      const word = new Uint8Array(buffer, start, ints[(ENDS >> 2) + k] - start);
      found.push({
        format,
        name: headers.slice(headerStart, nameEnd),
        description: nameEnd < headerEnd ? headers.slice(nameEnd + 1, headerEnd).trim() : "",
        line: firstLine + ints[(LINES >> 2) + k],
        word,
        header: headers.slice(headerStart, headerEnd),
        isFollowed: false,
      });
      start += word.length;
      headerStart = headerEnd;
    }
    return end;
  }

  /** The chunk from `at` with line feeds for its other line ends, or `undefined` if it has none. */
  withLineFeeds(at: number): Uint8Array | undefined {
    const { code, bytes } = this.kernel;
    if (!code.hasReturn(this.length)) return undefined;
    return bytes.subarray(LETTERS, LETTERS + code.replaceReturns(at, this.length));
  }
}

/** Loads the chunk, or gives `undefined` if it has no fast path. */
export function fastChunk(chunk: Uint8Array, keepCase = false): FastChunk | undefined {
  const kernel = chunk.length >= LEAST_BYTES && chunk.length <= CHUNK_BYTES && sequencesKernel();
  if (!kernel) return undefined;
  kernel.bytes.set(chunk, INPUT);
  kernel.code.begin(chunk.length, keepCase);
  return new FastChunk(kernel, chunk.length);
}
