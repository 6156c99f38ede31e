// The memory of a kernel. Both TypeScript and AssemblyScript read this file.
//
// A word of any length passes through these few fixed areas, a window at a time. They stay in the
// processor's cache, and the memory, which WebAssembly can never give back, does not grow.
// The head is a quarter of a window. Each area has 256 entries to spare, for vectors to run over.

/** Letters per window. */
export const WINDOW = 16384;

/** Two 32-bit results of a call. */
export const RESULT = 0;
/** The start of the current factor, when that lies before the window. */
export const HEAD = 64;
/** The window of letters. */
export const TEXT = 0x2000;
/** Pieces of two distant stretches, to compare them. */
export const LEFT_PIECE = 0x8000;
export const RIGHT_PIECE = 0xe000;
/** The suffix table of the head, as far as it has been needed. */
export const HEAD_TABLE = 0x14000;
/** For a kernel's own use, up to `COLUMN`. */
export const SCRATCH = 0x19000;
/** The scan of many words leaves there a bit for each start of a factor, and one for each mark. */
export const WORD_STARTS = 0x1a000;
export const WORD_MARKS = 0x1b000;
/** Two columns of 32-bit output, each of one entry per letter of the window at most. */
export const COLUMN = 0x20000;
export const SECOND_COLUMN = 0x31400;
export const MEMORY_END = 0x42800;
/** Where a kernel with memory of its own keeps a whole word, behind room for vectors to run over. */
export const WHOLE_WORD = MEMORY_END + 64;
