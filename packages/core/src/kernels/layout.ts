// The memory of a kernel. Both TypeScript and AssemblyScript read this file.
//
// A word of any length passes through these few fixed areas, a window at a time. They stay in the
// processor's cache, and the memory, which WebAssembly can never give back, does not grow.

/** Letters per window. */
export const WINDOW = 16384;
/** The most letters of the current factor's start that a kernel can match against. */
export const HEAD_LENGTH = 4096;
/** Vector loads and stores may run this many entries past the end of an area. */
export const SLACK = 256;

/** Two 32-bit results of a scan: where the current factor starts, and how much was written. */
export const RESULT = 0;
/** The start of the current factor, when that lies before the window. */
export const HEAD = 64;
/** The window of letters. */
export const TEXT = HEAD + HEAD_LENGTH + SLACK;
/** A second window, for comparing two distant stretches. */
export const OTHER_TEXT = TEXT + WINDOW + SLACK;
/** The suffix table of the head, as far as it has been needed. */
export const HEAD_TABLE = OTHER_TEXT + WINDOW + SLACK;
/** Nodes that a short match yields, remembered by the match's length. */
export const TEMPLATES = HEAD_TABLE + 4 * (HEAD_LENGTH + SLACK);
/** Two columns of 32-bit output, each of one entry per letter of the window at most. */
export const COLUMN = TEMPLATES + 1024;
export const SECOND_COLUMN = COLUMN + 4 * (WINDOW + SLACK);
export const MEMORY_END = SECOND_COLUMN + 4 * (WINDOW + SLACK);
