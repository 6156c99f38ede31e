import { LyndonError } from "@lyndon/core";
import { readOptions, readWholeNumber } from "@lyndon/core/internal";
import { readAlphabet, type Speller } from "./alphabet";
import { readContent, type Multiset } from "./content";

/** Options about words of one length. To ignore a wider choice would answer another question. */
export function readOneLengthOptions(options: unknown): Record<string, unknown> {
  const given = readOptions(options);
  for (const name of ["maxLength", "content"]) {
    if (given[name] === undefined) continue;
    const message = `${name} applies only to listing and counting Lyndon words${name === "content" ? " and necklaces, in place of length" : ""}`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  return given;
}

export function readLengthOptions(options: unknown): { alphabet: Speller; length: number } {
  const { alphabet, length } = readOneLengthOptions(options);
  return { alphabet: readAlphabet(alphabet), length: readWholeNumber("length", length) };
}

/** The options of necklaces, if they choose by `content` alone. */
export function readContentOptions(
  options: unknown,
): { alphabet: Speller; content: Multiset } | undefined {
  const { alphabet: letters, content, length, maxLength } = readOptions(options);
  if (content === undefined || length !== undefined || maxLength !== undefined) return undefined;
  const alphabet = readAlphabet(letters);
  return { alphabet, content: readContent(content, alphabet) };
}

export function readBinaryAlphabet(letters: unknown = "ab"): Speller {
  const alphabet = readAlphabet(letters);
  if (alphabet.size === 2) return alphabet;
  throw new LyndonError(
    "INVALID_OPTION",
    `The alphabet must have exactly two letters; got ${alphabet.size}`,
  );
}
