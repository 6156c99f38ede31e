/**
 * A file's bytes, whole or in chunks of any size. A Node stream is one. A chunk is never modified.
 */
export type ByteSource = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** How a file is cut into words: by line, by record, or not at all. */
export type InputFormat = "text" | "fasta" | "fastq" | "genbank" | "embl" | "sequence" | "bytes";

/** How to get from a file's bytes to its text. */
export interface ReadTextOptions {
  /** What to call the file in messages. The default is `"input"`. */
  readonly fileName?: string;
  /**
   * The encoding of a file that has no byte-order mark: a label that `TextDecoder` knows, such as
   * `"windows-1252"`, or `"utf-32le"` or `"utf-32be"`. The default is UTF-8.
   */
  readonly encoding?: string;
  /**
   * Decompresses gzip, which is refused without it. It must read every member, and throw if the
   * data is damaged or cut short.
   */
  readonly gunzip?: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

/** How to get from a file's bytes to its words. */
export interface ReadOptions extends ReadTextOptions {
  /**
   * The file's format. By default it is found from the content, and is never `"bytes"` or `"sequence"`,
   * which is all lines together as one sequence with no header.
   */
  readonly input?: InputFormat;
  /** Leaves the letters of a sequence as they are. By default they are upper-cased. */
  readonly keepCase?: boolean;
  /**
   * Told when the file may not be read as it was meant: text that looks like a wrapped sequence,
   * numbers or a table, a title that is passed over, and the like. Each message names the file, the
   * cause and the way to settle it.
   */
  readonly onWarning?: (message: string) => void;
}

/** How to read a file in which each line is a word of integers, split at blanks or commas. */
export interface IntegerOptions extends Omit<ReadOptions, "input"> {
  readonly input: "integers";
}

/** Whether a molecule is a closed ring. */
export type Topology = "circular" | "linear";

/** One word of a file, and where it came from. */
export interface WordRecord {
  readonly format: InputFormat;
  /**
   * The header's first word, or the accession; for text the line number; for bytes the file name;
   * `"sequence"` for one with no header. Not escaped.
   */
  readonly name: string;
  /** The rest of the header, or `""`. */
  readonly description: string;
  /**
   * Present if the file says so: in a `LOCUS` or `ID` line, or in a header's `topology=circular` or
   * `circular=true`.
   */
  readonly topology?: Topology;
  /** The line on which the record starts, counted from 1. */
  readonly line: number;
  /**
   * A string for a line of text, else bytes. Like Node's buffers, short words are views of a shared
   * `ArrayBuffer`: copy one with `slice()` before transferring it to another thread.
   */
  readonly word: Uint8Array | string;
}

/** One line of integers, and where it came from. */
export interface IntegerRecord extends Omit<WordRecord, "format" | "word"> {
  readonly format: "integers";
  /** Each is exact: it lies within ±(2^53 − 1). */
  readonly word: Float64Array;
}

/** A record as a parser gives it. */
export type ParsedRecord = (WordRecord | IntegerRecord) & {
  /** The line after its `>` or `@`, byte for byte. Only ASCII may be a string. */
  readonly header?: Uint8Array | string;
  /** With `keepsAll`: a FASTQ record's scores, or all the lines of a GenBank or EMBL record. */
  readonly rest?: Uint8Array;
  /** Whether the next record has been seen to begin. */
  readonly isFollowed?: boolean;
};

/** What each layer of reading takes and gives: chunks that are valid until the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array>;
