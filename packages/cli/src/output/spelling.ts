import { isSequence, textOf, type HeldWord, type InputBlock } from "../input/records";
import { codePoints, hasSurrogates, LetterStyle, LetterWriter, Phrase } from "../plain-text";
import { visibleBytes, visibleLetters } from "./escape";
import type { Output } from "./output";

const PIECE_LETTERS = 1 << 15;
const ELLIPSIS = new Phrase("…");

const VISIBLE_LETTERS = new LetterStyle((letter) => visibleLetters(letter as string));
const VISIBLE_BYTES = new LetterStyle((letter) => visibleBytes(letter as string));

/** The text of any range of a word's letters. */
export interface Spelling {
  /** The number of letters. */
  readonly length: number;
  /** The letters with no blank or control character among them. */
  visible(start: number, end: number): string;
  /** At most `limit` visible letters, and an ellipsis if there are more. */
  preview(start: number, end: number, limit?: number): string;
  /** Writes what `preview` and `visible` give. */
  writePreview(out: Output, start: number, end: number, limit?: number): void;
  writeVisible(out: Output, start: number, end: number): void;
  /** Writes the pieces between the `boundaries` from `first` to `last`, with spaces between them. */
  writePieces(out: Output, boundaries: Int32Array, first: number, last: number): void;
}

function writeEachPiece(
  letters: Spelling,
  out: Output,
  boundaries: Int32Array,
  first: number,
  last: number,
): void {
  for (let piece = first; piece < last; piece++) {
    if (piece > first) out.writeByte(0x20);
    letters.writeVisible(out, boundaries[piece], boundaries[piece + 1]);
  }
}

/** The letters of all the words of a block, or other letters of the same kind. */
export function spellingOfBlock(block: InputBlock, letters = block.letters): Spelling {
  if (letters instanceof Float64Array) return new IntegerSpelling(letters);
  return isSequence(block)
    ? new SequenceSpelling(letters as Uint8Array)
    : new TextSpelling(letters, block.characters);
}

export function spellingOf(word: HeldWord): Spelling {
  return word instanceof Float64Array ? new IntegerSpelling(word) : new TextSpelling(word);
}

/** Commas join the integers of one piece, since blanks part pieces and columns. */
class IntegerSpelling implements Spelling {
  readonly length: number;

  constructor(private readonly word: Float64Array) {
    this.length = word.length;
  }

  visible(start: number, end: number): string {
    return this.word.subarray(start, end).join();
  }

  preview(start: number, end: number, limit = 40): string {
    const shown = this.word.subarray(start, Math.min(end, start + Math.ceil(limit / 2)));
    return shown.join(" ") + (start + shown.length < end ? " …" : "");
  }

  writePreview(out: Output, start: number, end: number, limit?: number): void {
    out.write(this.preview(start, end, limit));
  }

  writeVisible(out: Output, start: number, end: number): void {
    out.writeTable(this.word.subarray(start, end), ",");
  }

  writePieces(out: Output, boundaries: Int32Array, first: number, last: number): void {
    writeEachPiece(this, out, boundaries, first, last);
  }
}

/** Characters or bytes. */
export class TextSpelling implements Spelling {
  readonly length: number;
  readonly #letters: string | Uint8Array | Int32Array;
  #writer: LetterWriter | undefined;

  constructor(
    word: string | Uint8Array | Int32Array,
    private readonly characters = typeof word === "string",
  ) {
    this.#letters = typeof word === "string" && hasSurrogates(word) ? codePoints(word) : word;
    this.length = this.#letters.length;
  }

  /** The letters as they are. A byte is the code point of its value. */
  text(start: number, end: number): string {
    const letters = this.#letters;
    if (typeof letters === "string") return letters.slice(start, end);
    return textOf(letters.subarray(start, end));
  }

  /** The letters with spaces, backslashes and controls escaped. */
  visible(start: number, end: number): string {
    const escape = this.characters ? visibleLetters : visibleBytes;
    return escape(this.text(start, end));
  }

  preview(start: number, end: number, limit = 40): string {
    return end - start <= limit
      ? this.visible(start, end)
      : `${this.visible(start, start + limit)}…`;
  }

  writePreview(out: Output, start: number, end: number, limit = 40): void {
    this.writeVisible(out, start, Math.min(end, start + limit));
    if (end - start > limit) out.writePhrase(ELLIPSIS);
  }

  writeVisible(out: Output, start: number, end: number): void {
    out.writeLetters(this.writer, start, end);
  }

  writePieces(out: Output, boundaries: Int32Array, first: number, last: number): void {
    if (!out.writePieces(this.writer, boundaries, first, last))
      writeEachPiece(this, out, boundaries, first, last);
  }

  private get writer(): LetterWriter {
    return (this.#writer ??= new LetterWriter(
      { isText: true, values: this.#letters },
      this.characters ? VISIBLE_LETTERS : VISIBLE_BYTES,
    ));
  }

  *pieces(): Generator<string> {
    for (let at = 0; at < this.length; at += PIECE_LETTERS) {
      yield this.text(at, Math.min(this.length, at + PIECE_LETTERS));
    }
  }
}

/** The reader lets no letter into a sequence that would need an escape. */
class SequenceSpelling extends TextSpelling {
  constructor(private readonly bases: Uint8Array) {
    super(bases);
  }

  override writeVisible(out: Output, start: number, end: number): void {
    out.writeAscii(this.bases, start, end);
  }

  override writePieces(out: Output, boundaries: Int32Array, first: number, last: number): void {
    writeEachPiece(this, out, boundaries, first, last);
  }
}
