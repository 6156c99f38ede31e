import type { LyndonError } from "@lyndon/core";
import { allocate, wrongType } from "@lyndon/core/internal";
import type { Forest } from "@lyndon/trees";
import { buildForest } from "@lyndon/trees/internal";
import { errorAt, unexpected } from "./read/errors";
import { LabelList } from "./read/label-list";
import { CLOSE, COMMA, END, isLabelUnit, NewickScanner, OPEN } from "./read/newick-scanner";
import { SEMICOLON } from "./read/newick-scanner";
import { addShape } from "./read/shape";

const ONLY_BINARY = "A forest is binary: every node needs two children or none.";

/** Reads every tree. Gives what `addShape` takes. */
function readShape(text: string, labels: LabelList): Uint8Array {
  const scanner = new NewickScanner(text);
  const shape = allocate(Uint8Array, text.length + 1);
  // For each of the `depth` open brackets, whether its comma has been read.
  const hasComma = allocate(Uint8Array, text.length);
  let nodeCount = 0;
  let depth = 0;
  for (let unit = scanner.peek(); depth > 0 || unit !== END; unit = scanner.peek()) {
    if (depth === 0 && unit === SEMICOLON) throw unexpected(text, scanner.at, "a tree");
    for (; unit === OPEN; scanner.at++, unit = scanner.peek()) hasComma[depth++] = 0;
    scanner.readLeaf(labels);
    nodeCount++;
    unit = scanner.skipAnnotations(false);
    for (; unit === CLOSE && depth > 0; unit = scanner.skipAnnotations(true)) {
      if (!hasComma[--depth]) throw notBinary(scanner, "A node ends with only one child");
      shape[nodeCount++] = 1;
      scanner.at++;
    }
    if (unit !== (depth > 0 ? COMMA : SEMICOLON)) {
      const expected = depth === 0 ? '";"' : hasComma[depth - 1] ? '")"' : '","';
      throw unexpected(text, scanner.at, expected, adviceOn(scanner, unit));
    }
    if (depth > 0 && hasComma[depth - 1]++) throw notBinary(scanner, "A node has a third child");
    scanner.at++;
  }
  return shape.subarray(0, nodeCount);
}

function notBinary({ text, at }: NewickScanner, problem: string): LyndonError {
  return errorAt("PARSE_ERROR", text, at, problem, ONLY_BINARY);
}

function adviceOn({ text, at }: NewickScanner, unit: number): string | undefined {
  if (/^\s*#nexus/i.test(text)) return "This is a NEXUS file: export its trees as Newick.";
  const before = text.slice(Math.max(0, at - 80), at);
  if (isLabelUnit(unit) && /[^\s(),;][ \t]*[\r\n]\s*$/.test(before)) {
    return "A line break splits a label or a number, as when a file is wrapped. Join the lines.";
  }
  if (text[at] === "'")
    return "A label contains an apostrophe. Double it, and put the label in single quotes.";
  return isLabelUnit(unit) ? "A label with spaces or punctuation needs single quotes." : undefined;
}

/**
 * Reads all the trees in a Newick text as one forest. It accepts quotes, comments, branch lengths,
 * internal labels and line breaks. It keeps the shape and the leaves' labels. Labels are always
 * strings, and an underscore outside quotes is a space. For a text of several named forests, as
 * `lyndon tree` writes for many records, use {@link readForests}, which keeps them apart.
 *
 * @remarks O(n) time. Malformed text, or an internal node that does not have exactly two children,
 * throws `PARSE_ERROR` with the index into `text` as the error's position. The trees need not be
 * Lyndon trees.
 * @example
 * ```js
 * import { fromNewick, toBrackets } from "@lyndon/serialisers";
 *
 * const forest = fromNewick("(a[first]:0.1,(a,b)inner:2e-3)root;");
 * forest.leafCount; // => 3
 * toBrackets(forest); // => "[a,[a,b]]"
 * ```
 */
export function fromNewick(text: string): Forest<string> {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  // Every leaf but the first takes two characters or more, whether of a label or of punctuation.
  const labels = new LabelList((text.length >> 1) + 1);
  const shape = readShape(text, labels);
  return buildForest(labels.finish(), labels.length, (nodes) => {
    addShape(shape, nodes);
  });
}
