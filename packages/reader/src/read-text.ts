import { ByteBuilder } from "./blocks/byte-builder";
import { Fault } from "./fault";
import { openText } from "./layers/open-text";
import { Source } from "./layers/source";
import { checkOptions } from "./options";
import type { BlobLike, ByteSource, ReadTextOptions } from "./types";
import { CARRIAGE_RETURN, LINE_FEED, STRING_LIMIT, decode, notUtf8, tryDecode } from "./utf8";

/**
 * A whole file as a string, such as Newick, JSON or a permutation. Gzip and encodings are handled
 * as by `readWords`. Byte-order marks at the start of a line and a final Ctrl-Z are dropped. Line
 * endings are not changed.
 *
 * @remarks O(n) time. Throws as `readWords` does, and `TOO_LARGE` for more than 536,870,888 bytes
 * of UTF-8.
 * @example
 * ```js
 * import { readText } from "@lyndon/reader";
 *
 * const text = await readText(Buffer.from("\ufeff(a,b);", "utf16le"));
 * text; // => "(a,b);"
 * ```
 */
export async function readText(
  source: ByteSource | BlobLike,
  options?: ReadTextOptions,
): Promise<string> {
  const { fileName } = checkOptions(options);
  const bytes = new ByteBuilder(
    STRING_LIMIT,
    `The text is longer than ${STRING_LIMIT} bytes, so it does not fit in a string. Split the file.`,
  );
  try {
    for await (const chunk of readTextChunks(source, options)) bytes.append(chunk);
    const text = decode(bytes.take());
    return text.includes("\ufeff") ? text.replace(/(?<![^\n\r])\ufeff+/g, "") : text;
  } catch (error) {
    throw error instanceof Fault ? error.at(fileName) : error;
  }
}

/**
 * The text of a file of any length, as chunks of valid UTF-8. Gzip and encodings are handled as by
 * `readWords`. `readForests` from `@lyndon/serialisers` takes these chunks.
 *
 * @remarks O(n) time. Each chunk ends between two characters, and lasts until the next is asked for.
 * Throws as `readWords` does.
 * @example
 * ```js
 * import { readTextChunks } from "@lyndon/reader";
 *
 * for await (const chunk of readTextChunks(Buffer.of(0xe9), { encoding: "latin1" })) {
 *   Buffer.from(chunk).toString(); // => "é"
 * }
 * ```
 */
export async function* readTextChunks(
  source: ByteSource | BlobLike,
  options?: ReadTextOptions,
): AsyncGenerator<Uint8Array> {
  const settings = checkOptions(options);
  const input = new Source(source);
  // The line on which the next chunk starts, once there has been one, and the byte before it.
  let line = 0;
  let previous = 0;
  try {
    for await (const chunk of await openText(input, settings, "allow")) {
      const valid = validLength(chunk);
      line ||= 1;
      for (let at = -1; (at = chunk.indexOf(CARRIAGE_RETURN, at + 1)) >= 0 && at < valid;) line++;
      for (let at = -1; (at = chunk.indexOf(LINE_FEED, at + 1)) >= 0 && at < valid;)
        if ((at > 0 ? chunk[at - 1] : previous) !== CARRIAGE_RETURN) line++;
      previous = chunk[chunk.length - 1];
      if (valid > 0) yield chunk.subarray(0, valid);
      if (valid < chunk.length) throw notUtf8();
    }
  } catch (error) {
    throw error instanceof Fault
      ? error.at(settings.fileName, line > 0 ? { line } : undefined)
      : error;
  } finally {
    await input.close();
  }
}

/** The length of the lines before the first that is not UTF-8, or of all the bytes if there is none. */
function validLength(bytes: Uint8Array): number {
  if (tryDecode(bytes) !== undefined) return bytes.length;
  let start = 0;
  for (let k = 0; k < bytes.length; k++) {
    if (bytes[k] !== LINE_FEED && bytes[k] !== CARRIAGE_RETURN) continue;
    if (tryDecode(bytes.subarray(start, k)) === undefined) break;
    start = k + 1;
  }
  return start;
}
