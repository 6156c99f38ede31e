import {
  invertPermutation,
  lyndonArray,
  lyndonSuffixTable,
  prefixPeriods,
  rotationFactorCounts,
  sortPrefixes,
} from "@lyndon/core";
import { orderOf } from "../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../input/flags";
import { eachWord, forEachBlock, type WordJob } from "../input/words";
import { writeGrid } from "../output/grid";
import { writeJson } from "../output/json";
import { writeHeading } from "../output/names";
import { spellingOf } from "../output/spelling";
import { SHOW_ALL_HINT, sizeLine } from "../output/summary";
import type { Definition } from "../program/definition";
import { flag } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "show the suffix table, periods, Lyndon array and ranks",
  description:
    "Show four values for each position of a word. The suffix row is the length of the longest " +
    "Lyndon word that ends there. The period row is the least period of the prefix that ends " +
    "there. The lyndon row is the length of the longest Lyndon word that starts there. The rank " +
    "row is the rank, in the infinite order, of the prefix that ends there.",
  argument: WORD_ARGUMENT,
  options: () => [
    flag(
      "--rotations",
      "also show the number of Lyndon factors of the rotation that starts at each position",
    ),
    ...wordFlags(),
  ],
  examples: ["lyndon tables ababbababbabac", "lyndon tables banana --rotations --json"],
  run,
};

const LONGEST_SHOWN = 300;
const TITLES = ["suffix", "period", "lyndon", "rank", "factors"];

async function run(session: Session, job: WordJob<{ rotations?: boolean }>): Promise<void> {
  const { out } = session;
  const { json, rotations } = job.flags;
  const order = orderOf(job.flags);
  const handle = eachWord((record) => {
    const { name, word } = record;
    const letters = spellingOf(word);
    const { length } = letters;
    if (!json && out.columns !== undefined && length > LONGEST_SHOWN) {
      out.write(`${sizeLine(record, length)}\n${SHOW_ALL_HINT}`);
      return;
    }
    const tables = {
      suffixTable: lyndonSuffixTable(word, order),
      periods: prefixPeriods(word, order),
      lyndonArray: lyndonArray(word, order),
      ranks: invertPermutation(sortPrefixes(word, order)),
      rotationFactorCounts: rotations ? rotationFactorCounts(word, order) : undefined,
    };
    if (!json && record.block.isOneOfSeveral) writeHeading(out, name);
    if (json) writeJson(out, { name, length, ...tables });
    else writeGrid(out, letters, TITLES, Object.values(tables));
  });
  await forEachBlock(session, { ...job, countsWords: true }, { handle, isIndependent: true });
}
