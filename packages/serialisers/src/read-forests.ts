import { LyndonError } from "@lyndon/core";
import { readOptions, wrongType } from "@lyndon/core/internal";
import type { Forest, NamedForest } from "@lyndon/trees";
import { checkFormat } from "./formats";
import { fromBrackets } from "./from-brackets";
import { fromJson } from "./from-json";
import { fromNewick } from "./from-newick";
import { formatOfHeading, formatOfStart, formatOfWhole, isAmbiguous } from "./read/detect-format";
import { SectionReader, type SavedFormat, type Section } from "./read/sections";
import { chunksIn, wholeLines, type TextSource } from "./read/whole-lines";

/** How to read saved forests. */
export interface ReadForestsOptions {
  /** By default the format is detected from the content. */
  readonly format?: "newick" | "json" | "brackets";
  /** Called if the text is being read as Newick, but could be brackets in which `;` is a letter. */
  readonly onWarning?: (message: string) => void;
}

type Label = string | number | bigint;

const PARSERS: Record<SavedFormat, (text: string) => Forest<Label>> = {
  json: fromJson,
  newick: fromNewick,
  brackets: fromBrackets,
};

/** Inside a JSON string quotes are escaped, so this can only be a key and its value. */
const JSON_NAME = /"name"\s*:\s*("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")/;

/** `index` is that of the forest, if the text is known to have several. */
function parse(
  format: SavedFormat,
  { text, name, offset, line }: Section,
  index?: number,
): NamedForest<Label> {
  try {
    const forest = PARSERS[format](text);
    const quoted = format === "json" ? JSON_NAME.exec(text)?.[1] : undefined;
    const own = quoted === undefined ? name : (JSON.parse(quoted) as string);
    return own === undefined ? { forest } : { name: own, forest };
  } catch (error) {
    if (!(error instanceof LyndonError)) throw error;
    // The parser counts from the start of the section.
    const message = error.message.replace(/(?<= at line )\d+(?=, column)/, (own) =>
      String(Number(own) + line),
    );
    const position = error.position === undefined ? undefined : error.position + offset;
    throw Object.assign(new LyndonError(error.code, message, position), { index });
  }
}

async function* forestsIn(
  pieces: AsyncIterable<string>,
  { format, onWarning }: ReadForestsOptions,
): AsyncGenerator<NamedForest<Label>> {
  let sections = format && new SectionReader(format);
  /** The text so far, while its format is not known. */
  let head = "";
  let count = 0;
  function* parsed(found: Iterable<Section>, isFollowed: boolean): Generator<NamedForest<Label>> {
    for (const section of found) {
      const item = parse(
        format as SavedFormat,
        section,
        isFollowed || count > 0 ? count : undefined,
      );
      // Newick may start with a comment, which is no forest.
      if (format === "newick" && item.forest.leafCount === 0 && item.name === undefined) continue;
      count++;
      yield item;
    }
  }
  for await (const lines of pieces) {
    if (sections) {
      yield* parsed(sections.push(lines), true);
      continue;
    }
    head += lines;
    // The first few lines that are not blank show whether it is JSON.
    const isEarly = head.length - lines.length < 1 << 16;
    format = (isEarly ? formatOfStart(head) : undefined) ?? formatOfHeading(lines);
    if (format) yield* parsed((sections = new SectionReader(format)).push(head), true);
    if (format) head = "";
  }
  if (!sections) {
    format = formatOfWhole(head);
    if (format === "newick" && onWarning && isAmbiguous(head))
      onWarning('The text is being read as Newick. If ";" is a letter, set format to "brackets".');
    yield* parsed((sections = new SectionReader(format)).push(head), true);
  }
  yield* parsed(sections.finish(), false);
}

/**
 * The forests of a text in Newick, JSON or brackets, one at a time, with the names that
 * {@link writeForests} gave them. In Newick and brackets, each heading starts a forest, and all the
 * trees up to the next one belong to it.
 *
 * @remarks O(n) time. Memory follows the largest forest, whose text must fit in a string. It throws as
 * {@link fromNewick}, {@link fromJson} and {@link fromBrackets} do, after the forests before the bad one.
 * The error's line and `position` count from the start of the whole text, and if that has several
 * forests, the error has the `index` of the bad one.
 * @example
 * ```js
 * import { readForests } from "@lyndon/serialisers";
 *
 * const sizes = {};
 * for await (const { name, forest } of readForests("[forest x]\n(a,b);\n[forest y]\nb;\n"))
 *   sizes[name] = forest.leafCount;
 * sizes; // => { x: 2, y: 1 }
 * ```
 */
export function readForests(
  source: TextSource,
  options: ReadForestsOptions = {},
): AsyncGenerator<NamedForest<string | number | bigint>> {
  const { format, onWarning } = readOptions(options);
  if (format !== undefined) checkFormat(format, ({ isReadable }) => isReadable);
  if (onWarning !== undefined && typeof onWarning !== "function")
    throw wrongType("onWarning", "a function", onWarning);
  return forestsIn(wholeLines(chunksIn(source)), options);
}
