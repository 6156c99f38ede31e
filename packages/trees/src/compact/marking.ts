import type { Letters } from "@lyndon/core/internal";
import { newBits, setBit } from "@lyndon/core/machinery";
import { FactorBits } from "./factor-bits";
import { SparseBits } from "./sparse-bits";

/** The marks and starts of a forest, as `FactorBits` defines them, while they are being found. */
export class Marking {
  readonly marks: Int32Array;
  readonly starts: SparseBits;

  constructor(length: number) {
    this.marks = newBits(length);
    this.starts = new SparseBits(this.marks.length);
    this.startFactor(0);
    this.startFactor(length);
  }

  startFactor(position: number): void {
    setBit(this.marks, position);
    this.starts.add(position >> 5, 1 << position);
  }

  /** The factor ends at `j`, and `length` letters of whole copies of it follow. */
  closeFactor(factorStart: number, j: number, length: number): void {
    const { marks } = this;
    const period = j - factorStart;
    for (let k = j; k < j + length; k++) {
      const source = k - period;
      marks[k >> 5] |= ((marks[source >> 5] >>> source) & 1) << k;
    }
    for (let start = j; start <= j + length; start += period) this.startFactor(start);
  }

  finish(): FactorBits {
    const bits = new FactorBits(this.marks);
    const { starts } = this;
    for (let w = 0; w < bits.wordCount; w = starts.nextFrom(w + 1)) bits.addStarts(w, starts.at(w));
    return bits;
  }
}

/** Duval's scan of the words with these `ends`. Each letter that extends the Lyndon prefix is a mark. */
export function plainMarking(letters: Letters, ends?: Int32Array): Marking {
  const marking = new Marking(letters.length);
  for (let k = 0, factorStart = 0; factorStart < letters.length; k++) {
    const end = ends ? ends[k] : letters.length;
    while (factorStart < end) {
      let period = 1;
      let j = factorStart + 1;
      // The letters from factorStart to j repeat a Lyndon word of length `period`.
      while (j < end) {
        const order = letters.compare(j, j - period);
        if (order < 0) break;
        if (order > 0) {
          setBit(marking.marks, j);
          period = j + 1 - factorStart;
        }
        j++;
      }
      const next = j - ((j - factorStart) % period);
      marking.closeFactor(factorStart, factorStart + period, next - factorStart - period);
      factorStart = next;
    }
  }
  return marking;
}
