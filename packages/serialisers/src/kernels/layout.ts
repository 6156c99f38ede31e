// The memory of the text kernel. Both TypeScript and AssemblyScript read this file.

/** The most entries, or letters, that one call takes. */
export const ENTRIES = 8192;
/** The most words, and the most bytes of their names, that one call takes. */
export const WORDS = 2048;
export const NAME_BYTES = 0x1f00;
/** How the words are named: not at all, by numbers, or by text. */
export const UNNAMED = 0;
export const NUMBERED = 1;
export const NAMED = 2;
/** The most brackets beside one leaf that the kernel writes. */
export const MOST_BRACKETS = 512;
/** The room for the spelling of one byte, whose length is in the last place. */
export const FORM_SIZE = 32;
/** After a spelling's forms come the texts of whole leaves: 8 bytes for each kind. */
export const KNOWN_LEAVES = 256 * FORM_SIZE;
export const FORMS_SIZE = KNOWN_LEAVES + 256 * 32 * 8;

/** What a call leaves: the number of entries done, the depth, the rank and the number of words begun. */
export const STATE = 0;
/** A notation's four signs, with 0 for one that it lacks. */
export const SIGNS = 16;
/** The text before and after a name in a heading: 16 bytes for each, whose length is in the last place. */
export const HEADING = 32;
export const LETTERS = 64;
export const NUMBERS = LETTERS + ENTRIES;
/** For each word that starts among the entries: its start, and its 64-bit number or the end of its name. */
export const WORD_STARTS = NUMBERS + 4 * ENTRIES;
export const NAME_ENDS = WORD_STARTS + 4 * WORDS;
export const NAMES = NAME_ENDS + 8 * WORDS;
/** The four digits of each number below 10,000. */
export const DIGITS = NAMES + NAME_BYTES;
/** A chunk, and room for the leaf or the heading that fills it. */
export const OUTPUT = DIGITS + 40_000;
/** The forms of each spelling used. There is room for four: two notations, of characters and numbers. */
export const FORMS = OUTPUT + 0x12000;
export const MEMORY_SIZE = FORMS + 4 * FORMS_SIZE;
