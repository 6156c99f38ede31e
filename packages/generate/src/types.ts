import type { PieceOf, Word } from "@lyndon/core";

/**
 * The letters in ascending order, each once: a string of code points, an array or a typed array.
 * A number k stands for the letters 0 to k − 1, which are never stored.
 */
export type Alphabet = Word | number;

/**
 * The type of the words over the alphabet type `A`: a string for a string, `number[]` for a size,
 * and an array of the same kind for an array. A plain array has at most 2^25 letters. A typed array
 * or a string has at most 2^28 letters. That limit is halved if a letter is above U+00FF, and
 * quartered if a letter is above U+FFFF.
 */
export type WordOver<A extends Alphabet> = A extends Word ? PieceOf<A> : number[];

/**
 * How often each letter occurs: a count for every letter in the alphabet's order, or an object or
 * `Map` from letter to count, in which a missing letter counts 0.
 */
export type Content =
  ArrayLike<number> | ReadonlyMap<unknown, number> | Readonly<Record<string, number>>;

/** The option that every function over a given alphabet takes. */
export interface AlphabetOptions<A extends Alphabet = Alphabet> {
  /** The letters in ascending order, or their number. */
  readonly alphabet: A;
}

/** The words of one length over an alphabet. */
export interface LengthOptions<A extends Alphabet = Alphabet> extends AlphabetOptions<A> {
  /** The number of letters in each word. */
  readonly length: number;
}

/** The words with given letter counts. */
export interface ContentOptions<A extends Alphabet = Alphabet> extends AlphabetOptions<A> {
  /** How often each letter occurs. */
  readonly content: Content;
}

/** A set of Lyndon words, chosen by exactly one of `length`, `maxLength` and `content`. */
export interface LyndonWordsOptions<A extends Alphabet = Alphabet> extends AlphabetOptions<A> {
  /** The words of this length. */
  readonly length?: number;
  /** The words of this length or shorter. */
  readonly maxLength?: number;
  /** The words with these letter counts. */
  readonly content?: Content;
  /** `"lexicographic"` (the default), or `"length"`: shorter words first, then lexicographic. */
  readonly order?: "lexicographic" | "length";
}

/** Options of `randomLyndonWord`. */
export interface RandomOptions<A extends Alphabet = Alphabet> extends LengthOptions<A> {
  /** Any safe integer. The same seed gives the same word on every platform. */
  readonly seed?: number;
}

/** Options of `deBruijn` and `deBruijnChunks`. */
export interface DeBruijnOptions<A extends Alphabet = Alphabet> extends AlphabetOptions<A> {
  /** The length, at least 1, of the words that each occur once. */
  readonly order: number;
}

/** Options of `fibonacciWord` and `thueMorseWord`. */
export interface BinaryFamilyOptions<A extends Alphabet = Alphabet> {
  /** How many letters of the infinite word to take. */
  readonly length: number;
  /** Exactly two letters. The default is `"ab"`. */
  readonly alphabet?: A;
}

/** Options of `christoffelWord`. */
export interface ChristoffelOptions<A extends Alphabet = Alphabet> {
  /** How often each of the two letters occurs. The counts must be coprime. */
  readonly content: Content;
  /** Exactly two letters. The default is `"ab"`. */
  readonly alphabet?: A;
}

/** Options of `halfZiminWord`. */
export interface HalfZiminOptions<A extends Alphabet = Alphabet> {
  /** The number of different letters in the word. */
  readonly order: number;
  /** At least `order` letters. The default is `a` to `z`. */
  readonly alphabet?: A;
}
