// Rewrites a GenBank or EMBL record for a new origin. Whatever needs no change keeps its bytes.
import type { CircleCut } from "@lyndon/dna";
import { Failure } from "../failure";
import { movedFeatures } from "./feature-table";

const SEQUENCE_START = /^(?:ORIGIN\b|SQ(?: |$)).*\n/m;
const SEQUENCE_END = /^[ \t]*(?:\/\/|CONTIG\b|CO )/m;
const FEATURE_TABLE = /^FEATURES\b.*\n(?:(?:[ \t].*)?\n)+|^(?:FT.*\n)+/gm;
/** Lines outside the feature table that name positions. */
const OTHER_POSITIONS = /^(?:(REFERENCE) .*\(bases (.*)\)|(RP) +(.*)|(CONTIG|CO|PRIMARY|AS) )/gm;

/** A line that counts the bases, with the counts of the other strand. */
function withCountsSwapped(line: string): string {
  const COUNT = /( +)(\d+)(?= ([acgt])\b)/gi;
  const counts = new Map(
    Array.from(line.matchAll(COUNT), ([, , count, base]) => [base.toLowerCase(), count]),
  );
  return line.replace(COUNT, (whole, blanks: string, _, base: string) => {
    const count = counts.get("tgca"["acgt".indexOf(base.toLowerCase())]) ?? "0";
    return ` ${count}`.padStart(blanks.length > 1 ? whole.length : 0);
  });
}

function movedAnnotation(text: string, cut: CircleCut, warn: (fault: string) => void): string {
  for (const [, ...groups] of text.matchAll(OTHER_POSITIONS)) {
    const [keyword, range] = groups.filter(Boolean);
    if (![`1 to ${cut.length}`, `1-${cut.length}`].includes(range))
      warn(`the positions in its ${keyword} lines still count from the old origin`);
  }
  const moved = text.replace(FEATURE_TABLE, (table) => movedFeatures(table, cut, warn));
  return cut.strand === "-" ? moved.replace(/^(?:BASE COUNT|SQ) .*/gm, withCountsSwapped) : moved;
}

/** Puts the bases in the places of the letters of `lines`, between their numbers and blanks. */
function withBases(lines: string, bases: Uint8Array): Buffer {
  const bytes = Buffer.from(lines, "latin1");
  for (let at = 0, k = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    const isLetter = (byte > 0x39 && byte < 0x7f) || (byte > 0x20 && byte < 0x30);
    if (isLetter) bytes[at] = bases[k++];
  }
  return bytes;
}

/** The lines of a record as they are after the cut, from which the `bases` start. */
export function rotatedFlatFile(
  record: Uint8Array,
  bases: Uint8Array,
  cut: CircleCut,
  warn: (fault: string) => void,
): Buffer {
  let text = Buffer.from(record.buffer, record.byteOffset, record.length).toString("latin1");
  // A record that was pasted from a page may be indented as a whole.
  const margin = /^(?:\xef\xbb\xbf)*([ \t]*)/.exec(text) as RegExpExecArray;
  text = text.slice(margin[0].length).trimEnd();
  if (margin[1]) text = text.replaceAll(`\n${margin[1]}`, "\n");
  text += text.endsWith("//") ? "\n" : "\n//\n";
  if (cut.start === 0 && cut.strand !== "-") return Buffer.from(text, "latin1");

  const opening = SEQUENCE_START.exec(text);
  if (!opening)
    throw new Failure(
      "a record's ORIGIN or SQ line is indented, so the record cannot be rewritten",
      "PARSE_ERROR",
    );
  const start = opening.index + opening[0].length;
  const end = start + text.slice(start).search(SEQUENCE_END);
  const [before, after] = [text.slice(0, start), text.slice(end)].map((lines) =>
    Buffer.from(movedAnnotation(lines, cut, warn), "latin1"),
  );
  return Buffer.concat([before, withBases(text.slice(start, end), bases), after]);
}
