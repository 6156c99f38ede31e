/** Any typed array, including a Node `Buffer`. */
export type TypedArray =
  | Uint8Array
  | Uint8ClampedArray
  | Int8Array
  | Uint16Array
  | Int16Array
  | Uint32Array
  | Int32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/**
 * A string (whose letters are code points), a typed array or an array, of fewer than 2^30 letters.
 * Without `alphabet` or `compare`, an array holds only numbers, only bigints or only strings.
 */
export type Word = string | TypedArray | readonly unknown[];

/** The type of one letter of the word type `W`. */
export type LetterOf<W extends Word> = W extends string ? string : W[number];

/** The type of a returned piece of a word of type `W`. */
export type PieceOf<W extends Word> = W extends string
  ? string
  : W extends readonly (infer Letter)[]
    ? Letter[]
    : W;

/** The order of the letters. The default is the natural one: by code point or by value. */
export interface OrderOptions<Letter = unknown> {
  /**
   * The letters in ascending order, such as `"TGCA"`. Any other letter throws `UNKNOWN_LETTER`. For
   * a typed array of numbers, a string stands for its code points.
   */
  readonly alphabet?: string | ArrayLike<Letter>;
  /**
   * Compares two letters, returning a negative number, zero or a positive number as for
   * `Array.prototype.sort`. It cannot be combined with `alphabet`.
   */
  readonly compare?: (a: Letter, b: Letter) => number;
  /** Reverses the order of the letters. */
  readonly descending?: boolean;
}

/** Options of a function that returns one entry per letter. */
export interface TableOptions<Letter = unknown> extends OrderOptions<Letter> {
  /**
   * A buffer to fill, at least as long as the word. The result is this buffer, or a view of its
   * start.
   */
  readonly out?: Int32Array;
}
