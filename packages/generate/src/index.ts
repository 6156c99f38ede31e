export { countBracelets, countLyndonWords, countNecklaces } from "./count";
export { deBruijn, deBruijnChunks } from "./de-bruijn";
export { fibonacciWord, halfZiminWord, thueMorseWord } from "./families";
export { lyndonWords } from "./lyndon-words";
export { bracelets, necklaces } from "./necklaces";
export { randomLyndonWord } from "./random";
export { rankLyndonWord } from "./rank";
export type {
  Alphabet,
  AlphabetOptions,
  BinaryFamilyOptions,
  Content,
  DeBruijnOptions,
  HalfZiminOptions,
  LengthOptions,
  LyndonWordsOptions,
  RandomOptions,
  WordOver,
} from "./types";
export { unrankLyndonWord } from "./unrank";
