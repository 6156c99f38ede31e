/**
 * This package has two Burrows-Wheeler transforms that need no end marker. It has six calls:
 *
 * - {@link bbwt} transforms one word.
 * - {@link inverseBbwt} gives that word back.
 * - {@link ebwt} transforms a collection of words.
 * - {@link inverseEbwt} gives that collection back.
 * - {@link writeEbwt} saves the transform of a collection as JSON.
 * - {@link readEbwt} opens that JSON.
 *
 * @packageDocumentation
 */
export { bbwt } from "./bbwt";
export { inverseBbwt } from "./inverse-bbwt";
export { ebwt, type ExtendedTransform } from "./ebwt";
export { inverseEbwt } from "./inverse-ebwt";
export { readEbwt, type SavedEbwt } from "./read-ebwt";
export type { SavedKind, SavedOrder, SavedWord } from "./saved-format";
export { writeEbwt, type WriteEbwtOptions } from "./write-ebwt";
