import { LyndonError } from "@lyndon/core";
import { describe, readOptions, readWholeNumber, wrongType } from "@lyndon/core/internal";
import { readAlphabet, type Speller } from "./alphabet";
import { readContent, type Multiset } from "./content";

/** The canonical form of `LyndonWordsOptions`. */
export type Selection = { readonly alphabet: Speller } & (
  | { readonly by: "length"; readonly length: number }
  | { readonly by: "maxLength"; readonly length: number; readonly shortestFirst: boolean }
  | { readonly by: "content"; readonly content: Multiset }
);

export function readSelection(options: unknown): Selection {
  const given = readOptions(options);
  const alphabet = readAlphabet(given.alphabet);
  const { order = "lexicographic" } = given;
  if (typeof order !== "string") throw wrongType("order", "a string", order);
  if (order !== "lexicographic" && order !== "length") {
    const message = `order must be "lexicographic" or "length"; got ${describe(order)}`;
    throw new LyndonError("INVALID_OPTION", message);
  }
  const chosen = (["length", "maxLength", "content"] as const).filter(
    (name) => given[name] !== undefined,
  );
  if (chosen.length !== 1) {
    const got = chosen.join(" and ") || "none";
    throw new TypeError(`Give exactly one of length, maxLength and content; got ${got}`);
  }
  const [by] = chosen;
  if (by === "content") return { alphabet, by, content: readContent(given.content, alphabet) };
  const length = readWholeNumber(by, given[by]);
  if (by === "length") return { alphabet, by, length };
  // With fewer than two letters, no Lyndon word is longer than the alphabet.
  const longest = alphabet.size < 2 ? Math.min(length, alphabet.size) : length;
  return { alphabet, by, length: longest, shortestFirst: order === "length" };
}
