import type { OrderOptions, Word } from "@lyndon/core";
import { GrowingWord, newTable } from "@lyndon/core/internal";
import { forestOn } from "./arena-forest";
import type { Forest } from "./forest";
import { NodeTable } from "./node-table";

/**
 * Builds the left Lyndon forest of a word that arrives one letter at a time. A new letter adds a
 * leaf and some nodes, and changes no earlier node.
 *
 * @remarks Amortised O(1) time per letter, and fewer than 2n comparisons in all. The builder keeps
 * the letters and 12 bytes for each, in arrays that double when they are full. The letters, the
 * options and the errors are those of {@link leftLyndonForest}, which is faster if you have the
 * whole word. If the letters are numbers, an `alphabet` that is a string stands for its code points.
 * @example
 * ```js
 * import { LeftForestBuilder } from "@lyndon/trees";
 *
 * const builder = new LeftForestBuilder();
 * builder.append("baba");
 * const before = builder.forest();
 * builder.push("c"); // => 4
 * [before.roots.length, builder.forest().roots.length]; // => [3, 2]
 * ```
 */
export class LeftForestBuilder<Letter = unknown> {
  readonly #word: GrowingWord<Letter>;
  readonly #nodes = new NodeTable(newTable(0), newTable(0));
  /** The suffix table: the length of the longest Lyndon word that ends at each position. */
  #table = newTable(0);
  #factorStart = 0;
  #period = 1;

  /** Starts with the empty word. The options give the order of the letters. */
  constructor(options?: OrderOptions<Letter>) {
    this.#word = new GrowingWord(options);
  }

  /** The number of letters so far. */
  get length(): number {
    return this.#word.length;
  }

  /**
   * Adds one letter, and gives the length of the last Lyndon factor of the word so far. If the
   * letter is refused, or `compare` throws, the builder stays as it was.
   */
  push(letter: Letter): number {
    const word = this.#word;
    const j = word.length;
    word.offer(letter);
    if (j === this.#table.length) this.#grow();
    const table = this.#table;

    // The letters from factorStart to j repeat a Lyndon word of length `period`.
    let factorStart = this.#factorStart;
    let period = this.#period;
    let order = j > 0 ? word.compareOffered(j - period) : 1;
    while (order < 0) {
      // The whole copies are finished factors. What remains repeats its longest Lyndon prefix.
      period = (j - factorStart) % period;
      factorStart = j - period;
      while (period > 0 && table[factorStart + period - 1] !== period) period--;
      order = period > 0 ? word.compareOffered(j - period) : 1;
    }
    if (order > 0) period = j + 1 - factorStart;
    const factorLength = (table[j] = order > 0 ? period : table[j - period]);

    // Bundle the new leaf with the trees on its left, until one tree covers the last factor.
    for (let start = j; start > j + 1 - factorLength;) {
      start -= table[start - 1];
      this.#nodes.add(start, j + 1);
    }

    this.#factorStart = factorStart;
    this.#period = period;
    word.accept();
    return factorLength;
  }

  /**
   * Pushes each letter of a word. If one is refused, those before it stay. A string is read by code
   * point, so do not split a surrogate pair between two calls.
   */
  append(word: Word & Iterable<Letter>): void {
    this.#word.forEachLetter(word, (letter) => this.push(letter));
  }

  /**
   * The forest of the letters so far, in O(1) time. It shares the builder's memory, and later letters
   * do not change it. Each forest builds its own `roots` and indexes on first use. Internal nodes
   * are numbered from `leafCount`, so it is `node - leafCount` that stays the same in later forests.
   */
  forest(): Forest<Letter> {
    const { sizes, ends, count } = this.#nodes;
    return forestOn(this.length, new NodeTable(sizes, ends, count), this.#word.letters());
  }

  /** Doubles the tables. There are fewer nodes than letters, so one capacity serves all three. */
  #grow(): void {
    const nodes = this.#nodes;
    [this.#table, nodes.sizes, nodes.ends] = [this.#table, nodes.sizes, nodes.ends].map((old) => {
      const doubled = newTable(Math.max(2 * old.length, 16));
      doubled.set(old);
      return doubled;
    });
  }
}
