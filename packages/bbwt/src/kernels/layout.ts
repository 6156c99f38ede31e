// The memory of this package's kernels. Both TypeScript and AssemblyScript read this file.

/** Tables with an entry for each byte, and other small things, lie below the text. */
export const TEXT = 0x4000;

/** The kernels take fewer letters than this, so that five bytes for each fit 32-bit addresses. */
export const LETTER_LIMIT = 1 << 29;
