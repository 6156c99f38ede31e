import { nameAt } from "@lyndon/core";
import { checkBlock, hasSurrogates, startAt, textFromCodes } from "@lyndon/core/internal";
import { sequenceText } from "../sequence-text";
import { headerIn } from "../sequences/header";
import type { IntegerRecord, RecordBlock, WordRecord } from "../types";

/** Gives the letters of a block of text, from one position to another, as a string. */
function textCutter(letters: Uint8Array | Int32Array): (start: number, end: number) => string {
  const text = letters instanceof Int32Array ? textFromCodes(letters) : sequenceText(letters);
  if (!hasSurrogates(text)) return (start, end) => text.slice(start, end);
  return (start, end) => textFromCodes(letters.subarray(start, end));
}

/**
 * The records of a block from `readBlocks`, as `readWords` gives them.
 *
 * @remarks O(n) time. The words of sequences are views of the block's letters.
 * @example
 * ```js
 * import { readBlocks, recordsOf } from "@lyndon/reader";
 *
 * for await (const block of readBlocks(Buffer.from("ab\n\nc\n"))) {
 *   Array.from(recordsOf(block), ({ name, word }) => [name, word]); // => [["1", "ab"], ["3", "c"]]
 * }
 * ```
 */
export function* recordsOf(block: RecordBlock): IterableIterator<WordRecord | IntegerRecord> {
  checkBlock(block);
  const { format, letters, ends, lines, headers, topologies, sources } = block;
  const cut = format === "text" ? textCutter(letters as Uint8Array | Int32Array) : undefined;
  const isAscii = !/[\x80-\xff]/.test(headers?.text ?? "");
  for (let k = 0; k < ends.length; k++) {
    const name = nameAt(block, k) as string;
    const word = cut ? cut(startAt(ends, k), ends[k]) : letters.subarray(startAt(ends, k), ends[k]);
    const header = !headers
      ? ""
      : isAscii
        ? headers.text.slice(startAt(headers.ends, k), headers.ends[k])
        : headerIn(headers, k);
    // The header is the name and the description, with blanks around them.
    const description = header.trimStart().slice(name.length).trim();
    const record = { format, name, description, line: lines[k], word } as WordRecord;
    const [topology, source] = [topologies?.[k], sources?.[k]];
    yield topology || source
      ? { ...record, ...(source && { source }), ...(topology && { topology }) }
      : record;
  }
}
