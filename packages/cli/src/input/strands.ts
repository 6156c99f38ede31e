// What the commands with --both-strands share.
import { LyndonError } from "@lyndon/core";
import { Failure, isLyndonError } from "../failure";
import { spellingOfBlock } from "../output/spelling";
import type { WordFlags } from "./flags";
import { startOf, type InputBlock } from "./records";

export function checkHasStrands({ input }: WordFlags): void {
  if (input === "integers") throw new Failure("integers have no reverse complement");
}

/** Rewords the error that a call on both strands of a whole block has thrown, if it is of one word. */
export function blockErrorInTermsOfFlags(error: unknown, block: InputBlock): unknown {
  if (isLyndonError(error) && error.index !== undefined)
    error.cause = inTermsOfFlags(error.cause, block, error.index);
  return error;
}

/** Rewords an error in word k, because the library's messages name its options. */
export function inTermsOfFlags(error: unknown, block: InputBlock, k: number): unknown {
  if (!isLyndonError(error)) return error;
  const { code, position, message } = error;
  if (position === undefined)
    return new LyndonError(code, message.replace("the alphabet", "--alphabet"));
  if (code !== "INVALID_LETTER") return error;
  const at = startOf(block, k) + position;
  const letter = spellingOfBlock(block).visible(at, at + 1);
  const cause =
    letter.toUpperCase() === "T"
      ? "is a DNA base. The sequence is RNA because it contains U or --rna was given"
      : "is not an IUPAC nucleotide code";
  const fault = `"${letter}" at position ${position} ${cause}`;
  return new LyndonError(
    code,
    `--both-strands needs the complement of each letter, but ${fault}.`,
    position,
  );
}
