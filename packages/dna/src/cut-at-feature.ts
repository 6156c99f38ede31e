import { LyndonError } from "@lyndon/core";
import { describe, wrongType } from "@lyndon/core/internal";
import { locationOfFeature } from "./flat-files/find-feature";
import { parseLocation } from "./location";
import type { CircleCut } from "./move-location";
import { sourceOf, type SourceRecord } from "./rotate-record";

/**
 * The cut that makes a record start with the first feature whose `/gene`, `/label` or `/locus_tag`
 * is `name`, on that feature's strand. Pass it to `rotateRecord`. The result is `undefined` if the
 * record has no such feature, as is always so unless it is GenBank or EMBL.
 *
 * @remarks The whole name must match, in the same case. A feature with several parts starts with the
 * part that is read first, of those that lie in this record. The record must have been read with the
 * option `keepSource`, or this throws `INVALID_OPTION`. Throws `PARSE_ERROR` if the feature's location
 * is inexact or lies outside the record.
 * @example
 * ```js
 * import { cutAtFeature } from "@lyndon/dna";
 * import { readWordsFrom } from "@lyndon/reader/node";
 *
 * for await (const record of readWordsFrom("examples/plasmids/pA.gb", { keepSource: true })) {
 *   cutAtFeature(record, "demo"); // => { start: 30, strand: "+" }
 * }
 * ```
 */
export function cutAtFeature(
  record: SourceRecord,
  name: string,
): Required<Omit<CircleCut, "length">> | undefined {
  const { above, below } = sourceOf(record);
  if (typeof name !== "string") throw wrongType("A feature's name", "a string", name);
  if (name.trim() === "")
    throw new LyndonError("INVALID_OPTION", "A feature's name cannot be empty.");
  const { format, word } = record;
  if (format !== "genbank" && format !== "embl") return undefined;
  const location = locationOfFeature(above, format, name) ?? locationOfFeature(below, format, name);
  if (location === undefined) return undefined;
  const { length } = word;
  const first = parseLocation(location, length).parts.find((part) => "start" in part);
  if (!first)
    throw new LyndonError(
      "PARSE_ERROR",
      `The location ${describe(location)} lies in another record`,
    );
  if (!first.isComplement) return { start: first.start, strand: "+" };
  return { start: (2 * length - first.start - first.count) % length, strand: "-" };
}
