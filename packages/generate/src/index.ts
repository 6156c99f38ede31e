/**
 * This package lists, counts and samples Lyndon words and their relatives. Start with these calls:
 *
 * - {@link lyndonWords} lists Lyndon words lazily.
 * - {@link countLyndonWords} counts them exactly.
 * - {@link necklaces} lists words up to rotation.
 * - {@link deBruijn} gives a sequence that holds every word of one length.
 *
 * @packageDocumentation
 */
export { christoffelWord } from "./christoffel";
export { countBracelets, countLyndonWords, countNecklaces } from "./count";
export { deBruijn, deBruijnChunks } from "./de-bruijn";
export { deBruijnPosition } from "./de-bruijn-position";
export { fibonacciWord, halfZiminWord, thueMorseWord } from "./families";
export { lyndonWords } from "./lyndon-words";
export { bracelets, necklaces } from "./necklaces";
export { randomLyndonWord } from "./random";
export { rankLyndonWord } from "./rank";
export type {
  Alphabet,
  AlphabetOptions,
  BinaryFamilyOptions,
  ChristoffelOptions,
  Content,
  ContentOptions,
  DeBruijnOptions,
  HalfZiminOptions,
  LengthOptions,
  LyndonWordsOptions,
  RandomOptions,
  WordOver,
} from "./types";
export { unrankLyndonWord } from "./unrank";
