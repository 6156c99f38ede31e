import { LyndonError } from "@lyndon/core";
import { isWord, wrongType } from "@lyndon/core/internal";
import { readAlphabet, type Speller } from "./alphabet";
import { readWholeNumber } from "./whole-number";

export function readOptions(options: unknown): Record<string, unknown> {
  if (typeof options !== "object" || options === null || isWord(options)) {
    throw wrongType("options", "an object of named options", options);
  }
  return options as Record<string, unknown>;
}

/** Options about words of one length. To ignore a wider choice would answer another question. */
export function readOneLengthOptions(options: unknown): Record<string, unknown> {
  const given = readOptions(options);
  for (const name of ["maxLength", "content"]) {
    if (given[name] === undefined) continue;
    const message = `${name} applies only to listing and counting Lyndon words`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  return given;
}

export function readLengthOptions(options: unknown): { alphabet: Speller; length: number } {
  const { alphabet, length } = readOneLengthOptions(options);
  return { alphabet: readAlphabet(alphabet), length: readWholeNumber("length", length) };
}
