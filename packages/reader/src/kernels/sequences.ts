import { lazyKernel, type Kernel } from "@lyndon/core/machinery";
import type { InputFormat, ParsedRecord, RecordSource } from "../types";
import { decode, LINE_FEED } from "../utf8";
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

const NO_LINES = /* @__PURE__ */ new Uint8Array(0);

/** Cuts the text of the records that the kernel has taken into their sources. */
class Sources {
  private at = 0;

  constructor(private readonly text: Uint8Array) {}

  next(headerLength: number, length: number): RecordSource {
    const { text } = this;
    const above = text.subarray(this.at, (this.at += headerLength + 2));
    if (above[0] === 0x3e) {
      this.at = text.indexOf(0x3e, this.at);
      return { above, below: NO_LINES };
    }
    // The kernel takes only FASTQ of four lines, whose "+" line is bare or repeats the header.
    const plus = this.at + length + 1;
    const scores = plus + (text[plus + 1] === LINE_FEED ? 2 : above.length);
    this.at = scores + length + 1;
    return {
      above,
      below: text.subarray(plus, scores),
      qualities: text.subarray(scores, this.at - 1),
    };
  }
}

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
  records(
    at: number,
    format: InputFormat,
    firstLine: number,
    found: ParsedRecord[],
    keepsSource: boolean,
  ): number {
    const { code, bytes, ints } = this.kernel;
    const end = code.records(at, format === "fastq");
    const count = ints[RECORD_COUNT >> 2];
    if (count === 0) return end;
    // One copy of all the letters, and one string of all the headers, which are ASCII.
    const { buffer } = this.lettersFound.slice();
    const headers = decode(bytes.subarray(HEADERS, HEADERS + ints[(HEADER_ENDS >> 2) + count - 1]));
    const sources = keepsSource ? new Sources(bytes.slice(INPUT + at, INPUT + end)) : undefined;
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
        source: sources?.next(headerEnd - headerStart, word.length),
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
