// The output of the marks kernel besides its column of starts, from the machinery's `SCRATCH` on.

/** The index in the forest of the first word of marks, and how many words there are. */
export const MARKS_RANGE = 0;
export const MARKS = 64;

/** The most matched letters in a segment whose brackets the kernel counts. */
export const LONGEST_SEGMENT = 256;
