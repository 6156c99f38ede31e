// The memory of the reader's kernel. Both TypeScript and AssemblyScript read this file.

/** The longest chunk, and the most records that one call takes. */
export const CHUNK_BYTES = 0x10000;
export const BATCH_RECORDS = 2048;
/** The most letters, and the longest header, of a record that the kernel takes. */
export const RECORD_LETTERS = 4096;
export const HEADER_BYTES = 1024;

/** What a call has read: how many lines, letters and records. */
export const LINE_COUNT = 0;
export const LETTER_COUNT = 4;
export const RECORD_COUNT = 8;
/** Vectors that the loops keep in registers. */
export const CONSTANTS = 0x40;
/** A chunk with zeros after it, and the letters, headers and names taken from it. */
export const INPUT = 0x100;
export const LETTERS = 0x10200;
export const HEADERS = 0x20300;
/** For each record: where its letters, its name and its header end, and how many lines precede it. */
export const ENDS = 0x30400;
export const NAME_ENDS = 0x32400;
export const HEADER_ENDS = 0x34400;
export const LINES = 0x36400;
/** For lines of text, which have no names, `LINES` holds 64-bit line numbers and runs on into this. */
export const NAMES = 0x38400;
