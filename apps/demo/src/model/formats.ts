import {
  bracketsChunks,
  dotChunks,
  jsonChunks,
  newickChunks,
  svgChunks,
  textChunks,
  tikzChunks,
} from "@lyndon/serialisers";
import type { CartesianTree, Forest } from "@lyndon/trees";
import type { Link } from "./link";

export type FormatOptions = Pick<Link, "labels" | "ranks">;

interface Format {
  readonly title: string;
  readonly extension: string;
  readonly type: string;
  /** Whether it draws the tree, and so is no use for a very long word. */
  readonly picture: boolean;
  readonly chunks: (tree: Forest | CartesianTree, options: FormatOptions) => Iterable<string>;
}

const data = { type: "text/plain", picture: false };
const picture = { type: "text/plain", picture: true };

export const FORMATS: Record<Link["format"], Format> = {
  svg: { ...picture, title: "SVG", extension: "svg", type: "image/svg+xml", chunks: svgChunks },
  tikz: { ...picture, title: "TikZ", extension: "tex", chunks: tikzChunks },
  newick: { ...data, title: "Newick", extension: "nwk", chunks: newickChunks },
  dot: { ...data, title: "DOT", extension: "dot", chunks: dotChunks },
  json: {
    ...data,
    title: "JSON",
    extension: "json",
    type: "application/json",
    chunks: (tree) => jsonChunks(tree),
  },
  text: { ...picture, title: "Text", extension: "txt", chunks: textChunks },
  brackets: { ...data, title: "Brackets", extension: "txt", chunks: bracketsChunks },
};

export const FORMAT_NAMES = Object.keys(FORMATS) as Link["format"][];
