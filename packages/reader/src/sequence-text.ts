import { LyndonError } from "@lyndon/core";
import { textFromCodes, wrongType } from "@lyndon/core/internal";
import { Fault } from "./fault";
import { isBytes } from "./layers/source";
import { STRING_LIMIT, tryDecode } from "./utf8";

/**
 * A record's word as a string, with one character for each byte. A string is returned as it is.
 *
 * @remarks O(n) time. A byte above 127 gives the code point of the same number. Throws `TOO_LARGE`
 * for more than 536,870,888 letters.
 * @example
 * ```js
 * import { readWords, sequenceText } from "@lyndon/reader";
 *
 * for await (const { word } of readWords(Buffer.from(">one\nAC\nac\n"))) {
 *   sequenceText(word); // => "ACAC"
 * }
 * ```
 */
export function sequenceText(word: Uint8Array | string): string {
  if (typeof word === "string") return word;
  if (!isBytes(word)) throw wrongType("word", "a Uint8Array or a string", word);
  if (word.length > STRING_LIMIT) {
    const message = `${word.length} letters do not fit in a string. Split the record, or use its bytes.`;
    throw new LyndonError("TOO_LARGE", message);
  }
  try {
    const ascii = tryDecode(word);
    return ascii?.length === word.length ? ascii : textFromCodes(word);
  } catch (error) {
    throw error instanceof Fault ? new LyndonError(error.code, error.message) : error;
  }
}
