import { LyndonError } from "@lyndon/core";
import { wrongType } from "@lyndon/core/internal";
import { excerpt } from "./fault";

const CLOSERS = new Map(["()", "[]", "{}", "<>", "⟨⟩", '""', "''", "“”", "‘’"].map(pair));
const SEPARATORS = new Set(",;，；");
/** A bracket or separator, or a run of anything else that is not blank. */
const TOKEN = /[()[\]{}<>⟨⟩"'“”‘’,;，；]|[^()[\]{}<>⟨⟩"'“”‘’,;，；\s\u200b]+/g;

/**
 * The numbers of a permutation as people type it: `0 2 1`, `0,2,1`, `(0, 2, 1)` or `[0,2,1]`.
 * Spaces, line ends, commas and semicolons separate entries; brackets or quotes may enclose them.
 *
 * @remarks O(n) time. The list is always one-line notation, never a cycle. This function does not
 * check that the list is a permutation. The functions of `@lyndon/core` that take one do that.
 * Throws `PARSE_ERROR`, with the position in the text, for anything but one list of integers.
 * @example
 * ```js
 * import { parsePermutation } from "@lyndon/reader";
 *
 * parsePermutation("(0, 2, 1)"); // => [0, 2, 1]
 * ```
 */
export function parsePermutation(text: string): number[] {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  return permutationAt(text, 0, text.length);
}

/** The permutation from `start` to `end` of a text. An error is placed in the whole text. */
export function permutationAt(text: string, start: number, end: number): number[] {
  const entries: number[] = [];
  const awaited: string[] = [];
  let isClosed = false;
  let maySeparate = false;
  let first: RegExpExecArray | undefined;
  for (const match of text.slice(start, end).matchAll(TOKEN)) {
    const [token] = match;
    const at = start + match.index;
    const closer = CLOSERS.get(token);
    if (token === awaited.at(-1)) {
      awaited.pop();
      isClosed = maySeparate = true;
    } else if (SEPARATORS.has(token)) {
      if (!maySeparate) throw fault(text, at, `An entry is missing before "${token}".`);
      maySeparate = false;
    } else if (closer !== undefined && entries.length === 0 && !isClosed) {
      awaited.push(closer);
    } else if (isClosed || !/^-?\d+$/.test(token) || !Number.isSafeInteger(Number(token))) {
      throw fault(text, at, unexpected(token, isClosed));
    } else {
      first ??= match;
      entries.push(Number(token) || 0);
      maySeparate = true;
    }
  }
  if (awaited.length > 0) throw fault(text, end, `A closing ${awaited[0]} is missing.`);
  if (entries.length === 1 && first && /^\d\d/.test(first[0])) {
    throw fault(
      text,
      start + first.index,
      `"${excerpt(first[0])}" is one number: separate the entries.`,
    );
  }
  return entries;
}

function pair(brackets: string): [string, string] {
  return [brackets[0], brackets[1]];
}

function unexpected(token: string, isClosed: boolean): string {
  const shown = `"${excerpt(token)}"`;
  if (isClosed && token === "(") return "This looks like cycle notation, which is not supported.";
  if (isClosed) return `There is a ${shown} after the end of the list.`;
  return /^-?\d+$/.test(token) ? `${shown} is too large.` : `${shown} is not an integer.`;
}

function fault(text: string, position: number, cause: string): LyndonError {
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  const message = `Cannot read the permutation at ${place}: ${cause} Write it as in "0 2 1".`;
  return new LyndonError("PARSE_ERROR", message, position);
}
