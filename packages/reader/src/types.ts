import type { JoinedStrings, WordBlock } from "@lyndon/core";
import type { WarningOptions } from "./advice";

/**
 * A file's bytes, whole or in chunks of any size. A Node stream is a valid source. A chunk is never
 * modified.
 */
export type ByteSource = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A `File` or `Blob`. Only the members that are used are named, so that no DOM types are needed. */
export interface BlobLike {
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
  slice(start: number, end: number): BlobLike;
}

/** How a file is split into words: by line, by record, or not at all. */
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
   * A function that decompresses gzip. Without it, gzip input is rejected. The function must read
   * every member, and throw if the data is damaged or truncated.
   */
  readonly gunzip?: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

/** How to get from a file's bytes to its words. */
export interface ReadOptions extends ReadTextOptions, WarningOptions {
  /**
   * The file's format. By default it is detected from the content. Detection never chooses
   * `"bytes"` or `"sequence"`. The format `"sequence"` reads all lines together as one sequence
   * with no header.
   */
  readonly input?: InputFormat;
  /** Leaves the letters of a sequence as they are. By default they are upper-cased. */
  readonly keepCase?: boolean;
  /**
   * Gives each sequence its `source`, and leaves its letters in their own case. `rotateRecord` from
   * `@lyndon/dna` writes such a record back in its own format.
   */
  readonly keepSource?: boolean;
  /** Takes a space at either end of a line of text for a letter, as in prose, and does not complain. */
  readonly allowSpaces?: boolean;
  /** Refuses a line of text that has columns, in which a position would not be that of a base. */
  readonly sequencesOnly?: boolean;
  /**
   * Whether to wait a moment for more lines before deciding what a file is. A source that blocks the
   * thread while it waits must turn this off. Default: true.
   */
  readonly lookAhead?: boolean;
  /**
   * Called with the number of each line, counted from 1, whose text is in no record. Examples are a
   * title, and a comment unless `keepSource` keeps it. A program that rewrites a file can stop here.
   */
  readonly onSkip?: (line: number) => void;
}

/**
 * How to read a file in which each line is a word of integers, separated by whitespace or commas.
 */
export interface IntegerOptions extends Omit<ReadOptions, "input"> {
  readonly input: "integers";
}

/** Whether a molecule is a closed ring. */
export type Topology = "circular" | "linear";

/**
 * All that a record has in its file besides its letters. Each line is in the file's own bytes, unless
 * the file was converted to UTF-8, and ends in a line feed.
 */
export interface RecordSource {
  /** The lines above the letters: comments, the header, and any annotation. */
  readonly above: Uint8Array;
  /** The lines below them: comments in FASTA, the `+` line of FASTQ, or the closing `//`. */
  readonly below: Uint8Array;
  /** In FASTQ, the quality score of each letter. */
  readonly qualities?: Uint8Array;
  /** In GenBank and EMBL, the lines of the letters themselves, with their spaces and positions. */
  readonly layout?: Uint8Array;
}

/** One word of a file, and where it came from. */
export interface WordRecord {
  readonly format: InputFormat;
  /**
   * The first word of the header, or the accession. For text it is the line number, and for bytes
   * it is the file name. A sequence with no header is named `"sequence"`. The name is not escaped.
   */
  readonly name: string;
  /** The rest of the header, or `""`. */
  readonly description: string;
  /**
   * The topology, if the file states it in a `LOCUS` or `ID` line, or in a header's
   * `topology=circular` or `circular=true`.
   */
  readonly topology?: Topology;
  /** The line on which the record starts, counted from 1. */
  readonly line: number;
  /**
   * A string for a line of text, and bytes otherwise. Like Node's buffers, short words are views of
   * a shared `ArrayBuffer`: copy one with `slice()` before transferring it to another thread.
   */
  readonly word: Uint8Array | string;
  /** The rest of a sequence's record, if the option `keepSource` is set. */
  readonly source?: RecordSource;
}

/** One line of integers, and where it came from. */
export interface IntegerRecord extends Omit<WordRecord, "format" | "word"> {
  readonly format: "integers";
  /** The integers on the line. Each is exact, because it lies within ±(2^53 − 1). */
  readonly word: Float64Array;
}

/** How to get from a file's bytes to its blocks. */
export interface BlockOptions extends Omit<ReadOptions, "input"> {
  /** The file's format, as in {@link ReadOptions}, or `"integers"`. */
  readonly input?: InputFormat | "integers";
  /**
   * Gathers a long word where the one before it was, which saves a copy. A block then lasts only until
   * the next is asked for, except that a file's first word lasts until a second is known to follow.
   */
  readonly reuse?: boolean;
}

/** Some consecutive words of a file. Each of its lists has an entry for each word. */
export interface RecordBlock extends WordBlock {
  readonly format: InputFormat | "integers";
  readonly names: JoinedStrings | Float64Array;
  readonly lines: Float64Array;
  /**
   * The header of each sequence after its `>` or `@`, with one character for each byte of the file. For
   * GenBank and EMBL it is the name and the description, in UTF-8.
   */
  readonly headers?: JoinedStrings;
  /** The topology of each record, if the file states any. */
  readonly topologies?: readonly (Topology | undefined)[];
  /** The rest of each record, if the option `keepSource` is set. */
  readonly sources?: readonly RecordSource[];
  /** Whether another word has been seen to begin after these. */
  readonly isFollowed: boolean;
}

/** What each layer of reading takes and gives: chunks that are valid until the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array>;
