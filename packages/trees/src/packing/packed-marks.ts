import { TableBuilder, newTable } from "@lyndon/core/internal";
import { bitCount, newBits, setBit } from "@lyndon/core/machinery";
import type { FactorBits } from "../compact/factor-bits";
import { Marking } from "../compact/marking";
import { damaged, readTable } from "./damaged";

/** The marks and starts of a compact forest, as `FactorBits` defines them. */
export interface PackedMarks {
  /** One bit for each position. */
  readonly marks: Int32Array;
  /** One bit for each word of `marks`, which is set if any of its 32 positions is a start. */
  readonly hasStarts: Int32Array;
  /** The starts of only those words, since on real data they are few. */
  readonly starts: Int32Array;
}

export function packMarks(bits: FactorBits): PackedMarks {
  const marks = newTable(bits.wordCount);
  const hasStarts = newBits(bits.wordCount - 1);
  const starts = new TableBuilder();
  for (let w = 0; w < marks.length; w++) {
    marks[w] = bits.marksAt(w);
    if (bits.startsAt(w) === 0) continue;
    setBit(hasStarts, w);
    starts.push(bits.startsAt(w));
  }
  return { marks, hasStarts, starts: starts.finish() };
}

/**
 * A checked copy of the packed bits. Any marks inside a factor describe some tree, so it is enough to
 * check the two ends of each factor and of the word.
 */
export function unpackMarks(packed: Record<string, unknown>, leafCount: number): Marking {
  const last = leafCount >> 5;
  const marks = readTable("marks", packed.marks, last + 1);
  const hasStarts = readTable("hasStarts", packed.hasStarts, (last >> 5) + 1);
  const count = hasStarts.reduce((sum, word) => sum + bitCount(word), 0);
  const starts = readTable("starts", packed.starts, count);

  const marking = new Marking(leafCount);
  marking.marks.set(marks);
  for (let w = 0, next = 0; w <= last; w++) {
    const begun = (hasStarts[w >> 5] >>> w) & 1 ? starts[next++] : 0;
    const afterMark = (marks[w] << 1) | (w > 0 ? marks[w - 1] >>> 31 : 1);
    if (begun & ~(marks[w] & afterMark)) throw damaged("a factor is not marked at both ends");
    if (w === 0 && !(begun & 1)) throw damaged("no factor starts at the first leaf");
    if (w === last && (begun >>> leafCount !== 1 || marks[w] >>> leafCount !== 1)) {
      throw damaged("the factors do not end at the last leaf");
    }
    if (begun !== 0) marking.starts.add(w, begun);
  }
  return marking;
}
