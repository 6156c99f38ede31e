import type { Option } from "commander";
import { flag, inGroup, wholeNumber, type OrderFlags, type OutputFlags } from "../program/flags";

export interface AlphabetFlags extends OutputFlags, OrderFlags {
  readonly size?: number;
  readonly input?: "text" | "integers";
}

export interface FamilyFlags extends AlphabetFlags {
  readonly length?: number;
  readonly maxLength?: number;
  readonly content?: string;
  readonly necklaces?: boolean;
  readonly bracelets?: boolean;
}

/** The flags that choose anything but the Lyndon words of one length. */
export const OTHER_KINDS = ["necklaces", "bracelets"];
export const OTHER_FAMILIES = [...OTHER_KINDS, "maxLength", "content"];

export function alphabetFlags(): Option[] {
  return inGroup("Letters:", [
    flag("-a, --alphabet <letters>", "the letters in ascending order (default: ab)"),
    flag("-k, --size <k>", "use the numbers 0 to k-1 as letters", wholeNumber).conflicts([
      "alphabet",
      "descending",
    ]),
    flag("--input <kind>", "read --alphabet as characters, or as numbers such as 0,1,5").choices([
      "text",
      "integers",
    ]),
    flag("--descending", "reverse the order of the alphabet"),
  ]);
}

export function familyFlags(): Option[] {
  const lyndonOnly = ["maxLength", "content"];
  return [
    flag("-n, --length <n>", "select words of exactly n letters", wholeNumber).conflicts(
      lyndonOnly,
    ),
    flag("--max-length <n>", "select words of 1 to n letters", wholeNumber).conflicts("content"),
    flag("--content <counts>", "select words with these letter counts, such as a:2,b:3 or 2,3"),
    flag(
      "--necklaces",
      "select necklaces (words up to rotation) instead of Lyndon words",
    ).conflicts("maxLength"),
    flag("--bracelets", "select bracelets (words up to rotation and reversal)").conflicts([
      ...lyndonOnly,
      "necklaces",
    ]),
  ];
}
