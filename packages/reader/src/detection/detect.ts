// The one place that decides what a file is, from its opening lines. Comments play no part in it.
import { pass, say } from "../advice";
import type { Warn } from "../fault";
import { peek } from "../layers/peek";
import type { Settings } from "../options";
import type { Chunks, InputFormat } from "../types";
import { blankWidth, decodeHeader, isComment, LINE_FEED, splitLines } from "../utf8";
import { looksLikeSequence, NUMBERED_SEQUENCE } from "./sequence-lines";

/** How far into a file its first record may start: after comments, and after any other text. */
const COMMENT_BYTES = 1 << 20;
const OPENING_BYTES = 1 << 16;
const OPENING_LINES = 1000;
const MAX_TITLE_LINES = 20;
/** A source that is silent for this long may be waiting for an answer to its last line. */
const PATIENCE_MS = 100;

/** The lines that could open a record. */
const OPENERS = {
  fasta: /^(>|">.*"$)/,
  fastq: /^@/,
  genbank: /^LOCUS\s+\S/,
  embl: /^ID {3}/,
};
type RecordFormat = keyof typeof OPENERS;

const LOCUS_WITH_LENGTH = /^LOCUS\s.*\d\s+(bp|aa)\b/;
const GENBANK_KEYWORD = /^(DEFINITION|ACCESSION|FEATURES|SOURCE|ORIGIN)\b/;
const EMBL_ID = /^ID {3}\S.*\d +(BP|AA)\b/;
const EMBL_KEYWORD = /^(XX$|(AC|DE|FH|SQ) {3})/;
/** Bases or amino acids in capitals, or bases in any case. */
const RESIDUES = /^(?=.*[A-Za-z])([A-Z*.?-]+|[ACGTUNacgtun-]{4,})$/;

/** What a file is, and what precedes its first record. */
export interface Opening {
  readonly format: InputFormat;
  readonly skippedLines: number;
  /** The comments among those lines. */
  readonly comments: readonly { line: number; bytes: Uint8Array }[];
}

/** A line that is not blank. */
interface Line {
  /** Counted from 0. */
  readonly index: number;
  readonly bytes: Uint8Array;
  readonly text: string;
}

function linesOf(head: Uint8Array): { lines: Line[]; comments: Line[] } {
  const lines: Line[] = [];
  const comments: Line[] = [];
  let index = 0;
  for (const bytes of splitLines(head)) {
    const text = decodeHeader(bytes).replaceAll("\u200b", "").replaceAll("\u00a0", " ").trim();
    if (text !== "")
      (isComment(text.charCodeAt(0)) ? comments : lines).push({ index, bytes, text });
    if (lines.length === OPENING_LINES) break;
    index++;
  }
  return { lines, comments };
}

function flatFormatOf(text: string, next: string): RecordFormat | undefined {
  const isLocus = OPENERS.genbank.test(text);
  if (isLocus && (LOCUS_WITH_LENGTH.test(`${text} ${next}`) || GENBANK_KEYWORD.test(next)))
    return "genbank";
  if (EMBL_ID.test(text) || (OPENERS.embl.test(text) && EMBL_KEYWORD.test(next))) return "embl";
  if (/^ORIGIN\b/.test(text) && NUMBERED_SEQUENCE.test(next)) return "genbank";
  return /^SQ {3}Sequence/i.test(text) ? "embl" : undefined;
}

/** The format of the record that starts at `lines[k]`, if one does. */
function formatAt(lines: Line[], k: number, isSure: boolean): RecordFormat | undefined {
  const { text } = lines[k];
  const format = (["fasta", "fastq"] as const).find((each) => OPENERS[each].test(text));
  if (!format) return flatFormatOf(text, lines.at(k + 1)?.text ?? "");
  if (isSure || (k === 0 && /^>(?!\s)/.test(text))) return format;
  // Quoted mail, Markdown and lists of user names have such lines too, so the rest has to follow.
  const rest = lines.slice(k + 1).map((line) => line.text);
  if (format === "fastq" && rest.slice(0, 2).some((line) => line.startsWith("+"))) return format;
  const body = rest.find((line) => !OPENERS.fasta.test(line)) ?? "";
  const isQuoteLike = format === "fastq" || (k > 0 && /^>\s/.test(text));
  const isSequence = isQuoteLike ? /^[ACGTUN]+$/ : RESIDUES;
  return looksLikeSequence(body) || isSequence.test(body) ? format : undefined;
}

function openingOf(head: Uint8Array, settings: Settings, warn: Warn): Opening {
  const stated = settings.input as InputFormat | undefined;
  const { lines, comments } = linesOf(head);
  const startsWithComment = (comments.at(0)?.index ?? Infinity) < (lines.at(0)?.index ?? Infinity);
  for (let k = 0; k < lines.length && k <= MAX_TITLE_LINES; k++) {
    const { text } = lines[k];
    const isFirst = k === 0 && !startsWithComment && !text.startsWith('"');
    const format = formatAt(lines, k, stated === undefined ? isFirst : stated !== "sequence");
    if (format && (!stated || format === stated || (stated === "sequence" && k === 0))) {
      // An earlier line that could open a record is never part of a title.
      const first = lines.findIndex((line, at) => at === k || OPENERS[format].test(line.text));
      const what = first > 1 ? `these ${first} lines were` : "this line was";
      const message = say`Before the first record, ${what} treated as a title and skipped. ${pass("input", "text")} to read each line as a word.`;
      if (first > 0 && !stated) warn(message, { line: lines[0].index + 1 });
      for (const { index } of lines.slice(0, first)) settings.onSkip?.(index + 1);
      const skippedLines = lines[first].index;
      const above = comments.filter(({ index }) => index < skippedLines);
      return {
        format,
        skippedLines,
        comments: above.map(({ index, bytes }) => ({ line: index + 1, bytes })),
      };
    }
    // What is left of a record whose start was cut off must not vanish as a title.
    const isInRecord = lines.slice(0, k).some((line) => OPENERS.fasta.test(line.text));
    if (text === "+" || (looksLikeSequence(text) && !isInRecord)) break;
  }
  const isFasta = startsWithComment && comments[0].text.startsWith(";");
  return { format: stated ?? (isFasta ? "fasta" : "text"), skippedLines: 0, comments: [] };
}

/** What the text is, and the whole of it to read again. */
export async function detectFormat(
  text: Chunks,
  settings: Settings,
  warn: Warn,
): Promise<[Opening, Chunks]> {
  // Everything in the head before `offset` is blank or a comment.
  let offset = 0;
  let hasComments = false;
  const patience = (head: Uint8Array): number => {
    for (let width = 1; offset < head.length && width > 0; offset += width) {
      if (isComment(head[offset])) {
        hasComments = true;
        width = head.indexOf(LINE_FEED, offset) + 1 - offset;
        if (width <= 0) return Infinity;
      } else width = head[offset] === LINE_FEED ? 1 : blankWidth(head, offset);
    }
    if (head.length - offset >= OPENING_BYTES) return 0;
    // A first ">" or "@" settles it. After comments, it may take the two lines that follow.
    if (head[offset] === 0x3e || head[offset] === 0x40)
      return hasComments && [...splitLines(head.subarray(offset))].length < 4 ? Infinity : 0;
    if (!head.includes(LINE_FEED, offset)) return Infinity;
    return settings.lookAhead === false ? 0 : PATIENCE_MS;
  };
  const { head, chunks } = await peek(text, COMMENT_BYTES + OPENING_BYTES, patience);
  return [openingOf(head.subarray(0, offset + OPENING_BYTES), settings, warn), chunks];
}
