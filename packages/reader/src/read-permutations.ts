import { wrongType } from "@lyndon/core/internal";
import { permutationAt } from "./parse-permutation";

/** One permutation of a file. */
export interface ListedPermutation {
  readonly permutation: number[];
  /** The name in front of it, if there is one. */
  readonly name?: string;
  /** Its line, counted from 1, if the file has one permutation to a line. */
  readonly line?: number;
}

/** The text of one permutation, not yet parsed, and where it starts in the file. */
interface Listed extends Omit<ListedPermutation, "permutation"> {
  readonly text: string;
  readonly start: number;
}
type Named = Pick<Listed, "name" | "text">;

const HAS_ZERO = /(^|[^\d])0($|[^\d])/;

function fromJson(line: string): Named | undefined {
  const [, name, text] =
    /^\{"name":("(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-f]{4})*"),"psp":(\[[^\]]*\])/.exec(line) ?? [];
  try {
    return text ? { name: JSON.parse(name) as string, text } : undefined;
  } catch {
    return undefined;
  }
}

/** A row of a spreadsheet has tabs between all its numbers, and a named line has only one, after the name. */
function fromNamed(line: string): Named | undefined {
  const [name, text = "", ...more] = line.split("\t");
  if (!line.includes("\t") || more.length > 0) return undefined;
  if (/[^\d\s,;()[\]{}"'-]/.test(name)) return { name, text };
  // A name that is a number, unless it completes the permutation.
  const count = text.trim().split(/[\s,;]+/).length;
  const isName =
    /^[1-9]\d*$/.test(name) &&
    HAS_ZERO.test(text) &&
    text.includes(" ") &&
    !new RegExp(`\\b${count}\\b`).test(line);
  return isName ? { name, text } : undefined;
}

/** One permutation may have line ends between its entries. A second 0 shows that there are several. */
function split(file: string): Listed[] {
  const whole = [{ text: file, start: 0 }];
  const isPlain = !/[\t{]/.test(file);
  const zeros = file.matchAll(/(?<!\d)0(?!\d)/g);
  if (isPlain && (zeros.next().done || zeros.next().done)) return whole;
  const lines = file.matchAll(/(?!$)([^\r\n]*)(?:\r\n?|\n|$)/g);
  const listed = Array.from(lines, ({ 1: line, index }, k): Listed => {
    const { name, text }: Named = fromJson(line) ?? fromNamed(line) ?? { text: line };
    return { name, text, start: index + line.lastIndexOf(text), line: k + 1 };
  });
  if (listed.some(({ name }) => name !== undefined)) {
    return listed.filter(({ name, text }) => name !== undefined || text.trim() !== "");
  }
  const filled = listed.filter(({ text }) => text.trim() !== "");
  return filled.length > 1 && filled.every(({ text }) => HAS_ZERO.test(text)) ? listed : whole;
}

/**
 * The permutations in the text of a file. The file holds one permutation in any form that
 * {@link parsePermutation} takes, or one to a line. A line may start with a name and a tab, or be a
 * JSON object with the fields `name` and `psp`.
 *
 * @remarks O(n) time. Throws `PARSE_ERROR` for a bad line, after the permutations before it.
 * @example
 * ```js
 * import { readPermutations } from "@lyndon/reader";
 *
 * const [, second] = readPermutations("x\t0 2 1\ny\t1 0\n");
 * second; // => { permutation: [1, 0], name: "y", line: 2 }
 * ```
 */
export function* readPermutations(text: string): Generator<ListedPermutation> {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  for (const { text: own, start, name, line } of split(text))
    yield { permutation: permutationAt(text, start, start + own.length), name, line };
}
