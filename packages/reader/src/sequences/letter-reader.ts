import type { ByteBuilder } from "../blocks/byte-builder";
import { CHUNK_BYTES } from "../kernels/layout";
import { fastChunk } from "../kernels/sequences";
import { blankWidth, letterAt } from "../utf8";
import type { Line } from "./line-splitter";
import type { Records } from "./records";

/** For each byte, the letter that it stands for, or 0 if it is no letter of a sequence. */
function letterTable(keepCase: boolean): Uint8Array {
  const table = new Uint8Array(256);
  for (let upper = 0x41; upper <= 0x5a; upper++) {
    table[upper] = upper;
    table[upper + 0x20] = keepCase ? upper + 0x20 : upper;
  }
  for (const sign of "*-.?") table[sign.charCodeAt(0)] = sign.charCodeAt(0);
  return table;
}

/** Adds the letters of a line to the current record. It skips blanks, and refuses anything else. */
export class LetterReader {
  /** Whether the line has had a blank between letters, other than after every ten. */
  hasOddSpace = false;
  /** How many letters the line has had, and whether the last thing on it was one. */
  private count = 0;
  private isAfterLetter = false;
  private readonly table: Uint8Array;
  private readonly letters: ByteBuilder;

  /** With `skipsPositions`, it also skips numbers, as GenBank, EMBL and web pages print them. */
  constructor(
    private readonly records: Records,
    private readonly skipsPositions = false,
  ) {
    this.table = letterTable(records.keepsCase);
    this.letters = records.blocks.letters;
  }

  read({ bytes, start, continues }: Line): void {
    if (!continues) {
      this.count = 0;
      this.hasOddSpace = this.isAfterLetter = false;
    }
    for (let at = start; at < bytes.length;) {
      const byte = bytes[at];
      if (this.table[byte] !== 0) {
        this.hasOddSpace ||= !this.isAfterLetter && this.count % 10 !== 0;
        // Only the first stretch can fill a long line, and so be worth the kernel.
        const end = (at === start && this.copyMany(bytes, at)) || this.copy(bytes, at);
        this.count += end - at;
        this.isAfterLetter = true;
        at = end;
        continue;
      }
      const isPosition = this.skipsPositions && !this.isAfterLetter && byte >= 0x30 && byte <= 0x39;
      const width = isPosition ? 1 : blankWidth(bytes, at);
      if (width === 0) throw this.records.strayLetter(letterAt(bytes, at));
      this.isAfterLetter = false;
      at += width;
    }
  }

  /** Copies the letters from `start` up to anything else, and gives the offset after them. */
  private copy(bytes: Uint8Array, start: number): number {
    const { table, letters } = this;
    const limit = Math.min(bytes.length, start + CHUNK_BYTES);
    letters.reserve(limit - start);
    const { slab } = letters;
    let { end } = letters;
    let at = start;
    for (let letter; at < limit && (letter = table[bytes[at]]) !== 0; at++) slab[end++] = letter;
    letters.end = end;
    return at;
  }

  /** Equals `copy`, or gives 0 if the bytes have no fast path. */
  private copyMany(bytes: Uint8Array, start: number): number {
    if (bytes.length < 1024) return 0;
    const found = fastChunk(
      bytes.subarray(start, start + CHUNK_BYTES),
      this.records.keepsCase,
    )?.letters();
    if (found) this.letters.append(found);
    return found ? start + found.length : 0;
  }
}
