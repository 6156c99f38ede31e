import { excerpt, Fault, showLetter } from "../fault";
import { CHUNK_BYTES } from "../kernels/layout";
import { fastChunk, type FastChunk } from "../kernels/sequences";
import { FROM_ALIGNMENTS } from "../layers/signatures";
import { blankWidth, decodeHeader, isComment, letterAt } from "../utf8";
import { splitHeader } from "./header";
import { LetterReader } from "./letter-reader";
import type { Line, SequenceFormat } from "./line-splitter";
import type { Records } from "./records";

const HEADER = 0x40;
const PLUS = 0x2b;

/**
 * Records of an `@` header, lines of letters, a `+` line, and lines of quality. The quality ends
 * when it is as long as the sequence, whatever its lines start with.
 */
export class Fastq implements SequenceFormat {
  private readonly letters: LetterReader;
  private expected: "header" | "letters" | "quality" = "header";
  /** How many scores the record has had: in all, before this line, and on their first line. */
  private scores = 0;
  private scoresBefore = 0;
  private width = 0;
  /** Some line of the quality starts like a header. */
  private mayHoldHeader = false;

  constructor(private readonly records: Records) {
    this.letters = new LetterReader(records);
  }

  takesPieces({ bytes, start }: Line): boolean {
    return this.expected === "quality" || (this.expected === "letters" && bytes[start] !== PLUS);
  }

  read(line: Line): void {
    const { bytes, start, continues } = line;
    if (start === bytes.length && !continues) return;
    if (this.expected === "header") this.readHeader(bytes.subarray(start));
    else if (this.expected === "quality") this.readQuality(line);
    else if (continues || (bytes[start] !== PLUS && bytes[start] !== HEADER))
      this.letters.read(line);
    else if (bytes[start] === PLUS) this.readPlus(bytes.subarray(start));
    else throw this.records.malformed('The record has no "+" line or quality line.');
  }

  readMany(chunk: FastChunk, offset: number): number {
    return this.expected === "header" ? this.records.readMany(chunk, offset) : offset;
  }

  finish(): void {
    if (this.expected === "header") return;
    throw this.records.malformed(
      this.expected === "letters"
        ? 'The file is truncated: it ends before the "+" line of the record.'
        : `The file is truncated: the quality line has ${this.scores} of ${this.length} scores.`,
    );
  }

  private get length(): number {
    return this.records.blocks.wordLength;
  }

  private readHeader(bytes: Uint8Array): void {
    const { records } = this;
    // Scores may be # and ; too, but have no spaces.
    if (isComment(bytes[0]) && (records.count === 0 || bytes.includes(0x20))) {
      records.addComment(bytes, "next");
      return;
    }
    if (bytes[0] !== HEADER) {
      const cause =
        records.count > 0 ? " Is the previous quality line as long as its sequence?" : "";
      const found = showLetter(letterAt(bytes, 0));
      throw records.malformed(`Expected a FASTQ header ("@"), but found ${found}.${cause}`);
    }
    if (records.count === 0 && /^@(HD\tVN|SQ\tSN):/.test(decodeHeader(bytes))) {
      records.begin();
      throw new Fault("UNSUPPORTED_FORMAT", `This is a SAM file. ${FROM_ALIGNMENTS}.`);
    }
    records.beginWith(bytes);
    this.expected = "letters";
    this.scores = this.width = 0;
    this.mayHoldHeader = false;
  }

  private readPlus(bytes: Uint8Array): void {
    const { records } = this;
    records.source?.addLine("below", bytes);
    const [name] = bytes.length > 1 ? splitHeader(decodeHeader(bytes.subarray(1)).trim()) : [""];
    if (name !== "" && name !== records.name) {
      const message = `The "+" line names "${excerpt(name)}". The names differ, so two records may be spliced together.`;
      records.warnOnce("spliced", message);
    }
    this.expected = "quality";
    if (this.length === 0) this.endRecord();
  }

  private readQuality({ bytes, start, continues, isCut }: Line): void {
    if (!continues) {
      this.mayHoldHeader ||= bytes[start] === HEADER;
      this.scoresBefore = this.scores;
    }
    const fast =
      bytes.length < 1024 ? undefined : fastChunk(bytes.subarray(start, start + CHUNK_BYTES));
    for (
      let from = start, end = start + (fast?.scoreCount() ?? 0);
      from < bytes.length;
      from = end
    ) {
      while (end < bytes.length && bytes[end] > 0x20 && bytes[end] < 0x7f) end++;
      this.records.source?.middle.append(bytes.subarray(from, end));
      if ((this.scores += end - from) > this.length) throw this.wrongQuality();
      if (end === bytes.length) break;
      const blank = blankWidth(bytes, end);
      if (blank === 0)
        throw this.records.malformed(
          `There is a ${showLetter(letterAt(bytes, end))} in the quality line.`,
        );
      end += blank;
    }
    if (isCut) return;
    if (this.scores === this.length) this.endRecord();
    // Wrapped quality has lines of one width. Else a short one could swallow whole records.
    else if (this.scores - this.scoresBefore !== (this.width ||= this.scores) && this.mayHoldHeader)
      throw this.wrongQuality();
  }

  private endRecord(): void {
    this.records.end();
    this.expected = "header";
  }

  private wrongQuality(): Fault {
    const sequence = `the sequence (${this.length} letters)`;
    return this.records.malformed(
      this.mayHoldHeader && this.scoresBefore > 0
        ? `The quality line is shorter than ${sequence}, and runs into the next record.`
        : `The quality line is longer than ${sequence}, or a line break is missing after it.`,
    );
  }
}
