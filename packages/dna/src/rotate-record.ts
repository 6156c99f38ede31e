import { LyndonError } from "@lyndon/core";
import { allocate, readOptions, textFromCodes, wrongType } from "@lyndon/core/internal";
import { bytesOf, copyLetters, type CopyLetters } from "@lyndon/core/machinery";
import { rotated } from "./cut";
import { movedAnnotation } from "./flat-files/move-annotation";
import { readCut, type CircleCut } from "./move-location";
import { otherStrand, type StrandOptions } from "./reverse-complement";
import { checkSequence, flagOf, type Sequence } from "./sequence";

/** A record as `@lyndon/reader` gives it with the option `keepSource`. */
export interface SourceRecord {
  readonly format: string;
  readonly word: Sequence;
  readonly source?: {
    readonly above: Uint8Array;
    readonly below: Uint8Array;
    readonly qualities?: Uint8Array;
    readonly layout?: Uint8Array;
  };
}

/** How bases pair, and who hears of the annotation that cannot be moved. */
export interface RotateRecordOptions extends StrandOptions {
  /** Called for each line that is kept unchanged, although it may name a position. */
  readonly onWarning?: (message: string) => void;
}

const LINE_FEED = 0x0a;
const FASTA_WIDTH = 70;
const BARE_PLUS = /* @__PURE__ */ Uint8Array.of(0x2b, LINE_FEED);

/** New bytes that start with `above` and end with `below`, with `size` bytes to fill between. */
function around(above: Uint8Array, size: number, below: Uint8Array): Uint8Array {
  const bytes = allocate(Uint8Array, above.length + size + below.length);
  bytes.set(above);
  bytes.set(below, above.length + size);
  return bytes;
}

function wrapped(
  above: Uint8Array,
  bases: CopyLetters,
  length: number,
  width: number,
  below: Uint8Array,
): Uint8Array {
  const lineCount = Math.ceil(length / width);
  const bytes = around(above, length + lineCount, below);
  // The bases are copied whole behind room for their line ends, and each line is then moved up.
  const end = above.length + lineCount + length;
  bases(0, length, bytes, end - length);
  for (let from = end - length, at = above.length; from < end; from += width) {
    const count = Math.min(width, end - from);
    bytes.copyWithin(at, from, from + count);
    at += count;
    bytes[at++] = LINE_FEED;
  }
  return bytes;
}

function fastq(
  above: Uint8Array,
  bases: CopyLetters,
  plus: Uint8Array,
  scores: Uint8Array,
  { length, start, strand }: CircleCut,
): Uint8Array {
  // A "+" line that only repeats the header says nothing.
  const offset = above.length - plus.length;
  const repeats = plus.length > 2 && plus.every((byte, k) => k === 0 || byte === above[offset + k]);
  const kept = repeats ? BARE_PLUS : plus;
  const bytes = allocate(Uint8Array, above.length + 2 * length + 2 + kept.length);
  const first = bytes.length - 1 - length;
  bytes.set(above);
  bases(0, length, bytes, above.length);
  bytes[above.length + length] = bytes[first + length] = LINE_FEED;
  bytes.set(kept, first - kept.length);
  for (let k = 0, from = start; k < length; k++, from = from + 1 < length ? from + 1 : 0)
    bytes[first + k] = scores[strand === "-" ? length - 1 - from : from];
  return bytes;
}

/** Puts the bases in the places of the letters of `layout`, between their numbers and spaces. */
function laidOut(
  above: Uint8Array,
  bases: CopyLetters,
  length: number,
  layout: Uint8Array,
  below: Uint8Array,
): Uint8Array {
  const bytes = around(above, layout.length, below);
  const letters = allocate(Uint8Array, length);
  bases(0, length, letters, 0);
  let count = 0;
  for (let k = 0; k < layout.length; k++) {
    const byte = layout[k];
    const isLetter = (byte > 0x39 && byte < 0x7f) || (byte > 0x20 && byte < 0x30);
    bytes[above.length + k] = isLetter ? letters[count++] : byte;
  }
  if (count !== length) throw mismatch(count, length);
  return bytes;
}

function mismatch(count: number, length: number): LyndonError {
  const message = `The record's word has ${length} letters, but its source is that of ${count}.`;
  return new LyndonError("INVALID_OPTION", message);
}

/** Checks a record, and gives what the reader has kept of its text. */
export function sourceOf(record: SourceRecord): NonNullable<SourceRecord["source"]> {
  if (Object(record) !== record) throw wrongType("A record", "an object", record);
  checkSequence(record.word);
  if (record.source) return record.source;
  const message =
    "The record has no source. Read a sequence file with the option keepSource: true.";
  throw new LyndonError("INVALID_OPTION", message);
}

/**
 * The bytes of a record in its own format, after its circle is cut at `start` on `strand`. Each
 * base keeps its case and its quality score, and each feature moves with its bases. Headers,
 * comments and all other annotation are kept. The cut is given as `canonicalCircle` describes it.
 *
 * @remarks O(n) time. The record must have been read with the option `keepSource`, or this throws
 * `INVALID_OPTION`. Pass `onWarning` to hear of the positions that cannot be moved. FASTA is written
 * in lines of 70 letters, and FASTQ in four lines. On the other strand, it throws the same errors as
 * `reverseComplement`.
 * @example
 * ```js
 * import { rotateRecord } from "@lyndon/dna";
 * import { readWords } from "@lyndon/reader";
 *
 * for await (const record of readWords(Buffer.from("@r\nTTga\n+\nABCD\n"), { keepSource: true })) {
 *   Buffer.from(rotateRecord(record, { start: 3 })).toString(); // => "@r\naTTg\n+\nDABC\n"
 * }
 * ```
 */
export function rotateRecord(
  record: SourceRecord,
  cut: Omit<CircleCut, "length">,
  options: RotateRecordOptions = {},
): Uint8Array {
  const source = sourceOf(record);
  const { format, word } = record;
  const { onWarning = (): void => undefined } = readOptions(options) as RotateRecordOptions;
  if (typeof onWarning !== "function") throw wrongType("onWarning", "a function", onWarning);
  const { length } = word;
  const whole = readCut(cut, length);
  const { start, strand } = whole;
  const own =
    strand === "-" ? otherStrand(word, flagOf(options, "rna")) : copyLetters.bind(null, word);
  const bases = rotated(own, length, start);
  const { above, below, qualities, layout } = source;
  if (qualities && qualities.length !== length) throw mismatch(qualities.length, length);
  if (qualities) return fastq(above, bases, below, qualities, whole);
  if (!layout)
    return wrapped(above, bases, length, format === "fasta" ? FASTA_WIDTH : length, below);
  const moved = (lines: Uint8Array): Uint8Array => {
    if (start === 0 && strand === "+") return lines;
    const kind = format === "embl" ? format : "genbank";
    return bytesOf(movedAnnotation(textFromCodes(lines), kind, whole, onWarning));
  };
  return laidOut(moved(above), bases, length, layout, moved(below));
}
