import { allocate, wrongType } from "@lyndon/core/internal";
import type { Forest } from "@lyndon/trees";
import { buildForest } from "@lyndon/trees/internal";
import { unexpected } from "./read/errors";
import { JsonScanner, OPEN_ARRAY, QUOTE, END } from "./read/json-scanner";
import { LabelList } from "./read/label-list";
import { addShape } from "./read/shape";

const COMMA = 0x2c;
const CLOSE = 0x5d;
const BARE_LABEL = /[^\s[\],"]+/y;
const RANK = /_\d+/y;
const END_OF_LINE = /[ \t]*(?:[\r\n]|$)/y;
const ONLY_PAIRS = "A bracket must contain exactly two entries.";

function readLeaf(scanner: JsonScanner, labels: LabelList): void {
  const { text, at } = scanner;
  if (scanner.unitAt(at) === QUOTE) labels.add(scanner.readScalar() as string);
  else if (scanner.skipMatch(BARE_LABEL)) labels.add(text.slice(at, scanner.at));
  else throw unexpected(text, at, 'a letter or "["');
}

/** Reads every tree. Gives what `addShape` takes. */
function readShape(text: string, labels: LabelList): Uint8Array {
  const scanner = new JsonScanner(text);
  const shape = allocate(Uint8Array, text.length);
  // For each of the `depth` open brackets, whether its comma has been read.
  const hasComma = allocate(Uint8Array, text.length);
  let nodeCount = 0;
  let depth = 0;
  while (depth > 0 || scanner.peek() !== END) {
    while (scanner.take(OPEN_ARRAY)) hasComma[depth++] = 0;
    readLeaf(scanner, labels);
    nodeCount++;
    for (; depth > 0 && hasComma[depth - 1]; depth--) {
      if (!scanner.take(CLOSE)) throw unexpected(text, scanner.at, '"]"', ONLY_PAIRS);
      scanner.skipMatch(RANK);
      shape[nodeCount++] = 1;
    }
    if (depth === 0) {
      if (!scanner.skipMatch(END_OF_LINE))
        throw unexpected(text, scanner.at, "the end of the line");
    } else if (scanner.take(COMMA)) hasComma[depth - 1] = 1;
    else throw unexpected(text, scanner.at, '","', ONLY_PAIRS);
  }
  return shape.subarray(0, nodeCount);
}

/**
 * Reads a forest that {@link toBrackets} wrote, with one tree per line. Labels are always strings.
 * Ranks are skipped, and so are spaces and line breaks inside a bracket.
 *
 * @remarks O(n) time. Malformed text, or a bracket that does not have exactly two entries, throws
 * `PARSE_ERROR` with the index into `text` as the error's position. The trees need not be Lyndon
 * trees.
 * @example
 * ```js
 * import { fromBrackets, toNewick } from "@lyndon/serialisers";
 *
 * toNewick(fromBrackets("[a, [a, b]]")); // => "(a,(a,b));"
 * ```
 */
export function fromBrackets(text: string): Forest<string> {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  // Every leaf but the first takes two characters or more.
  const labels = new LabelList((text.length >> 1) + 1);
  const shape = readShape(text, labels);
  return buildForest(labels.finish(), labels.length, (nodes) => {
    addShape(shape, nodes);
  });
}
