import { allocate, startAt } from "@lyndon/core/internal";
import type { BlockBuilder } from "../blocks/block-builder";
import { excerpt, Fault } from "../fault";
import type { Settings } from "../options";
import { decode } from "../utf8";
import { LineParser } from "./lines";

const ENCLOSED = /^(?:\[.*\]|\(.*\)|"[^"]*")$/s;

/**
 * The integers of a line, or what is wrong with it. Blanks, commas or semicolons part them, and
 * brackets or quotes may enclose them. A spreadsheet pads a short row with commas, and may write 3
 * as 3.0 or 3E+00.
 */
export function integersIn(line: string): Float64Array | string {
  const trimmed = line.replace(/^[\s\u200b]+/, "");
  let end = trimmed.length;
  while (end > 0 && /[\s\u200b,;]/.test(trimmed[end - 1])) end--;
  const bare = trimmed.slice(0, end);
  const text = (ENCLOSED.test(bare) ? bare.slice(1, -1) : bare).replaceAll("\u2212", "-");
  if (text.includes(";") && text.includes(","))
    return "The list contains both commas and semicolons, so the commas may be decimal marks.";
  if (/^\s*[,;]|[,;]\s*[,;]/.test(text)) return "An entry is missing before a comma or semicolon.";
  const integers = allocate(Float64Array, (text.length + 1) >> 1);
  let count = 0;
  for (const [token] of text.matchAll(/[^\s,;]+/g)) {
    const digits = /^("?)([+-]?\d+(?:\.00?|(?:\.\d+)?e\+?\d+)?)\1$/i.exec(token)?.[2];
    if (digits === undefined || Number(digits) % 1 !== 0)
      return `"${excerpt(token)}" is not an integer.`;
    if (!Number.isSafeInteger(Number(digits)))
      return `${excerpt(token)} is too large: the limit is 2^53 - 1.`;
    integers[count++] = Number(digits) || 0;
  }
  return integers.slice(0, count);
}

/** One word of integers for each line that has any, and is no `#` comment. */
export class IntegersParser extends LineParser {
  private readonly words: Float64Array[] = [];
  private length = 0;

  constructor(
    private readonly blocks: BlockBuilder,
    private readonly settings: Settings,
  ) {
    super();
  }

  protected readLine(bytes: Uint8Array): void {
    const { blocks } = this;
    const text = decode(bytes);
    if (text.startsWith("#")) {
      this.settings.onSkip?.(this.line);
      return;
    }
    const word = integersIn(text);
    if (typeof word === "string") throw new Fault("PARSE_ERROR", word);
    if (word.length === 0) return;
    this.words.push(word);
    blocks.endWord(this.line);
    blocks.ends[blocks.count - 1] = this.length += word.length;
  }

  flush(): void {
    const letters = allocate(Float64Array, this.length);
    this.words.splice(0).forEach((word, k) => {
      letters.set(word, startAt(this.blocks.ends, k));
    });
    this.length = 0;
    this.blocks.seal(letters);
  }
}
