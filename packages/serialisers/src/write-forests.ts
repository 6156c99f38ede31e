import { LyndonError } from "@lyndon/core";
import { readOptions, wrongType } from "@lyndon/core/internal";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { blockParts } from "@lyndon/trees/internal";
import { checkFormat, formatEntry, type ForestFormat } from "./formats";
import { ByteBuffer } from "./output/byte-buffer";
import type { Writing } from "./output/format";
import type { SvgOptions } from "./pictures/theme";
import type { WriterInput } from "./writer-input";
import type { TextOptions } from "./text";

/** The format, and the options of its writer. Those of other formats are ignored. */
export interface WriteForestsOptions extends TextOptions, SvgOptions {
  readonly format: ForestFormat;
  /**
   * Gives every chunk in the same memory, so that each lasts only until the next is asked for. That
   * saves a copy, for a caller that writes each chunk at once.
   */
  readonly reuse?: boolean;
}

type Forests = Iterable<{ readonly name?: string; readonly forest: Forest | CartesianTree }>;

/** Goes on with a writer after each pause, unless the forest's arena was reused during it. */
function* whileFresh(input: WriterInput, writing: Writing): Generator<void, boolean> {
  let hasPaused = false;
  input.checkFresh();
  while (!writing.next().done) {
    yield;
    input.checkFresh();
    hasPaused = true;
  }
  return hasPaused;
}

function* writeEach(forests: Forests, options: WriteForestsOptions, out: ByteBuffer): Writing {
  const format = formatEntry(options.format);
  const { heading } = format;
  const { labels, ranks, characters, width, theme } = options;
  const own = { labels, ranks, characters, width, theme, name: undefined as string | undefined };
  let count = 0;
  for (const item of forests) {
    const { name, forest } = Object(item) as typeof item;
    if (name !== undefined && typeof name !== "string") throw wrongType("name", "a string", name);
    own.name = name;
    const writer = format.prepare(forest, own);
    if (count++ > 0 && options.format === "svg") {
      const message =
        "An SVG file holds one forest. Write one at a time, or choose another format.";
      throw new LyndonError("INVALID_OPTION", message);
    }
    if (heading && name !== undefined)
      out.text(heading.before + heading.escape(name) + heading.after);
    const start = out.length;
    // An empty forest may have no lines at all.
    if ((yield* whileFresh(writer.input, writer.write(out))) || out.length > start) out.text("\n");
    if (out.full) yield;
  }
}

function* chunks(
  write: (out: ByteBuffer) => Writing,
  reuse: boolean,
): IterableIterator<Uint8Array> {
  const out = ByteBuffer.borrow();
  const writing = write(out);
  try {
    for (let isDone = false; !isDone;) {
      isDone = writing.next().done ?? false;
      if (out.length > 0) yield reuse ? out.takeBytes() : out.takeBytes().slice();
    }
  } catch (error) {
    // The forests before a bad one are written.
    if (out.length > 0) yield out.takeBytes().slice();
    throw error;
  } finally {
    writing.return?.();
  }
  ByteBuffer.giveBack(out);
}

/**
 * Many forests in one format, as chunks of UTF-8 that the caller may keep. It takes the forests of a
 * block, or any iterable of `{ name, forest }`. A forest that has a name gets a heading, or in JSON a
 * field, and a line end follows each forest. {@link readForests} reads them back.
 *
 * @remarks O(n) time for n letters in all. Newick, brackets and JSON write a block's forests without
 * making an object for any. SVG holds only one forest, so a second throws `INVALID_OPTION`.
 * @example
 * ```js
 * import { wordBlock } from "@lyndon/core";
 * import { writeForests } from "@lyndon/serialisers";
 * import { leftLyndonForests } from "@lyndon/trees";
 *
 * const forests = leftLyndonForests(wordBlock(["aab", "ba"], { names: ["x", "y"] }));
 * Buffer.concat([...writeForests(forests, { format: "newick" })]).toString();
 * // => "[forest x]\n(a,(a,b));\n[forest y]\nb;\na;\n"
 * ```
 */
export function writeForests(
  forests: Forests,
  options: WriteForestsOptions,
): IterableIterator<Uint8Array> {
  const { reuse = false } = readOptions(options);
  const format = formatEntry(checkFormat(options.format));
  if (typeof reuse !== "boolean") throw wrongType("reuse", "a boolean", reuse);
  if (typeof forests !== "object" || !(Symbol.iterator in Object(forests)))
    throw wrongType("forests", "an iterable of objects that each have a forest", forests);
  const parts = format.takesBlocks ? blockParts(forests) : undefined;
  if (!parts) return chunks((out) => writeEach(forests, options, out), reuse);
  const writer = format.prepare(parts.whole, options);
  return chunks((out) => whileFresh(writer.input, writer.write(out, parts.block)), reuse);
}
