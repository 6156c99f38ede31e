// Lines of text are gathered in UTF-8, which for ASCII is their letters already. The other lines are
// decoded when their block is made.
import { newTable, startAt } from "@lyndon/core/internal";
import type { RecordBlock } from "../types";
import { letterWidth } from "../utf8";

/** So many ASCII letters in a row get a block of their own, so that they keep the speed of bytes. */
const LEAST_NARROW = 2048;

/** The words from `from` to `to`, whose bytes are valid UTF-8, with one letter for each code point. */
function part(block: RecordBlock, from: number, to: number, isAscii: boolean): RecordBlock {
  const start = startAt(block.ends, from);
  const bytes = block.letters.subarray(start, block.ends[to - 1]) as Uint8Array;
  const ends = block.ends.slice(from, to).map((end) => end - start);
  const lines = block.lines.slice(from, to);
  const rest = { ...block, ends, lines, names: lines, isFollowed: to < block.ends.length };
  if (isAscii) return { ...rest, letters: bytes.slice() };
  let length = 0;
  for (const byte of bytes) if (byte >> 6 !== 2) length++;
  const points = newTable(length);
  let greatest = 0;
  for (let k = 0, at = 0, count = 0; k < ends.length; ends[k++] = count) {
    while (at < ends[k]) {
      let point = bytes[at++];
      const width = letterWidth(point);
      if (width > 1) point &= 0x7f >> width;
      for (const end = at + width - 1; at < end; at++) point = (point << 6) | (bytes[at] & 0x3f);
      greatest |= points[count++] = point;
    }
  }
  return { ...rest, letters: greatest > 0xff ? points : new Uint8Array(points) };
}

/** The block with the words at the indices `wide` decoded, in one or more pieces. */
export function decodedBlocks(block: RecordBlock, wide: readonly number[]): RecordBlock[] {
  const { ends } = block;
  const blocks: RecordBlock[] = [];
  // The words before `done` are in `blocks`, and those from `narrow` up to the next wide one are ASCII.
  let done = 0;
  let narrow = 0;
  for (const next of [...wide, ends.length]) {
    if (startAt(ends, next) - startAt(ends, narrow) >= LEAST_NARROW) {
      if (narrow > done) blocks.push(part(block, done, narrow, false));
      blocks.push(part(block, narrow, (done = next), true));
    }
    narrow = next + 1;
  }
  if (done < ends.length) blocks.push(part(block, done, ends.length, false));
  return blocks;
}
