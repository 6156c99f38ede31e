// The memory of the text kernel. Both TypeScript and AssemblyScript read this file.

/** The most entries, or letters, that one call takes. */
export const ENTRIES = 4096;
/** The most brackets beside one leaf that the kernel writes. */
export const MOST_BRACKETS = 63;
/** The room for the spelling of one byte, whose length is in the last place. */
export const FORM_SIZE = 32;
/** After a spelling's forms come the texts of whole leaves: 8 bytes for each letter and count. */
export const KNOWN_LEAVES = 256 * FORM_SIZE;
export const FORMS_SIZE = KNOWN_LEAVES + 256 * 16 * 8;

/** What a call leaves: the number of entries done, the depth and the rank. */
export const STATE = 0;
export const LETTERS = 64;
export const NUMBERS = LETTERS + ENTRIES;
/** The four digits of each number below 10,000. */
export const DIGITS = NUMBERS + 4 * ENTRIES;
/** A chunk, and room for the leaf that fills it. */
export const OUTPUT = DIGITS + 40_000;
/** The forms of each spelling used. There is room for four: two notations, of characters and numbers. */
export const FORMS = OUTPUT + 0x12000;
