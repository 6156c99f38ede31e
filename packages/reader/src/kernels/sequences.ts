import { lazyKernel, type Kernel } from "@lyndon/core/machinery";
import type { BlockBuilder } from "../blocks/block-builder";
import type { ByteBuilder } from "../blocks/byte-builder";
import type { RecordSource } from "../types";
import { decode, LINE_FEED } from "../utf8";
import { SEQUENCES } from "./compiled";
import { CHUNK_BYTES, ENDS, HEADER_ENDS, HEADERS, INPUT, LETTER_COUNT, LETTERS } from "./layout";
import { LINE_COUNT, LINES, NAME_ENDS, NAMES, RECORD_COUNT } from "./layout";

/** assembly/sequences.ts describes these. */
interface SequencesCode {
  readonly memory: WebAssembly.Memory;
  readonly begin: (length: number, keepCase: boolean) => void;
  readonly letters: (at: number, out: number) => number;
  readonly scoresEnd: (at: number) => number;
  readonly wholeLines: (at: number) => number;
  readonly records: (at: number, isFastq: boolean) => number;
  readonly textLines: (
    at: number,
    base: number,
    firstLine: number,
    hasBlanks: boolean,
    tab: number,
    isWary: boolean,
  ) => number;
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

/** The chunk that is in the kernel. */
let loaded: FastChunk | undefined;

/**
 * A chunk in the kernel. It lasts until another is loaded, and a view until the next call. Offsets
 * count from the start of a larger chunk, of which this may be the part from `origin` on.
 */
export class FastChunk {
  /** The name of the last record that `records` has taken. */
  lastName = "";

  constructor(
    private readonly kernel: Kernel<SequencesCode>,
    private readonly length: number,
    private readonly origin: number,
  ) {}

  /** Whether the kernel still has the chunk, and this offset is in it. */
  holds(at: number): boolean {
    return loaded === this && at < this.origin + this.length;
  }

  /** How many lines the last call has passed. */
  get lineCount(): number {
    return this.kernel.ints[LINE_COUNT >> 2];
  }

  /** The byte at an offset, or 0 at the end. */
  byteAt(at: number): number {
    return this.kernel.bytes[INPUT + at - this.origin];
  }

  /** The letters from the chunk's start up to anything else. */
  letters(): Uint8Array {
    return this.kernel.bytes.subarray(LETTERS, LETTERS + this.kernel.code.letters(0, 0));
  }

  /** How many quality scores the chunk starts with. */
  scoreCount(): number {
    return this.kernel.code.scoresEnd(0);
  }

  /** Passes lines that hold only letters, adds those to `letters`, and gives the offset after them. */
  wholeLines(at: number, letters: ByteBuilder): number {
    const end = this.kernel.code.wholeLines(at - this.origin);
    this.copyLetters(letters);
    return this.origin + end;
  }

  /** The same for short records from line `firstLine` on, which it adds to `blocks`. */
  records(
    at: number,
    isFastq: boolean,
    firstLine: number,
    blocks: BlockBuilder,
    keepsSource: boolean,
  ): number {
    const { code, bytes, ints } = this.kernel;
    const end = code.records(at - this.origin, isFastq);
    const count = ints[RECORD_COUNT >> 2];
    if (count === 0) return at;
    const entry = (column: number, k: number): number => (k < 0 ? 0 : ints[(column >> 2) + k]);
    const base = blocks.letters.length;
    this.copyLetters(blocks.letters);
    blocks.reserve(count);
    for (let k = 0; k < count; k++) {
      blocks.ends[blocks.count] = base + ints[(ENDS >> 2) + k];
      blocks.lines[blocks.count++] = firstLine + ints[(LINES >> 2) + k];
    }
    // One string of all the names, and one of all the headers, which are ASCII.
    const names = decode(bytes.subarray(NAMES, NAMES + entry(NAME_ENDS, count - 1)));
    const headers = decode(bytes.subarray(HEADERS, HEADERS + entry(HEADER_ENDS, count - 1)));
    blocks.names.addMany(names, ints, NAME_ENDS >> 2, count);
    blocks.headers.addMany(headers, ints, HEADER_ENDS >> 2, count);
    blocks.isFollowed = !isFastq;
    this.lastName = names.slice(entry(NAME_ENDS, count - 2));
    if (!keepsSource) return this.origin + end;
    const sources = new Sources(bytes.slice(INPUT + at - this.origin, INPUT + end));
    for (let k = 0; k < count; k++) {
      const headerLength = entry(HEADER_ENDS, k) - entry(HEADER_ENDS, k - 1);
      blocks.sources.push(sources.next(headerLength, entry(ENDS, k) - entry(ENDS, k - 1)));
    }
    return this.origin + end;
  }

  /** The same for ordinary lines of text, in which these `blanks` may occur. */
  textLines(
    at: number,
    firstLine: number,
    blocks: BlockBuilder,
    blanks: string,
    isWary: boolean,
  ): number {
    const { code, bytes, ints } = this.kernel;
    // Without tabs, a letter that is allowed anyway takes their place.
    const tab = blanks.includes("\t") ? 0x09 : 0x41;
    const end = code.textLines(
      at - this.origin,
      blocks.letters.length,
      firstLine,
      blanks !== "",
      tab,
      isWary,
    );
    const count = ints[RECORD_COUNT >> 2];
    if (count === 0) return this.origin + end;
    this.copyLetters(blocks.letters);
    blocks.reserve(count);
    blocks.ends.set(ints.subarray(ENDS >> 2, (ENDS >> 2) + count), blocks.count);
    blocks.lines.set(new Float64Array(bytes.buffer, LINES, count), blocks.count);
    blocks.count += count;
    return this.origin + end;
  }

  private copyLetters(letters: ByteBuilder): void {
    const { bytes, ints } = this.kernel;
    const count = ints[LETTER_COUNT >> 2];
    if (count > 0) letters.append(bytes.subarray(LETTERS, LETTERS + count));
  }

  hasReturn(): boolean {
    return this.kernel.code.hasReturn(this.length) !== 0;
  }

  /** The chunk from `at` with line feeds for its other line ends. */
  withLineFeeds(at: number): Uint8Array {
    const { code, bytes } = this.kernel;
    return bytes.subarray(LETTERS, LETTERS + code.replaceReturns(at, this.length));
  }
}

/** Loads the chunk, or gives `undefined` if it has no fast path. */
export function fastChunk(chunk: Uint8Array, keepCase = false, origin = 0): FastChunk | undefined {
  const kernel = chunk.length >= LEAST_BYTES && chunk.length <= CHUNK_BYTES && sequencesKernel();
  if (!kernel) return undefined;
  kernel.bytes.set(chunk, INPUT);
  kernel.code.begin(chunk.length, keepCase);
  return (loaded = new FastChunk(kernel, chunk.length, origin));
}
