import { ByteBuilder } from "./byte-builder";
import { Fault } from "./fault";
import { openText } from "./layers/open-text";
import { Source } from "./layers/source";
import { checkOptions } from "./options";
import type { ByteSource, ReadTextOptions } from "./types";
import { CARRIAGE_RETURN, LINE_FEED, STRING_LIMIT, notUtf8, tryDecode } from "./utf8";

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
export async function readText(source: ByteSource, options?: ReadTextOptions): Promise<string> {
  const settings = checkOptions(options);
  const input = new Source(source);
  const bytes = new ByteBuilder(
    STRING_LIMIT,
    `The text is longer than ${STRING_LIMIT} bytes, so it does not fit in a string. Split the file.`,
  );
  try {
    for await (const chunk of await openText(input, settings, "allow")) bytes.append(chunk);
    const whole = bytes.take();
    const text = tryDecode(whole);
    if (text === undefined) throw notUtf8().at(settings.fileName, { line: lineOfFault(whole) });
    return text.includes("\ufeff") ? text.replace(/(?<![^\n\r])\ufeff+/g, "") : text;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const hasLine = error.code !== "TOO_LARGE" && bytes.length > 0;
    throw error.at(settings.fileName, hasLine ? { line: lineOfFault(bytes.take()) } : undefined);
  } finally {
    await input.close();
  }
}

/** The first line that is not UTF-8, or else the last. */
function lineOfFault(bytes: Uint8Array): number {
  let line = 1;
  for (let start = 0, k = 0; k < bytes.length; k++) {
    if (bytes[k] !== LINE_FEED && bytes[k] !== CARRIAGE_RETURN) continue;
    if (tryDecode(bytes.subarray(start, k)) === undefined) break;
    if (bytes[k] === CARRIAGE_RETURN && bytes[k + 1] === LINE_FEED) k++;
    start = k + 1;
    line++;
  }
  return line;
}
