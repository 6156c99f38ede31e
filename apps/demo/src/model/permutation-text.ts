// The text of the field "Permutation". A link always counts from 0, whatever the page shows.
import { binaryWordFromPsp, LyndonError, periodsFromPsp, wordFromPsp } from "@lyndon/core";
import { parsePermutation } from "@lyndon/reader";
import { messageOf } from "./errors";
import type { Link } from "./link";

export interface Recovered {
  readonly least: string;
  readonly binary: string | undefined;
  readonly periods: Int32Array;
}

export interface Refusal {
  readonly verdict: string;
  readonly reason: string;
  /** Whether the numbers are a permutation if they are counted the other way. */
  readonly fitsOtherBase?: boolean;
}

const NO_PERMUTATION = "This is not a permutation.";

/** The text with each number raised. */
export function shifted(text: string, by: number): string {
  return by === 0 ? text : text.replace(/-?\d+/g, (number) => String(BigInt(number) + BigInt(by)));
}

function startsAt(numbers: readonly number[], base: number): boolean {
  return numbers.toSorted((a, b) => a - b).every((number, k) => number === k + base);
}

/** The library's errors count from 0, so the reason is worded here, in the numbers that were typed. */
function refusal({ code, position = 0 }: LyndonError, typed: number[], base: number): Refusal {
  const entry = typed[position];
  if (code === "NOT_PSP") {
    return {
      verdict: "No Lyndon word has this permutation.",
      reason: `Its ranks fix the period of every prefix. In a word with those periods, the prefix of rank ${position + base} does not end at position ${entry}.`,
    };
  }
  const fault = typed.indexOf(entry) < position ? "appears twice" : "is not one of them";
  return {
    verdict: NO_PERMUTATION,
    reason: `It must have each number from ${base} to ${typed.length - 1 + base} once, but ${entry} ${fault}.`,
    fitsOtherBase: startsAt(typed, 1 - base),
  };
}

/** What follows from the text, whose numbers count from `base`. */
export function recover(text: string, base: number): Recovered | Refusal {
  let typed: number[] | undefined;
  try {
    const psp = (typed = parsePermutation(text)).map((number) => number - base);
    return {
      least: wordFromPsp(psp),
      binary: binaryWordFromPsp(psp),
      periods: periodsFromPsp(psp),
    };
  } catch (error) {
    if (typed && error instanceof LyndonError) return refusal(error, typed, base);
    return { verdict: NO_PERMUTATION, reason: messageOf(error) };
  }
}

/** The change of "Count from 1". A permutation stays the same one, and any other text stays as it was typed. */
export function withCounting(link: Link, from1: boolean): Partial<Link> {
  const result = recover(link.psp, 0);
  const staysAsTyped = "verdict" in result && result.verdict === NO_PERMUTATION;
  return { from1, psp: shifted(link.psp, staysAsTyped ? +link.from1 - +from1 : 0) };
}
