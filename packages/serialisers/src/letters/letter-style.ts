import { labelAt, type Labels } from "@lyndon/trees/internal";
import type { TextKernel } from "../kernels/text";
import type { ByteBuffer } from "../output/byte-buffer";
import { putUtf8 } from "../output/utf8";

const MOST_IN_PIECES = 1024;

/** How one format spells either characters or numbers. It remembers those with a 16-bit code. */
class Forms {
  /** For each byte that has been written in up to four bytes, those; the first is the lowest. */
  readonly packed = new Int32Array(256);
  private readonly spelt: (string | undefined)[] = [];
  private address = 0;

  constructor(
    private readonly spell: (letter: unknown) => string,
    private readonly isText: boolean,
  ) {}

  write(out: ByteBuffer, code: number): void {
    const start = out.length;
    out.text(this.of(code));
    const length = out.length - start;
    if (code <= 0xff && length <= 4)
      this.packed[code] = out.view.getInt32(start, true) & (-1 >>> (32 - 8 * length));
  }

  private of(code: number): string {
    return (this.spelt[code] ??= this.spell(this.isText ? String.fromCharCode(code) : code));
  }

  addressIn(kernel: TextKernel): number {
    return (this.address ||= kernel.addForms((byte, target) => putUtf8(this.of(byte), target)));
  }
}

/** How one format spells letters. */
export class LetterStyle {
  private characters: Forms | undefined;
  private numbers: Forms | undefined;

  /** `spell` must give a non-empty string with no NUL, of under 32 bytes for a letter that is a byte. */
  constructor(readonly spell: (letter: unknown) => string) {}

  formsOf({ isText }: Labels): Forms {
    return isText
      ? (this.characters ??= new Forms(this.spell, true))
      : (this.numbers ??= new Forms(this.spell, false));
  }
}

/** Writes the letters from `from` on whose forms are packed, and gives the first that is left. */
function writePacked(
  out: ByteBuffer,
  { packed }: Forms,
  letters: string | Uint8Array,
  from: number,
  to: number,
): number {
  const { view } = out;
  const end = Math.min(to, from + (out.room >> 2) + 1);
  let at = out.length;
  let position = from;
  for (; position < end; position++) {
    const code = typeof letters === "string" ? letters.charCodeAt(position) : letters[position];
    const form = code > 0xff ? 0 : packed[code];
    if (form === 0) break;
    view.setInt32(at, form, true);
    at += 4 - (Math.clz32(form) >> 3);
  }
  out.length = at;
  return position;
}

/** Writes the letters of one word in one style. */
export class LetterWriter {
  private readonly forms: Forms;
  /** The letters, if they are bytes or each is one unit of a string. */
  private readonly codes: string | Uint8Array | undefined;
  private fitsBytes: boolean | undefined;

  constructor(
    private readonly labels: Labels,
    private readonly style: LetterStyle,
  ) {
    const { values, pairs } = labels;
    const isCoded = typeof values === "string" ? !pairs : values instanceof Uint8Array;
    this.codes = isCoded ? (values as string | Uint8Array) : undefined;
    this.forms = style.formsOf(labels);
  }

  write(out: ByteBuffer, position: number): void {
    const { values, pairs } = this.labels;
    if (this.codes && writePacked(out, this.forms, this.codes, position, position + 1) > position)
      return;
    const code = pairs
      ? -1
      : typeof values === "string"
        ? values.charCodeAt(position)
        : values[position];
    if (typeof code === "number" && Object.is(code, code & 0xffff)) this.forms.write(out, code);
    else out.text(this.style.spell(labelAt(this.labels, position)));
  }

  /** Writes the letters from `from` to `to` until `out` is full. Gives the first that is left. */
  writeRange(out: ByteBuffer, from: number, to: number): number {
    let position = from;
    while (position < to && !out.full) {
      if (this.codes) position = writePacked(out, this.forms, this.codes, position, to);
      if (position < to) this.write(out, position++);
    }
    return position;
  }

  /**
   * Writes the pieces between the `boundaries` from `first` to `last`, with `separator` between them. It
   * does so only if they are short and their forms are packed, and says whether it has.
   */
  writePieces(
    out: ByteBuffer,
    boundaries: Int32Array,
    first: number,
    last: number,
    separator: number,
  ): boolean {
    const { codes } = this;
    const length = boundaries[last] - boundaries[first];
    if (!(codes instanceof Uint8Array) || length > MOST_IN_PIECES) return false;
    out.reserve(5 * length);
    const { packed } = this.forms;
    const { view, bytes } = out;
    let at = out.length;
    for (let piece = first, position = boundaries[first]; piece < last; piece++) {
      for (const end = boundaries[piece + 1]; position < end; position++) {
        const form = packed[codes[position]];
        if (form === 0) return false;
        view.setInt32(at, form, true);
        at += 4 - (Math.clz32(form) >> 3);
      }
      bytes[at++] = separator;
    }
    if (last > first) out.length = at - 1;
    return true;
  }

  /** Loads the letters from `from` on, and gives the address of their forms; 0 unless they are bytes. */
  load(kernel: TextKernel, from: number, to: number): number {
    const { codes } = this;
    this.fitsBytes ??= typeof codes !== "string" || !/[\u0100-\uffff]/.test(codes);
    if (!codes || !this.fitsBytes) return 0;
    kernel.loadLetters(codes, from, to);
    return this.forms.addressIn(kernel);
  }
}
