/**
 * A file's bytes, whole or in chunks of any size. A Node stream is one. A chunk is never modified.
 */
export type ByteSource = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** How a file is cut into words: by line, by record, or not at all. */
export type InputFormat = "text" | "fasta" | "fastq" | "bytes";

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
  /** The file's format. By default it is found from the content, and is never `"bytes"`. */
  readonly input?: InputFormat;
  /** Leaves the letters of FASTA and FASTQ as they are. By default they are upper-cased. */
  readonly keepCase?: boolean;
}

/** One word of a file, and where it came from. */
export interface WordRecord {
  readonly format: InputFormat;
  /** The header's first word; for text the line number; for bytes the file name. Not escaped. */
  readonly name: string;
  /** The rest of the header, or `""`. */
  readonly description: string;
  /** The line on which the record starts, counted from 1. */
  readonly line: number;
  /**
   * A string for a line of text, else bytes. Like Node's buffers, short words are views of a shared
   * `ArrayBuffer`: copy one with `slice()` before transferring it to another thread.
   */
  readonly word: Uint8Array | string;
}

/** What each layer of reading takes and gives: chunks that are valid until the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array>;
