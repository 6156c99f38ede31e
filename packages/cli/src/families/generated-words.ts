import { Failure } from "../failure";
import type { Alphabet } from "./family";
import { fitsOnALine } from "../output/word-lines";

/** Letters of a string alphabet run together; numbers stand between spaces. */
export function lineOf(word: string | number[]): string {
  return typeof word === "string" ? word : word.join(" ");
}

/** Checked once for the alphabet, so that no word needs checking. */
export function checkPrintable(alphabet: Alphabet): void {
  if (typeof alphabet !== "string" || fitsOnALine(alphabet)) return;
  throw new Failure(
    "the alphabet contains a control character, which cannot be printed in a line of text. Use --json.",
  );
}
