import { rightStandardSplit } from "@lyndon/core";

/** The basis element of a Lyndon word, whose code units compare as its letters do. */
export function standardBracket(word: string, nameOf: (code: number) => string): string {
  if (word.length === 1) return nameOf(word.charCodeAt(0));
  const [u, v] = rightStandardSplit(word);
  return `[${standardBracket(u, nameOf)},${standardBracket(v, nameOf)}]`;
}
