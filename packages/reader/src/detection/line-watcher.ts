import { pass, say } from "../advice";
import { showLetter, type Warn } from "../fault";
import { decode } from "../utf8";
import { hasSeveralBases, isNucleotides } from "./sequence-lines";
import { AS_SEQUENCE, looksLike, suspicionOf } from "./suspicions";

const SAMPLE_LINES = 200;
/** How much of each line is kept for the sample. */
const SAMPLE_WIDTH = 400;
const USUAL_WIDTHS = [60, 70, 80];

/** Follows whether the lines so far are one sequence, wrapped at one width. */
class Wrapping {
  private first = "";
  private count = 0;
  private state: "even" | "ended" | "no" = "even";

  see(line: string): void {
    if (this.state === "no") return;
    this.first ||= line;
    this.count++;
    const fits = this.state === "even" && line.length <= this.first.length;
    if (!fits || !(isNucleotides(line) || (this.isProtein && /^[A-Z*]+$/.test(line))))
      this.state = "no";
    else if (line.length < this.first.length) this.state = "ended";
  }

  /** Whether more lines, which lie end to end in `text` from `start` to their `ends`, would change nothing. */
  passes(text: () => string, ends: Int32Array, start: number): boolean {
    if (this.state === "no") return true;
    const width = this.first.length;
    const isEven =
      this.state === "even" &&
      this.count > 1 &&
      ends.every((end, k) => end === start + (k + 1) * width);
    return isEven && /^[ACGTUN]+$/i.test(text());
  }

  get isLikely(): boolean {
    const { first, state } = this;
    if (state === "no" || this.count < 2) return false;
    if (USUAL_WIDTHS.includes(first.length))
      return this.isProtein || hasSeveralBases(first) || /^n+$/i.test(first);
    // Short words in lower case may well be English.
    return (
      state === "ended" && first.length >= (/[a-z]/.test(first) ? 10 : 6) && hasSeveralBases(first)
    );
  }

  private get isProtein(): boolean {
    const { first } = this;
    return (
      USUAL_WIDTHS.includes(first.length) && /^[A-Z]+$/.test(first) && new Set(first).size >= 12
    );
  }
}

/** Watches the lines of a text, and warns once if they seem not to be words. */
export class LineWatcher {
  private readonly sample: string[] = [];
  private readonly wrapping = new Wrapping();
  /** How many lines of the sample have been judged. */
  private judged = 0;
  private indented: { line: number; blank: string } | undefined;
  private hasWarned = false;

  constructor(private readonly warn: Warn) {}

  see(text: string): void {
    if (this.sample.length < SAMPLE_LINES) this.sample.push(text.slice(0, SAMPLE_WIDTH));
    if (!this.hasWarned) this.wrapping.see(text);
  }

  /** The same for lines of ASCII, laid end to end. The last of their `ends` is that of the bytes. */
  seeMany(bytes: Uint8Array, ends: Int32Array): void {
    const start = ends[ends.length - 1] - bytes.length;
    let text: string | undefined;
    const decoded = (): string => (text ??= decode(bytes));
    if (
      this.sample.length === SAMPLE_LINES &&
      (this.hasWarned || this.wrapping.passes(decoded, ends, start))
    )
      return;
    ends.forEach((end, k) => {
      this.see(decoded().slice(k > 0 ? ends[k - 1] - start : 0, end - start));
    });
  }

  /** A line starts with a blank, which is a slip unless the text is prose. */
  seeIndent(text: string, line: number): void {
    this.indented ??= { line, blank: showLetter(text.charCodeAt(0)) };
  }

  /** A line opens a GenBank or EMBL record, too far down for the file to be taken for one. */
  seeRecord(line: number): void {
    const what =
      "a GenBank or EMBL record in the middle of a text file. Remove whatever precedes it.";
    if (!this.hasWarned) this.warn(looksLike(what), { line });
    this.hasWarned = true;
  }

  /** Called before the lines seen so far are handed on. */
  judge(isProse: boolean): void {
    if (this.hasWarned) return;
    const { sample, indented } = this;
    const suspicion = this.wrapping.isLikely
      ? looksLike(
          say`one sequence that is wrapped over several lines and has no header. ${AS_SEQUENCE}`,
        )
      : sample.length > this.judged
        ? suspicionOf(sample)
        : undefined;
    this.judged = sample.length;
    if (suspicion !== undefined) this.warn(suspicion);
    else if (indented && !isProse) {
      const message = say`The line has a leading space (${indented.blank}), which counts as a letter. Remove it, or ${pass("input", "text")} if this is intended.`;
      this.warn(message, { line: indented.line });
    } else return;
    this.hasWarned = true;
  }
}
