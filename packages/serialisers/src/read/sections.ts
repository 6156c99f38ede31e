// Divides a text of many forests, which arrives in chunks, into the text of each.
import { nameInBrackets, nameInNewick } from "../headings";

export type SavedFormat = "newick" | "json" | "brackets";

/** The text of one forest, not yet parsed. */
export interface Section {
  readonly text: string;
  readonly name: string | undefined;
  /** How many characters precede it in the whole text, and on which line it starts, from 0. */
  readonly offset: number;
  readonly line: number;
}

/**
 * The lines that may start a forest. Inside a JSON value, a line end never stands between `}` and `{`.
 * Each pattern starts at a line end, so that searching for it is quick.
 */
const OPENINGS = {
  newick: /[\r\n][ \t]*\[forest [^\r\n]*/g,
  brackets: /[\r\n]# [^\r\n]*/g,
  json: /[\r\n][ \t]*\{/g,
};
const NAMES = { newick: nameInNewick, brackets: nameInBrackets };

function lineEndsIn(text: string): number {
  let count = 0;
  for (let at = -1; (at = text.indexOf("\n", at + 1)) >= 0;) count++;
  for (let at = -1; (at = text.indexOf("\r", at + 1)) >= 0;) if (text[at + 1] !== "\n") count++;
  return count;
}

/** Takes whole lines, and gives each section once the next has begun. */
export class SectionReader {
  #text = "";
  /** The last character of it that is not white space. */
  #last = "";
  #name: string | undefined;
  #offset = 0;
  #line = 0;

  constructor(private readonly format: SavedFormat) {}

  *push(lines: string): Generator<Section> {
    const { format } = this;
    let from = 0;
    // With a line end in front, a match's index is that of its line in `lines`.
    for (const { 0: match, index } of `\n${lines}`.matchAll(OPENINGS[format])) {
      const name = format === "json" ? undefined : NAMES[format](match.slice(1));
      this.#add(lines.slice(from, (from = index)));
      if (format === "json" ? this.#last !== "}" : name === undefined) continue;
      yield* this.finish();
      this.#name = name;
      if (format === "json") continue;
      from += match.length - 1;
      this.#offset += match.length - 1;
    }
    this.#add(lines.slice(from));
  }

  /** Gives the current section, unless it is nothing but white space. */
  *finish(): Generator<Section> {
    const text = this.#text;
    const section = { text, name: this.#name, offset: this.#offset, line: this.#line };
    const isBlank = this.#last === "";
    this.#offset += text.length;
    this.#line += lineEndsIn(text);
    this.#text = this.#last = "";
    if (!isBlank || section.name !== undefined) yield section;
  }

  #add(text: string): void {
    this.#text += text;
    this.#last = text.trimEnd().slice(-1) || this.#last;
  }
}
