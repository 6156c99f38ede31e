// Reads what is ordinary in FASTA and FASTQ, and stops before anything else, so that the parser has
// the last word on it. Exported functions take and return offsets in the chunk.
import { commonPrefix } from "@lyndon/core/machinery/assembly";
import {
  BATCH_RECORDS,
  CONSTANTS,
  ENDS,
  HEADER_BYTES,
  HEADER_ENDS,
  HEADERS,
  INPUT,
  NAME_ENDS,
  NAMES,
} from "../layout";
import { LETTER_COUNT, LETTERS, LINE_COUNT, LINES, RECORD_COUNT, RECORD_LETTERS } from "../layout";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const PLUS = 0x2b;
const FASTA_HEADER = 0x3e;
const FASTQ_HEADER = 0x40;

/** How many lines `letterLines` has passed, and where their letters end. */
let lines = 0;
let lettersEnd = 0;

/** Ends the chunk with zeros, which stop every loop. */
export function begin(length: i32, keepCase: bool): void {
  v128.store(length, i8x16.splat(0), INPUT);
  // A byte is a letter if the entries for its two halves share a bit: 1 for * - and ., 2 for ?,
  // 4 for A to O and 8 for P to Z, in either case. V8 would rebuild constants on every turn.
  v128.store(CONSTANTS, i8x16(0, 0, 1, 2, 4, 8, 4, 8, 0, 0, 0, 0, 0, 0, 0, 0));
  v128.store(CONSTANTS, i8x16(8, 12, 12, 12, 12, 12, 12, 12, 12, 12, 13, 4, 4, 5, 5, 6), 16);
  v128.store(CONSTANTS, i8x16.splat(0x0f), 32);
  v128.store(CONSTANTS, i8x16.splat(keepCase ? 0 : 0x20), 48);
  v128.store(CONSTANTS, i8x16.splat(1), 64);
  v128.store(CONSTANTS, i8x16.splat(<i8>(SPACE + 2)), 80);
  store<u8>(CONSTANTS, RETURN, 96);
}

/** Copies the letters from `at` to the offset `out` of `LETTERS`, and gives their number. */
export function letters(at: i32, out: i32): i32 {
  const byHigh = v128.load(CONSTANTS);
  const byLow = v128.load(CONSTANTS, 16);
  const half = v128.load(CONSTANTS, 32);
  const fold = v128.load(CONSTANTS, 48);
  let count = 0;
  let others: i32;
  do {
    const bytes = v128.load(at + count, INPUT);
    const high = i8x16.swizzle(byHigh, v128.and(i16x8.shr_u(bytes, 4), half));
    const low = i8x16.swizzle(byLow, v128.and(bytes, half));
    others = i8x16.bitmask(i8x16.eq(v128.and(high, low), i8x16.splat(0)));
    // The bit above that of case is set in A to Z, and in no sign.
    v128.store(out + count, v128.andnot(bytes, v128.and(i16x8.shr_u(bytes, 1), fold)), LETTERS);
    count += 16;
  } while (!others);
  return count - 16 + ctz(others);
}

/** The first offset from `at` that holds no visible ASCII character. */
export function scoresEnd(at: i32): i32 {
  const one = v128.load(CONSTANTS, 64);
  const least = v128.load(CONSTANTS, 80);
  let others = 0;
  for (; !others; at += 16)
    others = i8x16.bitmask(i8x16.lt_s(i8x16.add(v128.load(at, INPUT), one), least));
  return at - 16 + ctz(others);
}

/** Copies whole lines of letters, until more than `most` are at `LETTERS`. */
function letterLines(at: i32, most: i32): i32 {
  let end = lettersEnd;
  let count = lines;
  while (end <= most) {
    const length = inline.always(letters(at, end));
    if (load<u8>(at + length, INPUT) != LINE_FEED) break;
    at += length + 1;
    end += length;
    count++;
  }
  lettersEnd = end;
  lines = count;
  return at;
}

function report(lineCount: i32, letterCount: i32, recordCount: i32): void {
  store<i32>(LINE_COUNT, lineCount);
  store<i32>(LETTER_COUNT, letterCount);
  store<i32>(RECORD_COUNT, recordCount);
}

export function wholeLines(at: i32): i32 {
  lines = lettersEnd = 0;
  at = letterLines(at, i32.MAX_VALUE);
  report(lines, lettersEnd, 0);
  return at;
}

/** The length of a header of ASCII that starts with a name and ends in a line feed; else -1. */
function headerLength(at: i32): i32 {
  let end = inline.always(scoresEnd(at));
  if (end == at) return -1;
  while (load<u8>(end, INPUT) == SPACE || load<u8>(end, INPUT) == TAB)
    end = inline.always(scoresEnd(end + 1));
  return load<u8>(end, INPUT) == LINE_FEED && end - at <= HEADER_BYTES ? end - at : -1;
}

