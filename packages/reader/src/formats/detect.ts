import { peek } from "../layers/peek";
import type { Chunks, InputFormat } from "../types";
import { LINE_FEED, blankWidth } from "../utf8";
import { FASTA_COMMENT, FASTA_HEADER } from "./fasta";
import { FASTQ_HEADER } from "./fastq";

/** A file that starts with more blanks than this is text. */
const MAX_BLANKS = 1 << 16;

/** The format that the first letter of a text stands for, and the whole text to read again. */
export async function detectFormat(text: Chunks): Promise<[InputFormat, Chunks]> {
  // Everything in the head before `offset` is blank.
  let offset = 0;
  const reachesLetter = (head: Uint8Array): boolean => {
    while (offset < head.length) {
      const width = head[offset] === LINE_FEED ? 1 : blankWidth(head, offset);
      if (width === 0) return true;
      offset += width;
    }
    return false;
  };
  const { head, chunks } = await peek(text, MAX_BLANKS, reachesLetter);
  const first = reachesLetter(head) ? head[offset] : undefined;
  if (first === FASTA_HEADER || first === FASTA_COMMENT) return ["fasta", chunks];
  return [first === FASTQ_HEADER ? "fastq" : "text", chunks];
}
