import { wrongType } from "@lyndon/core/internal";
import type { Forest } from "@lyndon/trees";
import { buildForest } from "@lyndon/trees/internal";
import { FORMAT_NAME, FORMAT_VERSION } from "./json";
import { JsonDocument } from "./read/json-document";
import { readLabels } from "./read/json-labels";
import { readNodes } from "./read/json-nodes";

function checkHeader(document: JsonDocument): void {
  if (document.scalar("format") !== FORMAT_NAME) {
    throw document.error("format", `Not a saved forest: expected "format": "${FORMAT_NAME}"`);
  }
  const version = document.scalar("version");
  if (version === FORMAT_VERSION) return;
  if (typeof version !== "number" || version < FORMAT_VERSION) {
    throw document.error("version", `"version" must be ${FORMAT_VERSION}`);
  }
  const advice = `This release reads version ${FORMAT_VERSION}. Update lyndon to read this file.`;
  throw document.error(
    "version",
    `Unknown format version ${version}`,
    advice,
    "UNSUPPORTED_VERSION",
  );
}

/**
 * Reads a forest that {@link toJson} wrote, with the same node numbers and letters. The JSON of a
 * Cartesian tree gives the forest of its `withLeaves()`.
 *
 * @remarks O(n) time. Malformed JSON throws `PARSE_ERROR`. JSON that is not a forest throws
 * `INVALID_FOREST`. A newer version of the format throws `UNSUPPORTED_VERSION`. Each error's
 * position is an index into `text`. The trees need not be Lyndon trees.
 * @example
 * ```js
 * import { fromJson, toJson } from "@lyndon/serialisers";
 * import { leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = fromJson(toJson(leftLyndonForest([1n, 2n, 1n])));
 * [...forest.roots]; // => [3, 2]
 * forest.label(1); // => 2n
 * ```
 */
export function fromJson(text: string): Forest<string | number | bigint> {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  const document = new JsonDocument(text);
  checkHeader(document);
  const leafCount = document.lengthOf("labels");
  if (document.scalar("leafCount") !== leafCount) {
    throw document.error("leafCount", `"leafCount" must equal the number of labels (${leafCount})`);
  }
  return buildForest(readLabels(document, leafCount), leafCount, (nodes) => {
    readNodes(document, leafCount, nodes);
  });
}