/** The rest of a FASTQ record of four lines. Gives the offset after it, or -1. */
function fastqBody(header: i32, length: i32): i32 {
  const count = inline.always(letters(header + length + 1, lettersEnd));
  let at = header + length + 1 + count;
  if (load<u16>(at, INPUT) != (LINE_FEED | (PLUS << 8)) || count == 0) return -1;
  at += 2;
  if (load<u8>(at, INPUT) != LINE_FEED) {
    if (commonPrefix(INPUT + header, INPUT + at, length + 1) <= length) return -1;
    at += length;
  }
  const end = inline.always(scoresEnd(at + 1));
  if (end - at - 1 != count || load<u8>(end, INPUT) != LINE_FEED) return -1;
  lettersEnd += count;
  lines += 3;
  return end + 1;
}

/** The same for FASTA, whose record is whole once the next has begun. */
function fastaBody(header: i32, length: i32): i32 {
  const end = letterLines(header + length + 1, lettersEnd + RECORD_LETTERS);
  return load<u8>(end, INPUT) == FASTA_HEADER ? end : -1;
}

/** Short records from `at`, as far as they are whole and ordinary. */
export function records(at: i32, isFastq: bool): i32 {
  let count = 0;
  let headersEnd = 0;
  let namesEnd = 0;
  let wholeLetters = 0;
  let wholeLines = 0;
  lines = lettersEnd = 0;
  for (
    ;
    count < BATCH_RECORDS && load<u8>(at, INPUT) == (isFastq ? FASTQ_HEADER : FASTA_HEADER);
    count++
  ) {
    const length = headerLength(at + 1);
    if (length < 0) break;
    const end = isFastq ? fastqBody(at + 1, length) : fastaBody(at + 1, length);
    if (end < 0 || lettersEnd - wholeLetters > RECORD_LETTERS) break;
    for (let k = 0; k < length; k += 16) {
      const header = v128.load(at + 1 + k, INPUT);
      v128.store(headersEnd + k, header, HEADERS);
      v128.store(namesEnd + k, header, NAMES);
    }
    store<i32>(count << 2, wholeLines, LINES);
    store<i32>(count << 2, (wholeLetters = lettersEnd), ENDS);
    store<i32>(count << 2, (namesEnd += inline.always(scoresEnd(at + 1)) - at - 1), NAME_ENDS);
    store<i32>(count << 2, (headersEnd += length), HEADER_ENDS);
    wholeLines = ++lines;
    at = end;
  }
  report(wholeLines, wholeLetters, count);
  return at;
}

function returnsAt(at: i32): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(at, INPUT), v128.load8_splat(CONSTANTS, 96)));
}

export function hasReturn(length: i32): bool {
  for (let at = 0; at < length; at += 16) if (returnsAt(at)) return true;
  return false;
}

/** Copies the chunk to `LETTERS` with a line feed for each CRLF and lone CR. */
export function replaceReturns(at: i32, length: i32): i32 {
  let out = 0;
  while (at < length) {
    const count = min(ctz(returnsAt(at) | 0x10000), length - at);
    v128.store(out, v128.load(at, INPUT), LETTERS);
    at += count;
    out += count;
    if (count == 16 || at == length) continue;
    store<u8>(out++, LINE_FEED, LETTERS);
    at += load<u8>(at + 1, INPUT) == LINE_FEED ? 2 : 1;
  }
  return out;
}

/**
 * Lines of text from `at`, as far as they are whole and hold only visible ASCII characters and, with
 * `hasBlanks`, spaces and `tab`. With `isWary`, a line of nothing but blanks is no word, and one that
 * may start a record is left to the parser. Ends count from `base`, and lines from `firstLine`.
 */
export function textLines(
  at: i32,
  base: i32,
  firstLine: f64,
  hasBlanks: bool,
  tab: i32,
  isWary: bool,
): i32 {
  const one = v128.load(CONSTANTS, 64);
  const visible = v128.load(CONSTANTS, 80);
  const least = hasBlanks ? i8x16.sub(visible, one) : visible;
  const tabs = i8x16.splat(<i8>tab);
  let count = 0;
  let lineCount = 0;
  let out = 0;
  for (; count < BATCH_RECORDS; lineCount++) {
    const first = load<u8>(at, INPUT);
    const opening = load<u16>(at, INPUT);
    // The last two are the "LO" of LOCUS, and "ID".
    if (
      isWary &&
      (first == FASTA_HEADER) | (first == FASTQ_HEADER) | (opening == 0x4f4c) | (opening == 0x4449)
    )
      break;
    let length = 0;
    let others: i32;
    let letters = 0;
    do {
      const bytes = v128.load(at + length, INPUT);
      const raised = i8x16.add(bytes, one);
      v128.store(out + length, bytes, LETTERS);
      others = i8x16.bitmask(v128.andnot(i8x16.lt_s(raised, least), i8x16.eq(bytes, tabs)));
      letters |= i8x16.bitmask(i8x16.ge_s(raised, visible)) & ((others & -others) - 1);
      length += ctz(others | 0x10000);
    } while (!others);
    if (load<u8>(at + length, INPUT) != LINE_FEED) break;
    at += length + 1;
    const kept = isWary && !letters ? 0 : length;
    store<i32>(count << 2, base + (out += kept), ENDS);
    store<f64>(count << 3, firstLine + lineCount, LINES);
    count += <i32>(kept > 0);
  }
  report(lineCount, out, count);
  return at;
}
