import { isLyndon, prefixStandardPermutation, sortPrefixes } from "@lyndon/core";
import { newTable } from "@lyndon/core/internal";
import type { Order } from "../program/flags";
import type { HeldWord } from "../text/spelling";

/** All prefixes of any word in the infinite order. A Lyndon word takes the linear way. */
export function sortedPrefixes(word: HeldWord, order?: Order): Int32Array {
  if (!isLyndon(word, order)) return sortPrefixes(word, order);
  const psp = prefixStandardPermutation(word, order);
  const all = newTable(psp.length + 1);
  all.set(psp);
  all[psp.length] = psp.length;
  return all;
}

export function ranksOf(sorted: Int32Array): Int32Array {
  const ranks = newTable(sorted.length);
  for (let rank = 0; rank < sorted.length; rank++) ranks[sorted[rank]] = rank;
  return ranks;
}
