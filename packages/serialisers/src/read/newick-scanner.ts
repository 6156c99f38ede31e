import { ESCAPED_MARK, unescapeLabel } from "../letters/newick-label";
import { errorAt, unexpected } from "./errors";
import type { LabelList } from "./label-list";

export const OPEN = 0x28;
export const CLOSE = 0x29;
export const COMMA = 0x2c;
export const SEMICOLON = 0x3b;
/** What `peek` gives at the end of the text. */
export const END = -1;

const QUOTE = 0x27;
const COLON = 0x3a;
const OPEN_COMMENT = 0x5b;
const CLOSE_COMMENT = 0x5d;
const UNDERSCORE = 0x5f;
const BYTE_ORDER_MARK = 0xfeff;

const BRANCH_LENGTH = /[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|nan|inf(?:inity)?)/iy;

/** Whether a UTF-16 unit can be part of a label without quotes. */
export function isLabelUnit(unit: number): boolean {
  if (unit > SEMICOLON) {
    return unit !== OPEN_COMMENT && unit !== CLOSE_COMMENT && unit !== BYTE_ORDER_MARK;
  }
  return unit > 0x20 && unit < COLON && unit !== COMMA && (unit < QUOTE || unit > CLOSE);
}

/** Reads the tokens of Newick, passing over blanks and comments. */
export class NewickScanner {
  at = 0;

  constructor(readonly text: string) {}

  /** Moves to the next token and gives its first unit. */
  peek(): number {
    const unit = this.#unitAt(this.at);
    return unit > 0x20 && unit < OPEN_COMMENT ? unit : this.#skipBlanks();
  }

  /** Reads a leaf's label, which may be missing, into `labels`. It follows a call of `peek`. */
  readLeaf(labels: LabelList): void {
    const unit = this.#unitAt(this.at);
    const isPlain = unit < 0x80 && unit !== UNDERSCORE && isLabelUnit(unit);
    if (isPlain && !isLabelUnit(this.#unitAt(this.at + 1))) {
      labels.addAscii(unit);
      this.at++;
    } else {
      labels.add(this.#readLabel());
    }
  }

  /** Passes over what a forest does not keep of a node. Gives the first unit of the next token. */
  skipAnnotations(mayHaveLabel: boolean): number {
    let unit = this.peek();
    if (unit === COMMA || unit === CLOSE) return unit;
    if (mayHaveLabel && (unit === QUOTE || isLabelUnit(unit))) {
      this.#readLabel();
      unit = this.peek();
    }
    if (unit !== COLON) return unit;
    this.at++;
    this.peek();
    BRANCH_LENGTH.lastIndex = this.at;
    if (!BRANCH_LENGTH.test(this.text)) throw unexpected(this.text, this.at, "a branch length");
    this.at = BRANCH_LENGTH.lastIndex;
    return this.peek();
  }

  #unitAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : END;
  }

  #skipBlanks(): number {
    for (; ; this.at++) {
      const unit = this.#unitAt(this.at);
      if (unit === OPEN_COMMENT) this.#moveToEndOfComment();
      else if (unit !== 0x20 && (unit < 0x09 || unit > 0x0d) && unit !== BYTE_ORDER_MARK)
        return unit;
    }
  }

  #moveToEndOfComment(): void {
    const start = this.at;
    for (let depth = 1; depth > 0;) {
      const unit = this.#unitAt(++this.at);
      if (unit === END) throw errorAt("PARSE_ERROR", this.text, start, "Unclosed comment");
      if (unit === OPEN_COMMENT) depth++;
      if (unit === CLOSE_COMMENT) depth--;
    }
  }

  #readLabel(): string {
    const { text, at: start } = this;
    if (this.#unitAt(start) === QUOTE) return this.#readQuoted();
    while (isLabelUnit(this.#unitAt(this.at))) this.at++;
    const label = text.slice(start, this.at);
    return label.includes("_") ? label.replaceAll("_", " ") : label;
  }

  #readQuoted(): string {
    const { text, at: start } = this;
    // Each turn ends after a quote. A second one straight after it means that the label goes on.
    do {
      this.at = text.indexOf("'", this.at + 1) + 1;
      if (this.at === 0) throw errorAt("PARSE_ERROR", text, start, "Unclosed quote");
    } while (this.#unitAt(this.at) === QUOTE);
    const label = text.slice(start + 1, this.at - 1).replaceAll("''", "'");
    if (!text.startsWith(ESCAPED_MARK, this.at)) return label;
    return unescapeLabel(label, () => {
      throw errorAt("PARSE_ERROR", text, start, "Malformed escape in the label");
    });
  }
}
