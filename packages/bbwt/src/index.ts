/**
 * This package has two Burrows-Wheeler transforms that need no end marker. It has four calls:
 *
 * - {@link bbwt} transforms one word.
 * - {@link inverseBbwt} gives that word back.
 * - {@link ebwt} transforms a collection of words.
 * - {@link inverseEbwt} gives that collection back.
 *
 * @packageDocumentation
 */
export { bbwt } from "./bbwt";
export { inverseBbwt } from "./inverse-bbwt";
export { ebwt, type ExtendedTransform } from "./ebwt";
export { inverseEbwt } from "./inverse-ebwt";
