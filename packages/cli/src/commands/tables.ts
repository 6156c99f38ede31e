import { lyndonArray, lyndonSuffixTable, prefixPeriods } from "@lyndon/core";
import { columnsOf } from "@lyndon/serialisers/internal";
import { forEachOfSeveral, orderOf, type WordJob } from "../input/words";
import type { Output } from "../output/output";
import { SHOW_ALL_HINT, sizeLine } from "../output/summary";
import { writeJson } from "../output/tables";
import { ranksOf, sortedPrefixes } from "../words/prefix-order";
import type { Session } from "../session";
import { printable } from "../text/escape";
import { Spelling } from "../text/spelling";

const LONGEST_SHOWN = 300;
const TITLE_WIDTH = "position".length;

type Rows = Record<string, (position: number) => string | number>;

export async function run(session: Session, job: WordJob): Promise<void> {
  const { out } = session;
  const { json } = job.flags;
  const order = orderOf(job.flags);
  await forEachOfSeveral(session, job, (record, isOneOfSeveral) => {
    const { name, word } = record;
    const letters = new Spelling(word);
    const { length } = letters;
    if (!json && out.columns !== undefined && length > LONGEST_SHOWN) {
      out.write(`${sizeLine(record, length)}\n${SHOW_ALL_HINT}`);
      return;
    }
    const tables = {
      suffixTable: lyndonSuffixTable(word, order),
      periods: prefixPeriods(word, order),
      lyndonArray: lyndonArray(word, order),
      ranks: ranksOf(sortedPrefixes(word, order)),
    };
    if (json) {
      writeJson(out, { name, length, ...tables });
      return;
    }
    if (isOneOfSeveral) out.write(`# ${printable(name)}\n`);
    writeRows(out, length, {
      position: (k) => k,
      letter: (k) => withBase(letters.visible(k, k + 1)),
      suffix: (k) => tables.suffixTable[k],
      period: (k) => tables.periods[k],
      lyndon: (k) => tables.lyndonArray[k],
      rank: (k) => tables.ranks[k],
    });
  });
}

/** A combining mark gets a dotted circle to sit on. */
function withBase(letter: string): string {
  return columnsOf(letter) === 0 ? `◌${letter}` : letter;
}

/** Columns of one width. On a terminal they continue in a new block instead of wrapping. */
function writeRows(out: Output, length: number, rows: Rows): void {
  let width = String(length).length;
  for (let k = 0; k < length; k++) width = Math.max(width, columnsOf(String(rows.letter(k))));
  const perBlock = Math.max(1, Math.floor(((out.columns ?? Infinity) - TITLE_WIDTH) / (width + 1)));
  for (let start = 0; start === 0 || start < length; start += perBlock) {
    if (start > 0) out.write("\n");
    const end = Math.min(length, start + perBlock);
    for (const [title, cell] of Object.entries(rows)) {
      out.write(length > 0 ? title.padEnd(TITLE_WIDTH) : title);
      for (let k = start; k < end; k++) out.write(alignRight(String(cell(k)), width + 1));
      out.write("\n");
    }
  }
}

function alignRight(text: string, width: number): string {
  return " ".repeat(Math.max(0, width - columnsOf(text))) + text;
}
