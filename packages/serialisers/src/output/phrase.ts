import { putUtf8 } from "./utf8";

/** A short text that is written often, and so is kept in UTF-8, in pieces of four bytes. */
export class Phrase {
  readonly length: number;
  readonly pieces: Int32Array;

  constructor(text: string) {
    const bytes = new Uint8Array(3 * text.length + 4);
    const view = new DataView(bytes.buffer);
    this.length = putUtf8(text, bytes);
    this.pieces = Int32Array.from({ length: (this.length + 3) >> 2 }, (_, k) =>
      view.getInt32(4 * k, true),
    );
  }
}
