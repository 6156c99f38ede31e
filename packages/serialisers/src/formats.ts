// The one table of formats: what people call each, and how it is written and read.
import { LyndonError, type WordBlock } from "@lyndon/core";
import { describe, wrongType } from "@lyndon/core/internal";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { BRACKETS } from "./brackets";
import { DOT } from "./dot";
import {
  BRACKETS_HEADING,
  DOT_HEADING,
  NEWICK_HEADING,
  TEXT_HEADING,
  TIKZ_HEADING,
  type Heading,
} from "./headings";
import { JSON_FORMAT, JsonInput, type JsonOptions } from "./json";
import { NEWICK } from "./newick";
import type { ByteBuffer } from "./output/byte-buffer";
import type { Format, Writing } from "./output/format";
import { SvgInput, type SvgOptions } from "./pictures/theme";
import { WriterInput } from "./writer-input";
import { SVG } from "./svg";
import { TEXT, TextInput, type TextOptions } from "./text";
import { TIKZ } from "./tikz";

/** The name of a format. */
export type ForestFormat = "text" | "newick" | "dot" | "json" | "svg" | "tikz" | "brackets";

/** What a menu or a file name needs to know about a format. */
export interface ForestFormatInfo {
  readonly title: string;
  /** The extensions of its files, without the dot. The usual one comes first. */
  readonly extensions: readonly string[];
  readonly mediaType: string;
  /** Whether it draws the forest, and so is of no use for a very long word. */
  readonly isPicture: boolean;
  /** Whether `readForests` reads it. */
  readonly isReadable: boolean;
}

type Options = JsonOptions & SvgOptions & TextOptions;

interface Entry extends ForestFormatInfo {
  readonly heading?: Heading;
  /** Whether its writer takes all the words of a block at once. */
  readonly takesBlocks: boolean;
  /** Checks the arguments, and gives a writer for them. */
  prepare(
    tree: Forest | CartesianTree,
    options: Options,
  ): { input: WriterInput; write(out: ByteBuffer, block?: WordBlock): Writing };
}

function writer<S extends WriterInput>(
  format: Format<S>,
  Kind: new (tree: Forest | CartesianTree, options: Options) => S,
): Entry["prepare"] {
  return (tree, options) => {
    const input = new Kind(tree, options);
    return { input, write: (out, block) => format.write(input, out, block) };
  };
}

function table(): Record<ForestFormat, Entry> {
  const drawn = { mediaType: "text/plain", isPicture: true, isReadable: false, takesBlocks: false };
  const saved = { mediaType: "text/plain", isPicture: false, isReadable: true, takesBlocks: true };
  return {
    text: {
      ...drawn,
      title: "Text",
      extensions: ["txt"],
      heading: TEXT_HEADING,
      prepare: writer(TEXT, TextInput),
    },
    newick: {
      ...saved,
      title: "Newick",
      extensions: ["nwk", "newick"],
      heading: NEWICK_HEADING,
      prepare: writer(NEWICK, WriterInput),
    },
    dot: {
      ...drawn,
      isPicture: false,
      title: "DOT",
      extensions: ["dot", "gv"],
      heading: DOT_HEADING,
      prepare: writer(DOT, WriterInput),
    },
    json: {
      ...saved,
      mediaType: "application/json",
      title: "JSON",
      extensions: ["json", "jsonl"],
      prepare: writer(JSON_FORMAT, JsonInput),
    },
    svg: {
      ...drawn,
      mediaType: "image/svg+xml",
      title: "SVG",
      extensions: ["svg"],
      prepare: writer(SVG, SvgInput),
    },
    tikz: {
      ...drawn,
      title: "TikZ",
      extensions: ["tex", "tikz"],
      heading: TIKZ_HEADING,
      prepare: writer(TIKZ, WriterInput),
    },
    brackets: {
      ...saved,
      title: "Brackets",
      extensions: ["txt"],
      heading: BRACKETS_HEADING,
      prepare: writer(BRACKETS, WriterInput),
    },
  };
}

const FORMATS = /* @__PURE__ */ table();

/** The writer and the heading of a format. */
export const formatEntry = (name: ForestFormat): Entry => FORMATS[name];

/**
 * The formats that `writeForests` writes, by name.
 *
 * @example
 * ```js
 * import { FOREST_FORMATS } from "@lyndon/serialisers";
 *
 * FOREST_FORMATS.newick.extensions[0]; // => "nwk"
 * ```
 */
export const FOREST_FORMATS: Readonly<Record<ForestFormat, ForestFormatInfo>> = FORMATS;

/** Checks the option `format`, which must be one of those that `isAllowed`. */
export function checkFormat(
  format: unknown,
  isAllowed: (info: ForestFormatInfo) => boolean = () => true,
): ForestFormat {
  if (typeof format !== "string") throw wrongType("format", "a string", format);
  const names = (Object.keys(FORMATS) as ForestFormat[]).filter((name) => isAllowed(FORMATS[name]));
  if (names.includes(format as ForestFormat)) return format as ForestFormat;
  throw new LyndonError(
    "INVALID_OPTION",
    `format must be one of ${names.join(", ")}; got ${describe(format)}`,
  );
}
