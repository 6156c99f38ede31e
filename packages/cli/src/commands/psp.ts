import {
  invertPermutation,
  lyndonBoundaries,
  LyndonError,
  prefixStandardPermutation,
  sortPrefixes,
} from "@lyndon/core";
import { isLyndonError } from "../failure";
import { orderOf, type Order } from "../input/alphabet";
import { WORD_ARGUMENT, wordFlags } from "../input/flags";
import type { HeldWord } from "../input/records";
import { eachWord, forEachBlock, type WordJob } from "../input/words";
import { writeJson } from "../output/json";
import { showsNames, writeNamePrefix } from "../output/names";
import { spellingOf } from "../output/spelling";
import { LONGEST_SHOWN, SHOW_ALL_HINT, sizeLine } from "../output/summary";
import { whyNotLyndon } from "../output/why-not-lyndon";
import type { Definition } from "../program/definition";
import { flag } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "sort the prefixes of a word in the infinite order",
  description:
    "Print the prefix standard permutation of a Lyndon word. It lists the word's proper prefixes in the " +
    "infinite order. Each prefix is identified by the position of its last letter.",
  argument: WORD_ARGUMENT,
  options: () => [
    flag("--ranks", "print the inverse permutation, which gives the rank of each prefix"),
    flag("--all-prefixes", "accept any word, and sort all its prefixes, including the word itself"),
    ...wordFlags(),
  ],
  examples: [
    "lyndon psp ababbababbabac",
    "lyndon psp aabaabbb --json",
    "lyndon psp banana --all-prefixes",
  ],
  run,
};

async function run(
  session: Session,
  job: WordJob<{ ranks?: boolean; allPrefixes?: boolean }>,
): Promise<void> {
  const { out } = session;
  const { json, ranks, allPrefixes } = job.flags;
  const order = orderOf(job.flags);
  const handle = eachWord((record) => {
    const { block, index: k } = record;
    const psp = (allPrefixes ? sortPrefixes : permutationOf)(record.word, order);
    if (json) {
      writeJson(out, { name: record.name, psp, ranks: invertPermutation(psp) });
      return;
    }
    const table = ranks ? invertPermutation(psp) : psp;
    if (out.columns !== undefined && table.length > LONGEST_SHOWN) {
      const size = sizeLine(record, table.length + (allPrefixes ? 0 : 1));
      out.write(`${size}\n${table.subarray(0, 10).join(" ")} …\n${SHOW_ALL_HINT}`);
      return;
    }
    if (showsNames(block)) writeNamePrefix(out, block, k);
    out.writeTable(table, " ");
    out.write("\n");
  });
  await forEachBlock(session, job, { handle, isIndependent: true });
}

/** The library's advice names a function; here the way out is a flag. */
function permutationOf(word: HeldWord, order?: Order): Int32Array {
  try {
    return prefixStandardPermutation(word, order);
  } catch (error) {
    if (!isLyndonError(error) || error.code !== "NOT_LYNDON") throw error;
    const advice = "Use --all-prefixes to sort the prefixes of any word.";
    const [last, end = 0] = lyndonBoundaries(word, order).slice(-2);
    const reason = whyNotLyndon(spellingOf(word), 0, last, end) ?? "";
    throw new LyndonError("NOT_LYNDON", `Not a Lyndon word: ${reason}. ${advice}`);
  }
}
