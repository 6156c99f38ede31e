import { LyndonError, prefixStandardPermutation } from "@lyndon/core";
import { isLyndonError } from "../failure";
import { forEachWord, namePrefix, orderOf, type WordJob } from "../input/words";
import { LONGEST_SHOWN, SHOW_ALL_HINT, sizeLine } from "../output/summary";
import { writeJson, writeTable } from "../output/tables";
import { ranksOf, sortedPrefixes } from "../words/prefix-order";
import type { Order } from "../program/flags";
import type { Session } from "../session";
import type { HeldWord } from "../text/spelling";
import { whyNotLyndon } from "../words/why-not-lyndon";

export async function run(
  session: Session,
  job: WordJob<{ ranks?: boolean; allPrefixes?: boolean }>,
): Promise<void> {
  const { out } = session;
  const { json, ranks, allPrefixes } = job.flags;
  const order = orderOf(job.flags);
  await forEachWord(session, job, (record) => {
    const psp = (allPrefixes ? sortedPrefixes : permutationOf)(record.word, order);
    if (json) {
      writeJson(out, { name: record.name, psp, ranks: ranksOf(psp) });
      return;
    }
    const table = ranks ? ranksOf(psp) : psp;
    if (out.columns !== undefined && table.length > LONGEST_SHOWN) {
      const size = sizeLine(record, table.length + (allPrefixes ? 0 : 1));
      out.write(`${size}\n${table.subarray(0, 10).join(" ")} …\n${SHOW_ALL_HINT}`);
      return;
    }
    out.write(namePrefix(record));
    writeTable(out, table, " ");
    out.write("\n");
  });
}

/** The library's advice names a function; here the way out is a flag. */
function permutationOf(word: HeldWord, order?: Order): Int32Array {
  try {
    return prefixStandardPermutation(word, order);
  } catch (error) {
    if (!isLyndonError(error) || error.code !== "NOT_LYNDON") throw error;
    const advice = "Use --all-prefixes to sort the prefixes of any word.";
    const reason = whyNotLyndon(word, order) ?? "";
    throw new LyndonError("NOT_LYNDON", `Not a Lyndon word: ${reason}. ${advice}`);
  }
}
