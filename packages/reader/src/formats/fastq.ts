import { excerpt, Fault, showLetter } from "../fault";
import { FastChunk } from "../kernels/sequences";
import { FROM_ALIGNMENTS } from "../layers/signatures";
import { blankWidth, decodeHeader, isComment, letterAt } from "../utf8";
import { splitHeader } from "./letters";
import { SequenceParser, type Context, type LineKind } from "./sequence";

const FASTQ_HEADER = 0x40;
const PLUS = 0x2b;

/**
 * Records of an `@` header, lines of letters, a `+` line, and lines of quality. The quality ends
 * when it is as long as the sequence, whatever its lines start with.
 */
export class FastqParser extends SequenceParser {
  private expected: "header" | "letters" | "quality" = "header";
  /** How many scores the record has had: in all, before this line, and on their first line. */
  private scores = 0;
  private scoresBefore = 0;
  private width = 0;
  /** Some line of the quality starts like a header. */
  private mayHoldHeader = false;

  constructor(context: Context) {
    super("fastq", context);
  }

  protected startLine(chunk: Uint8Array, offset: number): LineKind {
    const first = chunk[offset];
    if (this.expected === "quality") {
      this.mayHoldHeader ||= first === FASTQ_HEADER;
      this.scoresBefore = this.scores;
      return "quality";
    }
    if (this.expected === "letters") {
      if (first === FASTQ_HEADER)
        throw this.malformed('The record has no "+" line or quality line.');
      return first === PLUS ? "text" : "letters";
    }
    if (isComment(first)) return "text";
    if (first !== FASTQ_HEADER) throw this.noHeader(letterAt(chunk, offset));
    this.beginRecord();
    this.expected = "letters";
    this.scores = this.width = 0;
    this.mayHoldHeader = false;
    return "text";
  }

  protected override readMany(fast: FastChunk, _: Uint8Array, offset: number): number {
    return this.expected === "header" ? this.readRecords(fast, offset) : offset;
  }

  protected readText(bytes: Uint8Array): void {
    if (isComment(bytes[0])) {
      // Scores may be # and ; too, but have no spaces.
      if (this.record > 0 && !bytes.includes(0x20)) throw this.noHeader(bytes[0]);
      this.addComment(bytes, "next");
      return;
    }
    if (bytes[0] === FASTQ_HEADER) {
      if (/^@(HD\tVN|SQ\tSN):/.test(this.record === 1 ? decodeHeader(bytes) : "")) {
        throw new Fault("UNSUPPORTED_FORMAT", `This is a SAM file. ${FROM_ALIGNMENTS}.`);
      }
      this.setHeader(bytes);
      return;
    }
    this.expected = "quality";
    this.source?.addLine("below", bytes);
    const [name] = bytes.length > 1 ? splitHeader(decodeHeader(bytes.subarray(1)).trim()) : [""];
    if (name === "" || name === this.name) return;
    const message = `The "+" line names "${excerpt(name)}". The names differ, so two records may be spliced together.`;
    this.warnOnce("spliced", message);
  }

  protected override read(kind: LineKind, chunk: Uint8Array, start: number): number {
    if (kind !== "quality") return super.read(kind, chunk, start);
    let k = this.fast?.scoresEnd(start) ?? start;
    while (k < chunk.length && chunk[k] > 0x20 && chunk[k] < 0x7f) k++;
    this.scores += k - start;
    this.source?.middle.append(chunk.subarray(start, k));
    if (this.scores > this.letters.length) throw this.wrongQuality();
    if (k > start) return k;
    const blank = blankWidth(chunk, k);
    if (blank > 0) return k + blank;
    throw this.malformed(`There is a ${showLetter(letterAt(chunk, k))} in the quality line.`);
  }

  protected endLine(kind: LineKind): void {
    if (this.expected !== "quality") return;
    if (this.scores === this.letters.length) {
      this.addRecord(this.letters.take());
      this.expected = "header";
    } else if (kind === "quality") {
      // Wrapped quality has lines of one width. Else a short one could swallow whole records.
      this.width ||= this.scores;
      if (this.mayHoldHeader && this.scores - this.scoresBefore !== this.width) {
        throw this.wrongQuality();
      }
    }
  }

  protected endFile(): void {
    if (this.expected === "header") return;
    throw this.malformed(
      this.expected === "letters"
        ? 'The file is truncated: it ends before the "+" line of the record.'
        : `The file is truncated: the quality line has ${this.scores} of ${this.letters.length} scores.`,
    );
  }

  private noHeader(found: number): Fault {
    const cause = this.record > 0 ? " Is the previous quality line as long as its sequence?" : "";
    return this.malformed(`Expected a FASTQ header ("@"), but found ${showLetter(found)}.${cause}`);
  }

  private wrongQuality(): Fault {
    const sequence = `the sequence (${this.letters.length} letters)`;
    return this.malformed(
      this.mayHoldHeader && this.scoresBefore > 0
        ? `The quality line is shorter than ${sequence}, and runs into the next record.`
        : `The quality line is longer than ${sequence}, or a line break is missing after it.`,
    );
  }
}
