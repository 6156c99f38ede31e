import { FOREST_FORMATS, type ForestFormat } from "@lyndon/serialisers";

const FORMAT_NAMES = Object.keys(FOREST_FORMATS) as ForestFormat[];

/** The formats as the options of a menu, which starts with the figures. */
export const FORMAT_OPTIONS = [
  ...new Set<ForestFormat>(["svg", "tikz", "newick", "dot", "json", ...FORMAT_NAMES]),
].map((name) => [name, FOREST_FORMATS[name].title] as const);

export function fileNameFor(tree: string, format: ForestFormat): string {
  return `lyndon-${tree}.${FOREST_FORMATS[format].extensions[0]}`;
}
