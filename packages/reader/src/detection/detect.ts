// The one place that decides what a file is, from its opening lines.
import type { Warn } from "../fault";
import { peek } from "../layers/peek";
import type { Settings } from "../options";
import type { Chunks, InputFormat } from "../types";
import { blankWidth, LINE_FEED } from "../utf8";
import { looksLikeSequence, NUMBERED_SEQUENCE } from "./sequence-lines";

/** How far into a file its first record may start. */
const OPENING_BYTES = 1 << 16;
const OPENING_LINES = 1000;
const MAX_TITLE_LINES = 20;
/** A source that is silent for this long may be waiting for an answer to its last line. */
const PATIENCE_MS = 100;

const COMMENT = /^[#;]/;
const FASTA_HEADER = /^(>|">.*"$)/;
const LOCUS = /^LOCUS\s+\S/;
const LOCUS_WITH_LENGTH = /^LOCUS\s.*\d +(bp|aa)\b/;
const GENBANK_KEYWORD = /^(DEFINITION|ACCESSION|FEATURES|SOURCE|ORIGIN)\b/;
const EMBL_ID = /^ID {3}\S.*\d +(BP|AA)\b/;
const EMBL_KEYWORD = /^(XX$|(AC|DE|FH|SQ) {3})/;

/** What a file is, and how many lines precede its first record. */
export interface Opening {
  readonly format: InputFormat;
  readonly skippedLines: number;
}

interface Line {
  /** Counted from 0. */
  readonly index: number;
  readonly text: string;
}

/** The format of the record that starts at `lines[k]`, if one does. */
function formatAt(lines: Line[], k: number, isSure: boolean): InputFormat | undefined {
  const { text } = lines[k];
  const next = lines.at(k + 1)?.text ?? "";
  if (LOCUS_WITH_LENGTH.test(text) || (LOCUS.test(text) && GENBANK_KEYWORD.test(next)))
    return "genbank";
  if (EMBL_ID.test(text) || (text.startsWith("ID   ") && EMBL_KEYWORD.test(next))) return "embl";
  if (/^ORIGIN\b/.test(text) && NUMBERED_SEQUENCE.test(next)) return "genbank";
  if (/^SQ {3}Sequence/i.test(text)) return "embl";
  const format = FASTA_HEADER.test(text) ? "fasta" : text.startsWith("@") ? "fastq" : undefined;
  if (!format || isSure) return format;
  // Quoted mail and Markdown have such lines too, so a sequence has to follow.
  const body = lines
    .slice(k + 1)
    .find((line) => !COMMENT.test(line.text) && !FASTA_HEADER.test(line.text));
  return body && (looksLikeSequence(body.text) || /^[ACGTUN]+$/.test(body.text))
    ? format
    : undefined;
}

function openingOf(head: Uint8Array, stated: InputFormat | undefined, warn: Warn): Opening {
  const opening = new TextDecoder().decode(head);
  const blankLines = /^[\s\u200b]*/.exec(opening)?.[0].split("\n").length ?? 0;
  const lines = opening
    .split("\n", blankLines + OPENING_LINES)
    .map((line, index) => ({
      index,
      text: line.replaceAll("\u200b", "").replaceAll("\u00a0", " ").trim(),
    }))
    .filter(({ text }) => text !== "");
  const title: Line[] = [];
  for (let k = 0; k < lines.length && title.length <= MAX_TITLE_LINES; k++) {
    const { index, text } = lines[k];
    const isSure = stated === undefined ? k === 0 && !text.startsWith('"') : stated !== "sequence";
    const format = formatAt(lines, k, isSure);
    if (format && (!stated || format === stated || (stated === "sequence" && k === 0))) {
      const what = title.length > 1 ? `these ${title.length} lines were` : "this line was";
      const message = `Before the first record, ${what} treated as a title and skipped. Pass --input text to read each line as a word.`;
      if (title.length > 0 && !stated) warn(message, { line: title[0].index + 1 });
      return { format, skippedLines: index };
    }
    // What is left of a record whose start was cut off must not vanish as a title.
    if (text === "+" || (!COMMENT.test(text) && looksLikeSequence(text))) break;
    if (!COMMENT.test(text)) title.push(lines[k]);
  }
  return {
    format: stated ?? (lines.at(0)?.text.startsWith(";") ? "fasta" : "text"),
    skippedLines: 0,
  };
}

/** What the text is, and the whole of it to read again. */
export async function detectFormat(
  text: Chunks,
  stated: InputFormat | undefined,
  { looksAhead = true }: Settings,
  warn: Warn,
): Promise<[Opening, Chunks]> {
  // Everything in the head before `offset` is blank.
  let offset = 0;
  const patience = (head: Uint8Array): number => {
    for (let width = 1; offset < head.length && width > 0; offset += width) {
      width = head[offset] === LINE_FEED ? 1 : blankWidth(head, offset);
    }
    // A first ">" or "@" settles it.
    if (head[offset] === 0x3e || head[offset] === 0x40) return 0;
    if (!head.includes(LINE_FEED, offset)) return Infinity;
    return looksAhead ? PATIENCE_MS : 0;
  };
  const { head, chunks } = await peek(text, OPENING_BYTES, patience);
  return [openingOf(head, stated, warn), chunks];
}
