import { FOREST_FORMATS, type ForestFormat } from "@lyndon/serialisers";
import { firstLetters } from "./letters";

const FORMAT_NAMES = Object.keys(FOREST_FORMATS) as ForestFormat[];

/** The formats as the options of a menu, which starts with the figures. */
export const FORMAT_OPTIONS = [
  ...new Set<ForestFormat>(["svg", "tikz", "newick", "dot", "json", ...FORMAT_NAMES]),
].map((name) => [name, FOREST_FORMATS[name].title] as const);

/** The start of a saved file's name: the name of the record, or "lyndon" for a typed word. */
export function stemFor(record: string): string {
  const safe = record.replace(/[^\p{L}\p{N}.-]+/gu, "_").replace(/^[_.]+|_$/g, "");
  return firstLetters(safe, 60).join("") || "lyndon";
}

export function fileNameFor(record: string, tree: string, format: ForestFormat): string {
  return `${stemFor(record)}-${tree}.${FOREST_FORMATS[format].extensions[0]}`;
}
